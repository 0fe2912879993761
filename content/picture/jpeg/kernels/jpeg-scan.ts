// XS hands C only byte views, so each wider array goes as its whole buffer.
import "../../../../base/kernels/native.js";

/** Skips to the next marker that is not a restart, leaves it in `scan`, and returns where it stopped. */
export function findMarker(bytes: Uint8Array, at: number, scan: Int32Array, window: Uint8Array): number {
  return native<number>("inkwake_jpeg_findMarker")(bytes, at, scan.buffer, window);
}

/**
 * Decodes to the end of a row of units, into the strips or the store, and returns where in `bytes` it stopped; `scan` says why.
 * A block is begun only when all of it must be in the window, so the file may be split anywhere.
 */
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
