import { assert, test } from "../../support/harness.js";
import { Rig } from "./rig.js";

const id = "plasticlogic-014";
const blank = "reset; 10 ff*9600; 03 d1";
const topLeft = "0d 00039f9f; 0e 009f";

test("the chip reports its size id after a dummy read, and its temperature", () => {
  const sizeOf = (rig) => String.fromCharCode(...[0, 1, 2].map(() => rig.ask("c3", 1)[0]));
  const asked = "reset; 40 02; 41 f204";
  assert.equal(sizeOf(new Rig(id).run(asked)), "\u000014");
  assert.equal(sizeOf(new Rig(id, { sizeId: "31" }).run(asked)), "\u000031");
  assert.equal(sizeOf(new Rig(id).run("reset; 41 f204")), "\0\0\0");
  assert.deepEqual([new Rig(id).ask("88", 1), new Rig(id, { temperature: -5 }).ask("88", 1)], [[22], [251]]);
  const rig = new Rig(id).run("reset; 03 d1!");
  assert.deepEqual(rig.ask("95", 1), [0]);
  rig.settle();
  assert.deepEqual(rig.isClean().ask("95", 1), [4]);
  rig.ask("08", 1);
  rig.violates(/bit 7/);
});

test("each glass is wired its own way", () => {
  const lands = (panel, source, gate) => {
    const [x, y] = [source, gate].map((line) => line.toString(16).padStart(2, "0"));
    const { glass, width } = new Rig(panel).run(`${blank}; 0d ${x}${x}${y}${y}; 0e ${x}${y}; 10 00; 14 03`).isClean().model;
    return [glass.indexOf(0) % width, Math.floor(glass.indexOf(0) / width)];
  };
  assert.deepEqual(
    [lands("plasticlogic-011", 60, 140), lands("plasticlogic-011", 70, 0)],
    [
      [7, 9],
      [147, 71],
    ],
  );
  assert.deepEqual(lands("plasticlogic-014", 5, 150), [5, 9]);
  assert.deepEqual(
    [lands("plasticlogic-021", 236, 2), lands("plasticlogic-021", 3, 2)],
    [
      [3, 2],
      [123, 2],
    ],
  );
  assert.deepEqual(lands("plasticlogic-031", 146, 150), [11, 2]);
});

test("the entry mode steps each pixel", () => {
  const rig = (setup) => new Rig(id).run(`${blank}; ${setup}; 10 1b; 14 03`).isClean();
  assert.equal(rig(topLeft).row(0, 0, 4), "#dl.");
  assert.equal(rig(`${topLeft}; 0f 01`).row(0, 0, 4), "#.ld");
  const downward = rig("0d 00019e9f; 0e 009f; 0f 06");
  assert.deepEqual([downward.row(0, 0, 2), downward.row(1, 0, 2)], ["#l", "d."]);
  new Rig(id).run("reset; 0d 00f0009f; 10 00").violates(/off the 240x160 RAM/);
  new Rig(id).run("reset; 0d 0003019f; 10 00").violates(/counter outside the window/);
});

test("a partial refresh compares with the previous buffer, which sleep loses", () => {
  const rig = new Rig(id).run(`${blank}; 14 03; ${topLeft}; 10 00; 0f 10; 10 0f; 14 07`);
  assert.equal(rig.row(0, 0, 4), "..##");
  rig.run("03 c0; 21 ffffffff; reset; 10 00*9600; 03 d1; 14 07").isClean();
  assert.match(rig.row(5, 0, 64), /#\./);
  assert.equal(rig.kinds(), "full partial partial");
});

test("the UC8156's violations are caught", () => {
  assert.equal(new Rig(id).run(`${blank}; 40 02; 14 03`).isClean().kinds(), "fast");
  new Rig(id).run(`${blank}; ${topLeft}; 10 1b; 40 02; 14 03`).violates(/grey pixel code/);
  new Rig(id).run("reset; 14 03").violates(/without power/);
  new Rig(id).run(`${blank}; 14 03!; 03 c0`).violates(/busy with a refresh/);
  new Rig(id)
    .run(`${blank}; 21 ffffffff`)
    .violates(/high voltage left on/)
    .run("03 d1")
    .violates(/asleep/);
});
