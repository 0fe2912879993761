import { BmpDecoder } from "../../../content/picture/bmp/decoder.js";
import { assert, test } from "../../support/harness.js";
import { seeded } from "../../support/random.js";
import { buildBmp, randomBmp } from "./build.js";
import { collect, damaged, outcome } from "./collect.js";

const decode = (parts) => collect(BmpDecoder, buildBmp(parts));
const pixelsOf = (parts) => [...decode(parts).pixels];
const greys = Array.from({ length: 16 }, (_, index) => [index * 10, index * 10, index * 10]);

test("a grey palette in any order gives one channel, and rows come as stored", () => {
  const parts = {
    width: 3,
    height: 2,
    bits: 1,
    palette: [
      [255, 255, 255],
      [0, 0, 0],
    ],
    data: [0xa0, 0, 0, 0, 0x40, 0, 0, 0],
  };
  const pixels = Uint8Array.of(0, 255, 0, 255, 0, 255);
  assert.deepEqual(decode(parts), { width: 3, height: 2, channels: 1, bottomUp: true, orientation: 1, pixels });
  assert.equal(decode({ ...parts, height: -2 }).bottomUp, false);
});

test("every header size, a gap and trailing bytes give the same colours", () => {
  const palette = [
    [1, 2, 3],
    [4, 5, 6],
    [7, 8, 9],
    [10, 11, 12],
  ];
  for (const info of [12, 16, 40, 52, 56, 64, 108, 124]) {
    assert.deepEqual(
      pixelsOf({ width: 2, height: 1, bits: 2, info, palette, gap: 2000, data: [0xd0, 0, 0, 0, 9, 9, 9, 9, 9] }),
      [10, 11, 12, 4, 5, 6],
    );
  }
});

test("a wrong data offset, a short palette and a last row without padding are forgiven", () => {
  const file = buildBmp({ width: 2, height: 1, bits: 8, palette: greys, data: [3, 200] });
  for (const offset of [0, 54]) assert.deepEqual([...collect(BmpDecoder, file.fill(offset, 10, 11)).pixels], [30, 0]);
});

test("direct colour is scaled to eight bits and laid over white", () => {
  const one = { width: 1, height: 1 };
  assert.deepEqual(pixelsOf({ ...one, bits: 24, data: [1, 2, 3, 0] }), [3, 2, 1]);
  assert.deepEqual(pixelsOf({ ...one, bits: 32, data: [1, 2, 3, 0] }), [3, 2, 1]);
  assert.deepEqual(pixelsOf({ ...one, bits: 16, data: [0x10, 0x7c, 0, 0] }), [255, 0, 132]);
  assert.deepEqual(pixelsOf({ ...one, bits: 16, compression: 3, masks: [0xf800, 0x7e0, 0x1f], data: [0xe0, 7, 0, 0] }), [0, 255, 0]);
  const masks = [0xff, 0xff00, 0xff0000, 0xff000000];
  assert.deepEqual(pixelsOf({ ...one, bits: 32, compression: 3, info: 124, masks, data: [0, 100, 255, 128] }), [127, 177, 255]);
  assert.deepEqual(pixelsOf({ ...one, bits: 32, compression: 6, masks, data: [0, 0, 0, 0] }), [255, 255, 255]);
});

test("run-length data follows runs, literals, jumps and an early end", () => {
  const rle8 = [9, 1, 0, 0, 0, 3, 2, 3, 4, 0, 0, 2, 0, 2, 1, 5, 0, 1];
  assert.deepEqual(
    pixelsOf({ width: 4, height: 5, bits: 8, compression: 1, palette: greys, data: rle8 }),
    [10, 10, 10, 10, 20, 30, 40, 0, 0, 0, 0, 0, 0, 0, 0, 50, 0, 0, 0, 0],
  );
  const rle4 = [0, 5, 0x12, 0x34, 0x50, 0, 3, 0x67];
  assert.deepEqual(
    pixelsOf({ width: 8, height: 1, bits: 4, compression: 2, palette: greys, data: rle4 }),
    [10, 20, 30, 40, 50, 60, 70, 60],
  );
});

test("what cannot be shown is named", () => {
  const parts = { width: 4, height: 2, bits: 24, data: new Uint8Array(24) };
  assert.throws(() => decode({ ...parts, compression: 5 }), /wrapper round a PNG/);
  assert.throws(() => decode({ ...parts, bits: 64 }), /64 bits a pixel/);
  assert.throws(() => decode({ ...parts, width: 20_000 }), /past the limit/);
  assert.throws(() => decode({ ...parts, width: 16_000, bits: 32 }), /16000 pixels wide.*PSRAM/);
  assert.throws(() => decode({ ...parts, width: 5000, height: 5000, bits: 32 }), /limit of 64 MB/);
  assert.throws(() => decode({ ...parts, width: -4 }), /broken/);
  const file = buildBmp(parts);
  for (let length = 0; length < file.length; length++) assert.throws(() => collect(BmpDecoder, file.subarray(0, length)), /cut short/);
});

test("whole or damaged, a BMP gives the same result however it is split", () => {
  const random = seeded(4);
  for (let round = 0; round < 120; round++) {
    const whole = randomBmp(random);
    assert.deepEqual(
      collect(BmpDecoder, whole, undefined, () => 1),
      collect(BmpDecoder, whole),
    );
    const file = damaged(whole, random);
    assert.equal(
      outcome(BmpDecoder, file, undefined, () => random.between(1, 60)),
      outcome(BmpDecoder, file),
    );
  }
});
