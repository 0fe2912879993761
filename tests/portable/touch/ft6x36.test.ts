import Ft6x36 from "../../../drivers/touch/ft6x36.js";
import { assert, test } from "../../support/harness.js";
import { glass, makeBench, resetPin } from "./bench.js";

const sensorOn = (bench, options) =>
  new Ft6x36({ sensor: { io: bench.io.I2C, data: 21, clock: 22 }, delay: bench.clock.block, ...options });

function registersOf(model, first, count) {
  model.write(Uint8Array.of(first));
  return Array.from(model.read(count));
}

test("the model lays out a touch as the register map does, and keeps it after the lift", () => {
  const { model } = makeBench();
  model.press(0, 0x23, 0x104);
  assert.deepEqual(registersOf(model, 2, 5), [1, 0x00, 0x23, 0x01, 0x04]);
  model.press(1, 7, 8);
  assert.deepEqual(registersOf(model, 2, 11), [2, 0x80, 0x23, 0x01, 0x04, 0, 0, 0x00, 7, 0x10, 8]);
  model.lift(1);
  model.lift(0);
  const next = makeBench().model;
  next.restore(JSON.parse(JSON.stringify(model.save())));
  assert.deepEqual(registersOf(next, 2, 5), [0, 0x40, 0x23, 0x01, 0x04]);
  next.losePower();
  assert.deepEqual(registersOf(next, 2, 2), [0, 0xff]);
});

test("the model's sensor lies as it is mounted", () => {
  const { model } = makeBench({ mounting: { swap: true, mirrorX: true, range: { width: 528, height: 176 } } });
  model.press(0, 5, 10);
  assert.deepEqual(registersOf(model, 3, 4), [0, 21, 0, 170]);
});

test("the model lists a write to a read-only register and a short reset", () => {
  const { model } = makeBench();
  model.write(Uint8Array.of(0xa3, 1));
  model.setReset(0);
  model.setReset(1);
  assert.match(model.violations.join(), /0xa3.*reset was low for 0 ms/);
  assert.throws(() => model.read(1), /no acknowledge/);
});

test("all three chips are taken, and each report calls onSample", () => {
  for (const [chipId, name] of [
    [0x06, "FT6206"],
    [0x36, "FT6236"],
    [0x64, "FT6336"],
  ]) {
    const bench = makeBench({ chipId });
    const samples = [];
    const sensor = sensorOn(bench, {
      interrupt: { io: bench.io.Digital, pin: 4 },
      onSample() {
        samples.push(this.sample());
      },
    });
    bench.stroke(
      [
        [3, 4],
        [5, 260],
      ],
      10,
    );
    assert.deepEqual(samples, [[{ x: 3, y: 4, id: 0 }], [{ x: 5, y: 260, id: 0 }], []]);
    assert.deepEqual([sensor.chip, sensor.configuration.interrupt], [name, true]);
    sensor.close();
    sensor.close();
    assert.equal(bench.open, 0);
  }
});

test("it works over SMBus too", () => {
  const bench = makeBench();
  class SMBus {
    readBuffer = (register, into) => into.set(registersOf(bench.model, register, into.length));
    writeUint8 = (register, value) => bench.model.write(Uint8Array.of(register, value));
  }
  const sensor = sensorOn(bench, { sensor: { io: SMBus } });
  sensor.configure({ threshold: 40, length: 1 });
  bench.model.press(0, 1, 2);
  bench.model.press(1, 3, 4);
  assert.deepEqual([sensor.sample(), registersOf(bench.model, 0x80, 1)], [[{ x: 1, y: 2, id: 0 }], [40]]);
});

test("a hibernating chip is reset", () => {
  const bench = makeBench();
  bench.model.write(Uint8Array.of(0xa5, 3));
  sensorOn(bench, { reset: { io: bench.io.Digital, pin: resetPin } });
  assert.deepEqual([bench.model.powerMode, bench.model.violations], ["active", []]);
});

test("impossible reports are dropped, and wrong options named", () => {
  const bench = makeBench();
  const sensor = sensorOn(bench);
  assert.throws(() => sensor.configure({ mirrorX: true }), /needs `size`/);
  assert.throws(() => sensor.configure({ threshold: 300 }), /1 to 255, not 300/);
  sensor.configure({ size: glass });
  for (const report of [
    [3, 0, 1, 0, 1],
    [1, 0, 200, 0, 1],
    [1, 0xc0, 1, 0, 1],
    [1, 0, 1, 0xf0, 1],
    [0xff, 0xff, 0xff, 0xff, 0xff],
  ]) {
    bench.garble = (bytes) => bytes.set(report);
    assert.equal(sensor.sample(), undefined, String(report));
  }
});
