export function colourRows(frame: Int32Array, samples: Uint8Array, unitRow: number, y: number, count: number, out: Uint8Array): void {
  native("inkwake_jpeg_colourRows")(frame.buffer, samples, unitRow, y, count, out);
}
