import { JpegDecoder } from "inkwake/content/picture/jpeg/decoder";
import { Colour, Frame, Mode, Scan, Status, Window } from "inkwake/content/picture/jpeg/fields";
import { colourRows } from "inkwake/content/picture/jpeg/kernels/jpeg-colour";
import { transformRow } from "inkwake/content/picture/jpeg/kernels/jpeg-idct";
import * as scanKernel from "inkwake/content/picture/jpeg/kernels/jpeg-scan";
import { layOut } from "inkwake/content/picture/jpeg/layout";
import { startScan } from "inkwake/content/picture/jpeg/scan";
import { Tables } from "inkwake/content/picture/jpeg/tables";
import { colourRows as colourTwin } from "inkwake/content/picture/jpeg/twins/jpeg-colour";
import { transformRow as transformTwin } from "inkwake/content/picture/jpeg/twins/jpeg-idct";
import * as scanTwin from "inkwake/content/picture/jpeg/twins/jpeg-scan";
import { heapBytes } from "../../sim/xs/native/process.js";
import { buildJpeg, flatPicture, samplings } from "../portable/jpeg/build.js";
import { assert, test } from "../support/harness.js";
import { seeded } from "../support/random.js";

function randomFrame(random, reductions = [1, 1, 2, 4, 8]) {
  const sampling = random.pick([
    ...samplings,
    [
      [3, 2],
      [2, 1],
      [1, 2],
    ],
  ]);
  const components = sampling.map(([across, down]) => ({ across, down, begun: true, finished: 0 }));
  const [mostAcross, mostDown] = [0, 1].map((axis) => Math.max(...sampling.map((factors) => factors[axis])));
  const header = { width: random.between(1, 40), height: random.between(1, 40), components, mostAcross, mostDown };
  const colours = { 1: [Colour.grey], 3: [Colour.ycc, Colour.rgb], 4: [Colour.cmyk, Colour.ycck] }[sampling.length];
  const tables = new Tables();
  tables.words.set(random.bytes(256, random.pick([4, 256])));
  return {
    header,
    tables,
    ...layOut(header, { colour: random.pick(colours), stored: true, reduction: random.pick(reductions), spareBytes: 1e6 }),
  };
}

test("JPEG blocks transform as their twin does", () => {
  const random = seeded(10);
  for (let round = 0; round < 40; round++) {
    const { frame, tables, sampleBytes, storeWords } = randomFrame(random);
    const store = new Int16Array(storeWords),
      largest = random.pick([30, 32767]);
    for (let count = storeWords / random.pick([2, 40]); count > 0; count--) {
      store[random.below(storeWords)] = random.between(-largest, largest);
    }
    const unitRow = random.below(frame[Frame.unitsHigh]),
      ours = new Uint8Array(sampleBytes),
      theirs = ours.slice();
    transformRow(frame, tables.words, store, unitRow, ours);
    transformTwin(frame, tables.words, store, unitRow, theirs);
    assert.deepEqual(ours, theirs);
    assert.throws(() => transformRow(frame, tables.words, store.slice(1), unitRow, ours), RangeError);
  }
});

test("JPEG rows take colour as their twin does", () => {
  const random = seeded(11);
  for (let round = 0; round < 60; round++) {
    const { frame, channels, sampleBytes } = randomFrame(random);
    const samples = random.bytes(sampleBytes),
      unitRow = frame[Frame.unitsHigh] - 1;
    const y = Math.max(0, unitRow * frame[Frame.mostDown] * frame[Frame.size] - 1),
      count = frame[Frame.height] - y;
    const ours = new Uint8Array(count * frame[Frame.width] * channels),
      theirs = ours.slice();
    colourRows(frame, samples.slice(), unitRow, y, count, ours);
    colourTwin(frame, samples, unitRow, y, count, theirs);
    assert.deepEqual(ours, theirs);
    assert.throws(() => colourRows(frame, samples.subarray(1), unitRow, y, count, ours), RangeError);
    assert.throws(() => colourRows(frame, samples, unitRow, y, count, ours.subarray(1)), RangeError);
  }
});

test("JPEG scans of random bytes decode as their twin does", () => {
  const random = seeded(12);
  let rowsDone = 0;
  for (let round = 0; round < 72; round++) {
    const mode = round % 6,
      isBand = mode >= Mode.acFirst;
    const { header, frame, tables, sampleBytes, storeWords } = randomFrame(random, isBand ? [1, 2, 4] : undefined);
    const parts = header.components.map((_, plane) => ({ plane, dcId: plane & 1, acId: plane & 1 })).slice(0, isBand ? 1 : 4);
    const start = new Int32Array(Scan.length);
    startScan(start, { parts, mode, first: isBand ? 1 : 0, last: 63, shift: random.below(3) }, header, tables, random.pick([0, 0, 0, 2]));
    const bytes = random.bytes(1500, random.pick([64, 255, 256])),
      split = random.below(600);
    const before =
      mode === Mode.streamed ? new Uint8Array(sampleBytes) : new Int16Array(storeWords).fill(mode === Mode.acRefine ? 0x1230 : 0);
    const [ours, theirs] = [scanKernel, scanTwin].map(({ decodeScan, findMarker }) => {
      const scan = start.slice(),
        window = new Uint8Array(Window.length),
        target = before.slice();
      let at = decodeScan(bytes.subarray(0, split), 0, scan, window, frame, tables.words, target);
      if (scan[Scan.status] === Status.hungry) at = decodeScan(bytes, at, scan, window, frame, tables.words, target);
      return { at, scan: scan.slice(), target, next: findMarker(bytes, at, scan, window), marker: scan[Scan.marker] };
    });
    assert.deepEqual(ours, theirs);
    if (ours.scan[Scan.status] === Status.rowDone) rowsDone++;
  }
  assert.ok(rowsDone > 20, `only ${rowsDone} rows were decoded to their end`);
});

test("a 4:2:0 JPEG 800 pixels wide is decoded in 40 KB, objects included", () => {
  const file = buildJpeg(flatPicture(800, 32, samplings[2], [1, 2, 3]));
  const before = heapBytes();
  let held = 0;
  new JpegDecoder({ start() {}, rows: () => (held ||= heapBytes() - before) }, { spareBytes: 0 }).push(file);
  assert.ok(held > 19_200 && held < 40_000, `${held} bytes`);
});
