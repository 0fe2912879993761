// The app that `inkwake new` makes, used as its README says.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readFileSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { promisify } from "node:util";
import { whyNoSdk } from "../../../tools/command/esp32/toolchain.js";
import { root } from "../../../tools/common/paths.js";
import { whyNoXs } from "../../../tools/command/sdk/locate.js";
import { inkwake, scratchFolder } from "../../support/cli.js";

// Builds are kept by the app's path, so one that stays the same is built once.
const app = join(root, "out/new-app");
const template = join(root, "tools/command/templates/app");
const inApp = (program, parameters) =>
  promisify(execFile)(process.execPath, [join(app, "node_modules/.bin", program), ...parameters], { cwd: app });

before(async () => {
  rmSync(app, { recursive: true, force: true });
  const { status, stderr } = await inkwake(["new", app]);
  assert.equal(status, 0, stderr);
  // With the template's dates, make finds nothing new.
  for (const name of readdirSync(template)) utimesSync(join(app, name), new Date(), statSync(join(template, name)).mtime);
});

test("a folder that holds something is left alone", async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "main.ts"), "mine");
  const { status, stderr } = await inkwake(["new", folder]);
  assert.deepEqual([status, readdirSync(folder), readFileSync(join(folder, "main.ts"), "utf8")], [2, ["main.ts"], "mine"]);
  assert.match(stderr, /is not empty/);
});

test("the app type-checks in its own folder, where a wrong use of the kit does not", async () => {
  const wrong = join(app, "wrong.ts");
  writeFileSync(
    wrong,
    'import { page, button } from "inkwake/library/kit";\npage((sheet, area) => button(sheet, area, { label: "No handler" }));\n',
  );
  const { stdout } = await inApp("tsc", [])
    .catch((error) => error)
    .finally(() => rmSync(wrong));
  assert.deepEqual(stdout.match(/^\S+(?=\(\d+,\d+\): error)/gm), ["wrong.ts"], stdout);
});

test("the app runs on the virtual board, and its button redraws only a part", { skip: whyNoXs() }, async () => {
  const { start } = JSON.parse(readFileSync(join(app, "package.json"), "utf8")).scripts;
  const {
    wakes: [wake],
  } = JSON.parse((await inApp("inkwake", [...start.split(" ").slice(1), "--json"])).stdout);
  assert.deepEqual([wake.outcome, wake.violations, wake.touches.length], ["drawn", [], 1]);
  assert.deepEqual([...new Set(wake.refreshes.map(({ kind }) => kind))], ["full", "partial"]);
  await inApp("inkwake", ["sim", "--app", ".", "--out", "untouched.png"]);
  assert.notDeepEqual(readFileSync(join(app, "glass.png")), readFileSync(join(app, "untouched.png")));
});

test("the app links for the ESP32 unchanged", { skip: whyNoSdk() }, async () => {
  assert.match((await inApp("inkwake", ["build", "--app", ".", "--check"])).stdout, /modules resolve, link and preload/);
});
