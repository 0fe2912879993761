// `inkwake sim` as a script would use it.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { countDifferentPixels, readPng, writePng } from "../../../tools/common/png.js";
import { runSim } from "../../../tools/command/simulator/run.js";
import { inkwake, scratchFolder } from "../../support/cli.js";
import { engines } from "../../support/glass.js";
import { testCard, withPatch } from "../../support/pictures.js";

const folder = scratchFolder();
const path = (name) => join(folder, name);
const wide = testCard({ width: 264, height: 176 });
writePng(path("wide.png"), wide);

const defaults = { panel: "gdew027w3", board: "tinypico", engine: "node", wakes: "1", strokes: [], fault: [], drift: "0", battery: "2000" };
/** The command without the cost of starting it. */
const sim = (options) => runSim({ ...defaults, picture: path("wide.png"), rotation: "90", ...options });

for (const [engine, options] of engines) {
  test(`${engine}: the report, the glass, a tap and the trace`, options, async () => {
    const [out, trace] = [path(`${engine}.png`), path(`${engine}.trace`)];
    const { status, stdout } = await inkwake([
      "sim",
      "--engine",
      engine,
      "--picture",
      path("wide.png"),
      "--rotation",
      "90",
      "--wakes",
      "2",
      "--at",
      "2027-01-04T08:00:00Z",
      "--tap",
      "10,20",
      "--out",
      out,
      "--trace",
      trace,
      "--json",
    ]);
    const report = JSON.parse(stdout);
    assert.deepEqual([status, report.engine, report.panel], [0, engine, "gdew027w3"]);
    const brief = (wake) => [wake.at.slice(0, 16), wake.outcome, wake.refresh, wake.requests, wake.touches, wake.violations];
    assert.deepEqual(report.wakes.map(brief), [
      ["2027-01-04T08:00", "drawn", "full", 1, [{ x: 20, y: 165 }], []],
      ["2027-01-04T08:30", "unchanged", "none", 1, [], []],
    ]);
    assert.equal(report.wakes[0].peakBytes === null, engine === "node");
    assert.equal(countDifferentPixels(readPng(out), wide), 0);

    await sim({ engine, out, native: true });
    await inkwake(["replay", trace, "--panel", "gdew027w3", "--out", path("replayed.png")]);
    assert.equal(countDifferentPixels(readPng(path("replayed.png")), readPng(out)), 0);
  });
}

test("a tap comes back in rotated coordinates", async () => {
  for (const [rotation, x, y] of [
    ["0", 10, 20],
    ["90", 20, 165],
    ["180", 165, 243],
    ["270", 243, 10],
  ]) {
    assert.deepEqual((await sim({ rotation, strokes: [["--tap", "10,20"]] })).wakes[0].touches, [{ x, y }]);
  }
});

test("with --state each run is the next wake, and a power loss forgets all but the glass", async () => {
  const next = withPatch(wide, { x: 5, y: 50, width: 20, height: 20 }, 1);
  writePng(path("next.png"), next);
  const run = async (options) => (await sim({ state: path("state"), out: path("kept.png"), ...options })).wakes[0].refresh;
  assert.deepEqual([await run(), await run(), await run({ picture: path("next.png") })], ["full", "none", "partial"]);
  assert.equal(await run({ fault: ["power-loss", "wifi-down"] }), "none");
  assert.equal(countDifferentPixels(readPng(path("kept.png")), next), 0);
  assert.equal(await run({ picture: path("next.png") }), "full");
  await assert.rejects(run({ panel: "gdew042t2" }), /holds a board with the panel gdew027w3/);
  writeFileSync(join(path("state"), "board.state"), "scribble");
  await assert.rejects(run(), /is damaged/);
});

test("a failed wake exits with 1 and still writes the report and the picture", async () => {
  const { status, stdout } = await inkwake([
    "sim",
    "--engine",
    "node",
    "--picture",
    path("wide.png"),
    "--fault",
    "busy-stuck",
    "--out",
    path("f.png"),
  ]);
  assert.equal(status, 1);
  assert.match(stdout, /failed[^]*BUSY[^]*battery life/);
  assert.equal(readPng(path("f.png")).width, 176);
});

test("a wrong call exits with 2 and one message", async () => {
  const { status, stdout, stderr } = await inkwake(["sim", "--panel", "gdew027w", "--picture", path("wide.png"), "--json"]);
  assert.deepEqual([status, stdout], [2, ""]);
  assert.match(stderr, /^[^\n]*"gdew027w3"[^\n]*\n$/);
});

test("a folder that cannot be made is named", async () => {
  await assert.rejects(sim({ state: path("wide.png/state") }), /--state.*wide\.png/);
  if (process.platform === "linux") await assert.rejects(sim({ out: "/proc/inkwake/glass.png" }), /\/proc\/inkwake/);
});

test("each wrong option is named", async () => {
  const wrong = [
    [{ rotation: "45" }, /--rotation/],
    [{ dither: "atkinsen" }, /"atkinson"/],
    [{ fault: ["wifi"] }, /wifi-down/],
    [{ wakes: "0" }, /--wakes/],
    [{ at: "soon" }, /--at/],
    [{ strokes: [["--tap", "176,0"]] }, /175,263/],
    [{ picture: path("none.png") }, /none\.png/],
    [{ picture: undefined }, /Say what to show/],
    [{ picture: undefined, screen: "clock" }, /needs the Moddable SDK/],
    [{ panel: "gdew027c44", grey: true }, /no grey mode/],
    [{ board: "tinypco" }, /"tinypico"/],
  ];
  for (const [options, message] of wrong) await assert.rejects(sim(options), message);
});
