import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import { root } from "../../../tools/common/paths.js";
import { checkSettings, readSettingsJson } from "../../../tools/command/inputs/settings-file.js";
import { UsageError } from "../../../tools/common/usage.js";
import { screenTypes } from "../../../wake/screens/index.js";
import { settingsForm } from "../../../wake/settings/settings.js";
import { Notes } from "../../../wake/storage/notes.js";
import { inkwake, scratchFolder } from "../../support/cli.js";
import { simulate } from "../../support/simulate.js";
import { half, site } from "../net/site.js";

const readSettingsFile = (path) => checkSettings(readSettingsJson(path), path);
const folder = scratchFolder();

function file(name, contents) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

test("schedule keeps to the wall clock across both daylight-saving changes, from a file as Notepad saves it", async () => {
  const text =
    '\ufeff{\r\n  // Small hours\r\n  "zone": "Europe/Berlin",\r\n' +
    '  "schedule": { "every": "1h", "hours": "01:30-04:00", "days": ["sun",], },\r\n}';
  const path = file("notepad.json", Buffer.from(text, "utf16le"));
  const { status, stdout } = await inkwake(["schedule", "--settings", path, "--from", "2027-03-21T02:00:00Z", "--count", "97", "--json"]);
  assert.equal(status, 0);
  const on = (day) =>
    JSON.parse(stdout)
      .filter((time) => time.startsWith(`2027-${day}`))
      .map((time) => time.slice(11, 16));
  // 02:30 is skipped in March, and comes twice in October.
  assert.deepEqual(on("03-2"), ["02:30", "00:30", "01:30"]);
  assert.deepEqual([...on("04-03"), ...on("04-04")], ["23:30", "00:30", "01:30"]);
  assert.deepEqual([...on("10-30"), ...on("10-31")], ["23:30", "00:30", "02:30"]);
});

test("wrong settings end with status 2 and one sentence that names the file, the key and the nearest", async () => {
  const path = file("typo.json", '{ "wifi": [{ "ssid": "home", "pasword": "hunter2" }], "screens": [{ "type": "clock" }] }');
  const { status, stdout, stderr } = await inkwake(["schedule", "--settings", path, "--json"]);
  assert.deepEqual([status, stdout], [2, ""]);
  assert.match(stderr, /^[^\n]*typo\.json: There is no setting "wifi\[0\]\.pasword"\. Did you mean "password"\?\n$/);
  for (const [given, message] of [
    [join(folder, "none"), /no such file/],
    [folder, /folder/],
    [file("list.json", "[]"), /must be an object/],
  ]) {
    assert.throws(
      () => readSettingsFile(given),
      (error) => error instanceof UsageError && message.test(error.message),
    );
  }
});

// The fixture is the settings and notes sectors of a device. Never make it again: a new format gets a new fixture beside it.
test("a device that stored its settings and notes in format 1 still runs on them", async (context) => {
  const server = await site(context, (_, response) => response.end(half("left")));
  const accessPoints = [{ ssid: "Café", password: "fixture-only", bssid: "02:00:00:00:00:01", channel: 1, rssi: -50 }];
  const board = await simulate({ at: Date.UTC(2027, 0, 4, 7), accessPoints, hosts: { "door.test": server.port } });
  board.machine.flash.bytes.set(gunzipSync(readFileSync(join(root, "tests/fixtures/format-1.flash.gz"))));
  const { outcome, sleepSeconds } = await board.wake();
  assert.deepEqual([outcome, Math.round(sleepSeconds / 60)], ["drawn", 120]);
  assert.equal(server.requests[0].headers.authorization, "Bearer fixture-token");
  assert.equal(new Notes(board.machine.flash).get("hellos"), 150);
});

test("the manual has every key with its default, and its example reads", () => {
  const manual = readFileSync(join(root, "docs/settings.md"), "utf8");
  const visit = ({ fields }, prefix) =>
    Object.entries(fields).forEach(([key, form]) => {
      if (form.kind === "record" && prefix === "") return visit(form, `${key}.`);
      const row = manual.split("\n").find((line) => line.startsWith("| ") && line.split("|")[1].includes(`\`${prefix}${key}\``));
      assert.ok(row, `${prefix}${key} is not in the manual`);
      if (form.fallback !== undefined && typeof form.fallback !== "object") {
        assert.ok(row.includes(`\`${JSON.stringify(form.fallback)}\``), row);
      }
    });
  visit(settingsForm(screenTypes), "");
  assert.equal(readSettingsFile(file("example.json", /```jsonc\n([^]*?)```/.exec(manual)[1])).zone.name, "Europe/Berlin");
});
