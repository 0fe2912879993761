import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { parseTrace, TraceRecorder } from "../../../sim/trace.js";
import { readPng } from "../../../tools/common/png.js";
import { readTrace, replay } from "../../../tools/command/simulator/replay.js";
import { Rig } from "../../portable/models/rig.js";
import { inkwake, scratchFolder } from "../../support/cli.js";
import { seeded } from "../../support/random.js";

const folder = scratchFolder();
const recording = `# panel: gdew027w3\nreset\nbusy\ncmd 00\ndata 1f\ncmd 04\nbusy\ncmd 13\ndata 7f${"ff".repeat(5807)}\ncmd 12\nbusy\n`;

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** A rig whose pins also feed a recorder. */
function recordedRig(id) {
  const rig = new Rig(id, { seed: 1 });
  const { model } = rig;
  const recorder = new TraceRecorder({ panel: id }, model.bus === "dc");
  let recordedUntil = 0;
  for (const method of ["setPin", "write", "read"]) {
    const original = model[method].bind(model);
    model[method] = (...parameters) => {
      recorder.wait(rig.now - recordedUntil);
      recordedUntil = rig.now;
      const answer = original(...parameters);
      recorder[method](...(method === "read" ? [answer] : parameters));
      return answer;
    };
  }
  return { rig, recorder };
}

test("what the recorder writes replays to the same glass, on each kind of bus", () => {
  const noise = Buffer.from(seeded(3).bytes(400)).toString("hex");
  const scripts = {
    "gdew027w3": `reset; 00 1f; 04; 13 ${noise}; 12; 71; 02; 07 a5`,
    "gdey0213b74": `reset; 12; 24 ${noise}; 22 f7; 20; 10 01`,
    "plasticlogic-021": `reset; 10 ${noise}; 03 d1; 14 03; 03 c0; 21 ffffffff`,
    "it8951-097": `reset; 6000 0021; 0000 0020 0000 0000 0028 0014; 0000 ${noise}; 6000 0022; 6000 0034; 0000 0000 0000 0028 0014 0002`,
  };
  for (const [id, script] of Object.entries(scripts)) {
    const { rig, recorder } = recordedRig(id);
    rig.run(script).model.boardSleeps();
    const again = replay(parseTrace(recorder.text()), id);
    assert.ok(again.glass.includes(0) && Buffer.compare(again.glass, rig.model.glass) === 0, id);
    assert.deepEqual(again.violations, rig.model.violations, id);
  }
});

test("no traffic makes a model throw or leave its inks", () => {
  const random = seeded(5);
  const commands = {
    "gdew027w3": [0, 4, 0x10, 0x12, 0x14, 0x15, 0x16, 0x22, 0x50, 0x61, 0x90, 0x91],
    "waveshare-1in54b": [0, 4, 0x10, 0x12, 0x13, 0x21, 0x61, 0x90, 0x91],
    "acep-565": [0, 4, 0x10, 0x12, 0x61, 0x90, 0x91],
    "inky-phat": [1, 0x0f, 0x11, 0x20, 0x21, 0x22, 0x24, 0x26, 0x32, 0x44, 0x45, 0x47, 0x4e, 0x4f],
    "plasticlogic-031": [3, 0x0c, 0x0d, 0x0e, 0x0f, 0x10, 0x14, 0x40],
  };
  for (const [id, choices] of Object.entries(commands)) {
    const rig = new Rig(id);
    for (let step = 0; step < 300; step++) {
      const parameters = random.bytes(random.below(24), 255).map((byte) => (random.below(2) ? byte : byte & 1));
      rig.run(Buffer.from([random.pick(choices), ...parameters]).toString("hex"));
    }
    assert.ok(
      rig.model.glass.every((ink) => ink < rig.model.colours.length),
      id,
    );
  }
});

test("a recording is read however an editor saved it", () => {
  const utf16 = Buffer.from(`\ufeff${recording}`, "utf16le");
  const forms = [
    gzipSync(recording),
    `\ufeff${recording}`,
    recording.replaceAll("\n", "\r\n"),
    utf16,
    Buffer.from(utf16).swap16(),
    utf16.subarray(2),
  ];
  for (const form of forms) assert.deepEqual(readTrace(saved("form.trace", form)), parseTrace(recording));
  assert.throws(() => readTrace(saved("cut.gz", gzipSync(recording).subarray(0, 30))), /Cannot unpack .*cut short/);
});

test("a recording of another kind of bus is refused by line", () => {
  assert.throws(() => replay(parseTrace(recording), "plasticlogic-011"), /line 4: plasticlogic-011 has no DC pin/);
  assert.throws(() => replay(parseTrace("frame 00"), "gdew027w3"), /line 1: gdew027w3 has a DC pin/);
  assert.throws(() => replay(parseTrace("busy\nread 00"), "it8951-097"), /line 2: a read must follow/);
});

test("inkwake replay writes the glass, and lists violations without failing", async () => {
  const out = join(folder, "glass.png");
  const { status, stdout } = await inkwake(["replay", saved("good.trace", recording), "--panel", "gdew027w3", "--out", out, "--json"]);
  const { refreshes, violations } = JSON.parse(stdout);
  assert.deepEqual([status, refreshes, violations.length], [0, 1, 2]);
  const { width, height, rgb } = readPng(out);
  assert.deepEqual([width, height, ...rgb.subarray(0, 6)], [176, 264, 0, 0, 0, 255, 255, 255]);
});

test("inkwake replay names the file and line of a fault", async () => {
  const { status, stderr } = await inkwake([
    "replay",
    saved("bad.trace", "reset\ncmd zz"),
    "--panel",
    "gdew027w3",
    "--out",
    join(folder, "x.png"),
  ]);
  assert.equal(status, 2);
  assert.match(stderr, /bad\.trace, line 2: "z" is not a hex digit/);
});
