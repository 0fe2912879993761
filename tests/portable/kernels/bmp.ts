import { Layout, Runs } from "../../../content/picture/bmp/fields.js";
import { layoutOf, parseHeader, readPalette } from "../../../content/picture/bmp/header.js";
import { expandRuns, unpackRows } from "../../../content/picture/bmp/kernels/bmp-rows.js";
import { randomBmp } from "../bmp/build.js";
import { assert } from "../../support/harness.js";
import { seeded } from "../../support/random.js";

export function* bmpRows() {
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
    const out = new Uint8Array(2 * header.width * channels);
    unpackRows(stored, 1, 2, layout, colours, out);
    yield out;
    assert.throws(() => unpackRows(stored, 1, 2, layout, colours, out.subarray(1)), RangeError);
    assert.throws(() => unpackRows(stored, 5, 2, layout, colours, out), RangeError);
  }
}

export function* bmpRuns() {
  const random = seeded(6);
  for (let round = 0; round < 60; round++) {
    const bytes = random.bytes(100, random.pick([4, 9, 256]));
    const bits = random.pick([4, 8]),
      width = random.between(1, 300);
    const runs = new Int32Array(Runs.length).fill(bits, Runs.bits, Runs.bits + 1),
      row = new Uint8Array(width);
    for (let at = 0; at < bytes.length;) yield [(at = expandRuns(bytes, at, runs, row)), runs, row];
  }
}
