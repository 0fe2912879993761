import * as deflate from "inkwake/content/inflate/kernels/deflate";
import { outcome } from "inkwake/content/inflate/outcome";
import * as deflateTwin from "inkwake/content/inflate/twins/deflate";
import * as fit from "inkwake/content/picture/kernels/fit";
import { fits } from "inkwake/content/picture/options";
import { paletteOf, place } from "inkwake/content/picture/plan";
import { PngRows } from "inkwake/content/picture/png/kernels/png-rows";
import { PngRows as PngRowsTwin } from "inkwake/content/picture/png/twins/png-rows";
import * as fitTwin from "inkwake/content/picture/twins/fit";
import { everyInks } from "../portable/picture/canvas.js";
import { join } from "../portable/picture/files.js";
import { damaged, randomDeflate } from "../portable/picture/streams.js";
import { assert, test } from "../support/harness.js";
import { seeded } from "../support/random.js";

function unpack({ DeflateStream }, input, pieceLength) {
  const stream = new DeflateStream(new Uint8Array(1024));
  const pieces = [];
  let result = outcome.needsInput;
  let at = 0;
  while (result === outcome.windowFull || (result === outcome.needsInput && at < input.length)) {
    result = stream.run(input.subarray(0, at + pieceLength), at);
    at = stream.inputAt;
    pieces.push(stream.output.slice());
  }
  return { result, output: join(...pieces), end: result === outcome.finished ? at : 0 };
}

test("the DEFLATE kernel equals its twin on sound and damaged streams", () => {
  const random = seeded(1);
  for (let round = 0; round < 12; round++) {
    const sound = join(randomDeflate(random, random.between(1, 2), 1024), random.bytes(30));
    assert.equal(unpack(deflate, sound, 4096).end, sound.length - 30);
    for (const input of [sound, damaged(random, sound), damaged(random, sound), join([3], random.bytes(99))]) {
      const expected = unpack(deflateTwin, input, 4096);
      for (const pieceLength of [1, 37, 4096]) assert.deepEqual(unpack(deflate, input, pieceLength), expected, `round ${round}`);
    }
  }
});

test("Adler-32 equals its twin where its sums are largest", () => {
  for (const bytes of [new Uint8Array(12_000).fill(255), seeded(2).bytes(77)]) {
    assert.equal(deflate.adler32(bytes, 0xfff0fff0), deflateTwin.adler32(bytes, 0xfff0fff0));
  }
});

test("the PNG row kernel equals its twin", () => {
  const random = seeded(3);
  for (let round = 0; round < 300; round++) {
    const [width, samples] = [random.between(1, 24), random.between(1, 4)];
    const depth = random.pick(samples === 1 ? [1, 2, 4, 8, 16] : [8, 16]);
    const colours =
      samples === 1 && (depth < 8 || (depth === 8 && round % 2)) ? random.bytes(3 * random.between(1, 1 << depth)) : undefined;
    const layout = {
      width,
      depth,
      samples,
      colours,
      channels: random.pick([0, 1, 3]),
      key: samples % 2 && round % 3 ? [0, 0, 0] : undefined,
    };
    const rowBytes = (width * samples * depth + 7) >> 3;
    const input = join(...[0, 1, 2, 3].map(() => join([random.below(5)], random.bytes(rowBytes, random.pick([2, 256])))));
    const pixelStep = layout.channels * random.between(1, 2);
    const [actual, expected] = [PngRows, PngRowsTwin].map((Kernel) => {
      const kernel = new Kernel(layout);
      const out = new Uint8Array(801);
      kernel.startPass(width, pixelStep);
      kernel.aim(4, 1, 200);
      for (let at = 0; at < input.length;) at = kernel.run(input.subarray(0, at + random.between(1, 40)), at, out);
      assert.equal(kernel.rowsLeft, 0);
      return out;
    });
    assert.deepEqual(actual, expected, JSON.stringify({ ...layout, colours: colours?.length }));
  }
});

test("the fit and dither kernels equal their twins", () => {
  const random = seeded(4);
  for (let round = 0; round < 280; round++) {
    const inks = everyInks[round % 7];
    const canvas = { width: random.between(1, 27), height: random.between(1, 9) };
    const source = random.below(3) ? { width: random.between(1, 30), height: random.between(1, 12) } : canvas;
    const sourceChannels = random.pick([1, 3, 3]);
    const plan = {
      ...place(source, canvas, { turn: 0, bottomUp: round % 2 === 0 }, random.pick(fits)),
      sourceWidth: source.width,
      sourceHeight: source.height,
      sourceChannels,
      gamma: random.pick([1, 1, 0.6, 2.2]),
      method: round % 4,
      palette: paletteOf(inks, sourceChannels),
      bits: inks.bits,
      white: inks.white,
    };
    const sourceBytes = source.width * sourceChannels;
    const shade = random.pick([(value) => value, (value) => 100 + (value >> 3), (value) => [0, 128, 255, value][value & 3]]);
    const pixels = random.bytes(sourceBytes * source.height).map(shade);
    const [actual, expected] = [fit, fitTwin].map(({ RowFitter }) => {
      const kernel = new RowFitter(plan);
      const rowBytes = (canvas.width * inks.bits + 7) >> 3;
      const band = new Uint8Array(rowBytes * random.between(1, 4));
      const bands = [];
      for (let y = 0, count; y < source.height; y += count) {
        count = random.between(1, source.height - y);
        for (let isFirst = true; kernel.fill(pixels.subarray(y * sourceBytes), count, isFirst, band); isFirst = false) {
          bands.push(band.slice());
        }
      }
      return join(...bands, band.subarray(0, kernel.rowsInBand * rowBytes));
    });
    assert.deepEqual(actual, expected, JSON.stringify(plan));
  }
});

test("recolouring equals its twin", () => {
  const random = seeded(5);
  for (let rowBits = 1; rowBits < 40; rowBits++) {
    const [rows, map] = [random.bytes(20), random.bytes(16, 16)];
    const [actual, expected] = [0, 1].map(() => new Uint8Array(3 * ((rowBits + 7) >> 3)));
    fit.recolour(rows, 2, rowBits, map, actual);
    fitTwin.recolour(rows, 2, rowBits, map, expected);
    assert.deepEqual(actual, expected);
  }
});
