import { Layout, Runs } from "inkwake/content/picture/bmp/fields";
import { layoutOf, parseHeader, readPalette } from "inkwake/content/picture/bmp/header";
import * as kernel from "inkwake/content/picture/bmp/kernels/bmp-rows";
import * as twin from "inkwake/content/picture/bmp/twins/bmp-rows";
import { randomBmp } from "../portable/bmp/build.js";
import { assert, test } from "../support/harness.js";
import { seeded } from "../support/random.js";

test("BMP rows unpack as their twin does, and only within their buffers", () => {
  const random = seeded(5);
  for (let round = 0; round < 100; round++) {
    const file = randomBmp(random);
    const head = new Uint8Array(200);
    head.set(file.subarray(0, 14 + file[14]));
    const header = parseHeader(new DataView(head.buffer));
    const { palette, channels } = readPalette(file, header);
    const layout = layoutOf(new DataView(head.buffer), header, channels);
    const colours = random.bytes(palette.length && channels << layout[Layout.bits]);
    const stored = random.bytes(1 + 2 * layout[Layout.stride]);
    const [ours, theirs] = [kernel, twin].map(({ unpackRows }) => {
      const out = new Uint8Array(2 * header.width * channels);
      unpackRows(stored, 1, 2, layout, colours, out);
      return out;
    });
    assert.deepEqual(ours, theirs);
    assert.throws(() => kernel.unpackRows(stored, 1, 2, layout, colours, ours.subarray(1)), RangeError);
    assert.throws(() => kernel.unpackRows(stored, 5, 2, layout, colours, ours), RangeError);
  }
});

test("BMP runs expand as their twin does", () => {
  const random = seeded(6);
  for (let round = 0; round < 60; round++) {
    const bytes = random.bytes(100, random.pick([4, 9, 256]));
    const bits = random.pick([4, 8]),
      width = random.between(1, 300);
    const [ours, theirs] = [kernel, twin].map(({ expandRuns }) => {
      const runs = new Int32Array(Runs.length).fill(bits, Runs.bits, Runs.bits + 1),
        row = new Uint8Array(width),
        steps = [];
      for (let at = 0; at < bytes.length;) steps.push((at = expandRuns(bytes, at, runs, row)), runs.slice(), row.slice());
      return steps;
    });
    assert.deepEqual(ours, theirs);
  }
});
