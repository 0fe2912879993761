import { createModel, modelIds } from "../../../sim/panels/index.js";
import { assert, test } from "../../support/harness.js";
import { Rig } from "./rig.js";

const id = "waveshare-2in13b";
const awake = "reset; 00 8f; 61 6800d4; 50 f7; 04";
const picture = "10 0f ff*2755; 13 fc ff*2755";

test("every model starts white, idle and blameless", () => {
  for (const each of modelIds) {
    const { glass, colours, width, height, busyUntil, violations } = new Rig(each).model;
    assert.equal(glass.length, width * height, each);
    assert.deepEqual([colours[0], colours[glass[0]], colours[glass.at(-1)], busyUntil, violations], [0, 0xffffff, 0xffffff, 0, []], each);
  }
  assert.throws(() => createModel("toString", { now: () => 0, seed: 1 }), /no model of a panel "toString"/);
});

test("a proper wake has no violation, and BUSY lasts the panel's times", () => {
  const rig = new Rig(id).run(`${awake}; ${picture}; 12; 02; 07 a5`);
  rig.model.boardSleeps();
  assert.equal(rig.isClean().row(0), "####..rr");
  assert.deepEqual(rig.model.refreshes, [{ kind: "full", startsAt: 101, ms: 15000 }]);
  assert.equal(rig.now, 15151);
});

test("RAM starts as noise that follows the seed", () => {
  const shown = (seed) => new Rig(id, { seed }).run(`${awake}; 12`).row(5, 0, 64);
  assert.equal(shown(1), shown(1));
  assert.notEqual(shown(1), shown(2));
  for (const ink of "#.r") assert.ok(shown(1).includes(ink));
});

test("a command while busy is a violation, but for the status read", () => {
  new Rig(id).run("reset!; 00 8f").violates(/Command 00 came while the chip was busy with its reset/);
  new Rig(id).run("reset; 04!; 12").violates(/busy with powering on/);
  new Rig(id).run(`${awake}; 12!; 02`).violates(/busy with a refresh/);
  new Rig(id).run(`${awake}; 02!; 07 a5`).violates(/busy with powering off/);
  const rig = new Rig(id).run(`${awake}; 12!`);
  assert.equal(rig.ask("71", 1)[0] & 1, 0);
  rig
    .isClean()
    .run("reset")
    .violates(/reset in the middle of a refresh/);
});

test("only a reset wakes a sleeping chip", () => {
  const rig = new Rig(id).run(`${awake}; 02; 07 a5; 04; ${picture}; 12`).violates(/Command 04 came while the chip was asleep/);
  assert.equal(rig.kinds(), "");
  assert.equal(rig.run(`${awake}; ${picture}; 12`).row(0), "####..rr");
});

test("a refresh without power leaves the glass alone", () => {
  for (const cut of ["02", "reset", "00 8d"]) {
    assert.equal(
      new Rig(id)
        .run(`${awake}; ${picture}; ${cut}; 12`)
        .violates(/without power/)
        .row(0),
      "........",
    );
  }
});

test("the board may not sleep with the chip awake, powered or refreshing", () => {
  const slept = (script) => {
    const rig = new Rig(id).run(script);
    rig.model.boardSleeps();
    return rig;
  };
  slept("").isClean();
  slept(awake).violates(/high voltage left on/);
  slept(`${awake}; 02`).violates(/^The board went to sleep, but the chip was not put to sleep.$/);
  slept(`${awake}; 02; 07 00`).violates(/not put to sleep/);
  slept(`${awake}; 07 a5`).violates(/put to sleep with the high voltage left on/);
  slept(`${awake}; 12!`).violates(/middle of a refresh/);
});

test("a fault is listed once in each wake", () => {
  const rig = new Rig(id).run("reset; 12; 12; 07 a5");
  rig.model.boardSleeps();
  assert.equal(rig.model.violations.length, 1);
  assert.equal(rig.run("reset; 12; 12").model.violations.length, 2);
});

test("the bus counts only while the chip is selected and out of reset", () => {
  const rig = new Rig(id);
  rig.model.write(Uint8Array.of(4));
  rig.violates(/not selected/).model.setPin("select", 0);
  rig.model.write(Uint8Array.of(4));
  rig.violates(/no command before it/).model.setPin("reset", 0);
  rig.run("04").violates(/held in reset/);
});

test("power loss keeps only the glass, and spoils it during a refresh", () => {
  const rig = new Rig(id).run(`${awake}; ${picture}; 12`);
  rig.model.losePower();
  rig.model.boardSleeps();
  assert.equal(rig.isClean().row(0), "####..rr");
  assert.notEqual(rig.run(`${awake}; 12`).row(1, 0, 32), ".".repeat(32));
  rig.run(`${picture}; 12!`).model.losePower();
  assert.notEqual(rig.row(1, 0, 32), ".".repeat(32));
});

test("a restored model carries on in the middle of a command", () => {
  const first = new Rig(id).run(`${awake}; 13 ff*2756; 10 0f`);
  const { fields, arrays } = first.model.save();
  const second = new Rig(id, { seed: 99 });
  second.now = first.now;
  second.model.restore({ fields: JSON.parse(JSON.stringify(fields)), arrays });
  for (const rig of [first, second]) {
    rig.model.setPin("select", 0);
    rig.model.write(Uint8Array.of(0xf0));
    assert.equal(rig.run("12; 02; 07 a5").run(`${awake}; 13 ff*2756`).isClean().row(0, 0, 16), "####........####");
  }
  assert.deepEqual(second.model.save().arrays, first.model.save().arrays);
  assert.throws(() => new Rig("gdew027w3").model.restore({ fields, arrays }), /another panel/);
});
