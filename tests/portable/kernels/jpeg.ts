import { Colour, Frame, Mode, Scan, Status, Window } from "../../../content/picture/jpeg/fields.js";
import { colourRows } from "../../../content/picture/jpeg/kernels/jpeg-colour.js";
import { transformRow } from "../../../content/picture/jpeg/kernels/jpeg-idct.js";
import { decodeScan, findMarker } from "../../../content/picture/jpeg/kernels/jpeg-scan.js";
import { layOut } from "../../../content/picture/jpeg/layout.js";
import { startScan } from "../../../content/picture/jpeg/scan.js";
import { Tables } from "../../../content/picture/jpeg/tables.js";
import { samplings } from "../jpeg/build.js";
import { assert } from "../../support/harness.js";
import { seeded } from "../../support/random.js";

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

export function* jpegBlocks() {
  const random = seeded(10);
  for (let round = 0; round < 40; round++) {
    const { frame, tables, sampleBytes, storeWords } = randomFrame(random);
    const store = new Int16Array(storeWords),
      largest = random.pick([30, 32767]);
    for (let count = storeWords / random.pick([2, 40]); count > 0; count--) {
      store[random.below(storeWords)] = random.between(-largest, largest);
    }
    const unitRow = random.below(frame[Frame.unitsHigh]),
      out = new Uint8Array(sampleBytes);
    transformRow(frame, tables.words, store, unitRow, out);
    yield out;
    assert.throws(() => transformRow(frame, tables.words, store.slice(1), unitRow, out), RangeError);
  }
}

export function* jpegColour() {
  const random = seeded(11);
  for (let round = 0; round < 60; round++) {
    const { frame, channels, sampleBytes } = randomFrame(random);
    const samples = random.bytes(sampleBytes),
      unitRow = frame[Frame.unitsHigh] - 1;
    const y = Math.max(0, unitRow * frame[Frame.mostDown] * frame[Frame.size] - 1),
      count = frame[Frame.height] - y;
    const out = new Uint8Array(count * frame[Frame.width] * channels);
    colourRows(frame, samples.slice(), unitRow, y, count, out);
    yield out;
    assert.throws(() => colourRows(frame, samples.subarray(1), unitRow, y, count, out), RangeError);
    assert.throws(() => colourRows(frame, samples, unitRow, y, count, out.subarray(1)), RangeError);
  }
}

export function* jpegScans() {
  const random = seeded(12);
  let rowsDone = 0;
  for (let round = 0; round < 72; round++) {
    const mode = round % 6,
      isBand = mode >= Mode.acFirst;
    const { header, frame, tables, sampleBytes, storeWords } = randomFrame(random, isBand ? [1, 2, 4] : undefined);
    const parts = header.components.map((_, plane) => ({ plane, dcId: plane & 1, acId: plane & 1 })).slice(0, isBand ? 1 : 4);
    const scan = new Int32Array(Scan.length);
    startScan(scan, { parts, mode, first: isBand ? 1 : 0, last: 63, shift: random.below(3) }, header, tables, random.pick([0, 0, 0, 2]));
    const bytes = random.bytes(1500, random.pick([64, 255, 256])),
      split = random.below(600);
    const target =
      mode === Mode.streamed ? new Uint8Array(sampleBytes) : new Int16Array(storeWords).fill(mode === Mode.acRefine ? 0x1230 : 0);
    const window = new Uint8Array(Window.length);
    let at = decodeScan(bytes.subarray(0, split), 0, scan, window, frame, tables.words, target);
    if (scan[Scan.status] === Status.hungry) at = decodeScan(bytes, at, scan, window, frame, tables.words, target);
    if (scan[Scan.status] === Status.rowDone) rowsDone++;
    yield [at, scan, target];
    yield [findMarker(bytes, at, scan, window), scan[Scan.marker]];
  }
  assert.ok(rowsDone > 20, `only ${rowsDone} rows were decoded to their end`);
}
