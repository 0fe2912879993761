import { assert, test } from "../../support/harness.js";
import { bytesOf, Rig } from "./rig.js";

const awake = "reset; 6000 0011; 0000 0004 0001; 6000 0011; 0000 020a 0012; 6000 0011; 0000 0208 36e0";
const load = (format, pixels, area = "0000 0000 0004 0001") => `6000 0021; 0000 ${format} ${area}; 0000 ${pixels}; 6000 0022`;
const show = (mode, area = "0000 0000 0004 0001") => `6000 0034; 0000 ${area} 000${mode}`;
const start = (surroundings) => new Rig("it8951-097", surroundings).run(awake);

function finish(rig) {
  rig.now += 1000;
  return rig;
}

test("the chip answers after a dummy word", () => {
  const rig = start({ bufferAddress: 0x119f00, temperature: 30 });
  assert.deepEqual(rig.run("6000 0302").ask("1000", 10), [0, 0, ...bytesOf("04b0 0339 9f00 0011")]);
  assert.deepEqual(rig.run("6000 0039; 0000 0001 05dc; 6000 0039; 0000 0000").ask("1000 0000", 2), [0x05, 0xdc]);
  assert.deepEqual(rig.run("6000 0040; 0000 0000").ask("1000", 4), [0, 0, 0, 30]);
  rig
    .isClean()
    .run(load("0020", "0000"))
    .violates(/Address 001236e0 is not the image buffer/);
});

test("register 1224 is zero only when the refresh has ended", () => {
  const rig = start().run(`${load("0020", "0000")}; ${show(2)}`);
  const engines = () => rig.run("6000 0010; 0000 1224").ask("1000", 4)[3];
  assert.equal(engines(), 1);
  finish(rig);
  assert.equal(engines(), 0);
  rig
    .isClean()
    .run(`${show(2)}; ${load("0020", "0000")}`)
    .violates(/loaded in the middle of a refresh/);
  rig
    .run(show(2))
    .violates(/in the middle of another/)
    .run("6000 0003")
    .violates(/stopped during a refresh/);
});

test("depth, byte order and rotation follow the load's format", () => {
  const shown = (format, pixels) =>
    start()
      .run(`${load(format, pixels)}; ${show(2)}`)
      .isClean()
      .row(0, 0, 4);
  assert.equal(shown("0020", "1234"), "4321");
  assert.equal(shown("0120", "1234"), "1234");
  assert.equal(shown("0030", "1020 3040"), "2143");
  assert.equal(
    start()
      .run(`${load("0020", "1234 6789", "0002 0000 0004 0001")}; ${show(2, "0002 0000 0004 0001")}`)
      .row(0, 2, 4),
    "2198",
  );
  assert.equal(
    start()
      .run(`${load("0022", "1234")}; ${show(2, "04ac 0338 0004 0001")}`)
      .row(824, 1196, 4),
    "1234",
  );
});

test("one-bit mode reads its two greys from register 1250", () => {
  const setup = "6000 0011; 0000 113a 0004; 6000 0011; 0000 1250 00f0";
  const rig = start().run(`${load("0030", "ff0e", "0000 0000 0002 0001")}; ${setup}; ${show(2, "0000 0000 0008 0001")}`);
  assert.equal(rig.isClean().row(0), "#...####");
});

test("the quick modes move only what the chip believes has changed, and only to black or white", () => {
  const rig = finish(start().run(`${load("0120", "0f0f")}; ${show(2)}`));
  rig.model.glass[0] = 15;
  finish(rig.run(`${load("0120", "00ff")}; ${show(1)}`));
  assert.deepEqual([rig.isClean().row(0, 0, 4), rig.kinds()], [".#..", "partial partial"]);
  rig.run(`${load("0120", "7777")}; ${show(6)}`).violates(/mode 6 was used on a grey/);
});

test("HRDY must be awaited before a frame and after its preamble", () => {
  new Rig("it8951-097").run("reset!; 6000 0001").violates(/HRDY was low: the chip was busy with starting up/);
  start()
    .run("6000 0010!; 0000 1224")
    .violates(/busy with a command/);
  const rig = start();
  rig.model.setPin("select", 0);
  rig.model.write(bytesOf("6000 0001"));
  rig.violates(/busy with a preamble/);
});

test("the IT8951's other violations are caught", () => {
  const rig = start();
  rig.run("0001 0000").violates(/started with 0001/);
  rig.run("6000 00").violates(/middle of a 16-bit word/);
  rig.run(load("0020", "0000", "04b0 0000 0004 0001")).violates(/off the 1200x825 RAM/);
  rig.run(load("0020", "0000 0000")).violates(/more pixels than its area/);
  rig.run("6000 0021; 0000 0020 0000 0000 0004 0001; 6000 0002").violates(/before the image load was ended/);
  rig.run(show(2)).violates(/without power/);
  rig.run("6000 0003; 6000 0302").violates(/asleep/);
  rig
    .run(`reset; ${load("0020", "0000 0000")}`)
    .violates(/before its address was written/)
    .violates(/packed writes were off/);
  const sleeper = finish(start().run(show(2))).run("6000 0003; 6000 0001; 6000 0003");
  sleeper.model.boardSleeps();
  sleeper.isClean();
});
