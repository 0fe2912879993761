import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { root } from "../../../tools/paths.js";
import { readPng } from "../../../tools/png.js";
import { scratchFolder } from "../../support/cli.js";
import { half, site } from "../net/site.js";

test("sim --set-up serves the page, runs on what is saved, and offers it again from --state", { timeout: 120_000 }, async (context) => {
  const server = await site(context, (_, response) => response.end(half("left")));
  const folder = scratchFolder();
  const run = async (edit) => {
    const child = spawn(process.execPath, [join(root, "tools/bin/inkwake.js"), "sim", "--set-up", "--engine", "node", "--json",
      "--state", folder, "--out", join(folder, "glass.png")]);
    context.after(() => child.kill());
    const report = text(child.stdout);
    const url = `${/http:\S+/.exec(await once(child.stderr, "data"))[0]}settings`;
    const body = JSON.stringify(edit((await (await fetch(url)).json()).settings));
    assert.equal((await fetch(url, { method: "POST", headers: { "Content-Type": "application/json" }, body })).status, 200);
    return JSON.parse(await report).wakes.map(({ outcome, requests }) => [outcome, requests]);
  };
  const first = { wifi: [{ ssid: "mine", password: "hunter2-mine" }], screens: [{ type: "picture", url: `${server.url}/a.png` }] };
  assert.deepEqual(await run(() => first), [["drawn", 0], ["drawn", 1]]);
  assert.deepEqual((await run((settings) => ({ ...settings, rotation: 90 })))[1], ["drawn", 1]);
  assert.equal(readPng(join(folder, "glass.png")).width, 264);
});
