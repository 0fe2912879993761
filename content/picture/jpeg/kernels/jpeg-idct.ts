import "../../../../base/kernels/native.js";

/** Fills the strips from one row of stored units. */
export function transformRow(frame: Int32Array, tables: Uint16Array, store: Int16Array, unitRow: number, samples: Uint8Array): void {
  native("inkwake_jpeg_transformRow")(frame.buffer, tables.buffer, store.buffer, unitRow, samples);
}
