// XS hands C only byte views, so each wider array goes as its whole buffer.
export function findMarker(bytes: Uint8Array, at: number, scan: Int32Array, window: Uint8Array): number {
  return native<number>("inkwake_jpeg_findMarker")(bytes, at, scan.buffer, window);
}

export function decodeScan(
  bytes: Uint8Array,
  at: number,
  scan: Int32Array,
  window: Uint8Array,
  frame: Int32Array,
  tables: Uint16Array,
  target: Uint8Array | Int16Array,
): number {
  return native<number>("inkwake_jpeg_decodeScan")(bytes, at, scan.buffer, window, frame.buffer, tables.buffer, target.buffer);
}
