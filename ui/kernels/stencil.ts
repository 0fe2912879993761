// A stencil is one band of a one-bit picture: rows of `width` pixels from row `top`, padded to a byte, 1 for ink.
import "../../base/kernels/native.js";

/** In a path, this in place of x lifts the pen. */
export const penUp = -32768;

/** Draws a path of x, y pairs with a round pen `pen` pixels wide. */
export function strokePath(stencil: Uint8Array, width: number, top: number, rows: number, path: Int16Array, pen: number): void {
  native("inkwake_strokePath")(stencil, width, top, rows, new Uint8Array(path.buffer, path.byteOffset, path.byteLength), pen);
}

/** Draws a square of `side` by `side` cells, one byte each, enlarged to fill `width`, a multiple of `side`. */
export function stampCells(stencil: Uint8Array, width: number, top: number, rows: number, cells: Uint8Array, side: number): void {
  native("inkwake_stampCells")(stencil, width, top, rows, cells, side);
}
