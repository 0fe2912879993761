import { Frame, Plane, storedWords } from "../fields.js";

/** For each block size, 4096 times the weight of frequency u in sample x, at [8u + x]. */
const bases = Array.from({ length: 9 }, (_, size) =>
  Int32Array.from({ length: 64 }, (_, index) => {
    const u = index >> 3,
      x = index & 7;
    return u === 0 ? 4096 : Math.round(4096 * Math.SQRT2 * Math.cos(((2 * x + 1) * u * Math.PI) / (2 * size)));
  }),
);
const columns = new Int32Array(64);
const sums = new Int32Array(8);

/**
 * The inverse DCT of a block's lowest `size` by `size` coefficients. Sums wrap at 32 bits, as in C, which only nonsense reaches.
 * The scan twin shares this; on XS its counterpart is not visible to script.
 */
export function transformBlock(
  block: Int16Array,
  tables: Uint16Array,
  plane: number,
  size: number,
  out: Uint8Array,
  at: number,
  stride: number,
): void {
  const basis = bases[size];
  let columnsUsed = 0;
  columns.fill(1 << 7);
  for (let v = 0; v < size; v++) {
    for (let u = 0; u < size; u++) {
      if (block[8 * v + u] === 0) continue;
      const value = Math.imul(block[8 * v + u], tables[64 * plane + 8 * v + u]);
      for (let y = 0; y < size; y++) columns[8 * y + u] += Math.imul(value, basis[8 * v + y]);
      columnsUsed = Math.max(columnsUsed, u + 1);
    }
  }
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) sums[x] = 257 << 18;
    for (let u = 0; u < columnsUsed; u++) {
      const value = columns[8 * y + u] >> 8;
      for (let x = 0; x < size; x++) sums[x] += Math.imul(value, basis[8 * u + x]);
    }
    for (let x = 0; x < size; x++) out[at + y * stride + x] = Math.max(0, Math.min(255, sums[x] >> 19));
  }
}

/** Fills the strips from one row of stored units. */
export function transformRow(frame: Int32Array, tables: Uint16Array, store: Int16Array, unitRow: number, samples: Uint8Array): void {
  const size = frame[Frame.size],
    kept = frame[Frame.kept];
  const block = new Int16Array(64);
  for (let plane = 0; plane < frame[Frame.planeCount]; plane++) {
    const [across, down, stripAt, , storeAt] = frame.subarray(Frame.planes + plane * Plane.length);
    const blocksWide = frame[Frame.unitsWide] * across,
      stride = blocksWide * size;
    let from = storeAt + unitRow * down * blocksWide * storedWords(kept);
    for (let y = 0; y < down; y++) {
      for (let x = 0; x < blocksWide; x++, from += storedWords(kept)) {
        for (let v = 0; v < kept; v++) for (let u = 0; u < kept; u++) block[8 * v + u] = store[from + v * kept + u];
        transformBlock(block, tables, plane, size, samples, stripAt + (1 + y * size) * stride + x * size, stride);
      }
    }
  }
}
