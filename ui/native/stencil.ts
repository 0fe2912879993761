export const penUp = -32768;

export function strokePath(stencil: Uint8Array, width: number, top: number, rows: number, path: Int16Array, pen: number): void {
  native("inkwake_strokePath")(stencil, width, top, rows, new Uint8Array(path.buffer, path.byteOffset, path.byteLength), pen);
}

export function stampCells(stencil: Uint8Array, width: number, top: number, rows: number, cells: Uint8Array, side: number): void {
  native("inkwake_stampCells")(stencil, width, top, rows, cells, side);
}
