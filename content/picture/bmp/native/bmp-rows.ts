// XS hands C only byte views, so each Int32Array goes as its whole buffer.
export function unpackRows(stored: Uint8Array, at: number, count: number, layout: Int32Array, palette: Uint8Array, out: Uint8Array): void {
  native("inkwake_bmp_unpackRows")(stored, at, count, layout.buffer, palette, out);
}

export function expandRuns(bytes: Uint8Array, at: number, runs: Int32Array, row: Uint8Array): number {
  return native<number>("inkwake_bmp_expandRuns")(bytes, at, runs.buffer, row);
}
