import "../../../../base/kernels/native.js";

/** Turns `count` rows from `y` on into grey or RGB. The strips hold row `unitRow` of units. */
export function colourRows(frame: Int32Array, samples: Uint8Array, unitRow: number, y: number, count: number, out: Uint8Array): void {
  native("inkwake_jpeg_colourRows")(frame.buffer, samples, unitRow, y, count, out);
}
