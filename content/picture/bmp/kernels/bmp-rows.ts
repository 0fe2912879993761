// XS hands C only byte views, so each Int32Array goes as its whole buffer.
import "../../../../base/kernels/native.js";

/** Turns `count` stored rows, from `at` on, into grey or RGB over white. */
export function unpackRows(stored: Uint8Array, at: number, count: number, layout: Int32Array, palette: Uint8Array, out: Uint8Array): void {
  native("inkwake_bmp_unpackRows")(stored, at, count, layout.buffer, palette, out);
}

/** Expands RLE4 or RLE8 codes into `row` until a row ends or the bytes do, and returns where it stopped. Runs past the edge are cut. */
export function expandRuns(bytes: Uint8Array, at: number, runs: Int32Array, row: Uint8Array): number {
  return native<number>("inkwake_bmp_expandRuns")(bytes, at, runs.buffer, row);
}
