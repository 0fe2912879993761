// A stencil is one band of a one-bit picture: rows of `width` pixels from row `top`, padded to a byte, 1 for ink.

/** In a path, this in place of x lifts the pen. */
export const penUp = -32768;

function markSpan(stencil: Uint8Array, width: number, row: number, from: number, to: number): void {
  const start = row * ((width + 7) >> 3);
  for (let x = Math.max(0, from); x < Math.min(width, to); x++) stencil[start + (x >> 3)] |= 0x80 >> (x & 7);
}

/** Draws a path of x, y pairs with a round pen `pen` pixels wide. */
export function strokePath(stencil: Uint8Array, width: number, top: number, rows: number, path: Int16Array, pen: number): void {
  if (width < 0 || rows < 0 || ((width + 7) >> 3) * rows > stencil.length) throw new RangeError("The stencil is too small.");
  const dab = (x: number, y: number): void => {
    for (let line = 0; line < pen; line++) {
      const row = y - (pen >> 1) + line - top;
      if (row < 0 || row >= rows) continue;
      let indent = 0;
      while ((pen - 1 - 2 * indent) ** 2 + (pen - 1 - 2 * line) ** 2 > pen * pen - pen) indent++;
      markSpan(stencil, width, row, x - (pen >> 1) + indent, x - (pen >> 1) + pen - indent);
    }
  };
  for (let at = 0; at + 1 < path.length; at += 2) {
    if (path[at] === penUp) continue;
    const from = at > 0 && path[at - 2] !== penUp ? at - 2 : at;
    const [endX, endY] = [path[at], path[at + 1]];
    let [x, y] = [path[from], path[from + 1]];
    if (Math.max(y, endY) + pen < top || Math.min(y, endY) - pen >= top + rows) continue;
    const [across, down] = [Math.abs(endX - x), Math.abs(endY - y)];
    let error = across - down;
    for (dab(x, y); x !== endX || y !== endY; dab(x, y)) {
      const twice = 2 * error;
      if (twice >= -down) [error, x] = [error - down, x + Math.sign(endX - x)];
      if (twice <= across) [error, y] = [error + across, y + Math.sign(endY - y)];
    }
  }
}

/** Draws a square of `side` by `side` cells, one byte each, enlarged to fill `width`, a multiple of `side`. */
export function stampCells(stencil: Uint8Array, width: number, top: number, rows: number, cells: Uint8Array, side: number): void {
  if (width < 0 || rows < 0 || ((width + 7) >> 3) * rows > stencil.length) throw new RangeError("The stencil is too small.");
  if (side < 1 || side > width || side * side > cells.length) throw new RangeError("The cells do not fit.");
  const scale = Math.floor(width / side);
  for (let row = Math.max(0, -top); row < rows && top + row < side * scale; row++) {
    const start = Math.floor((top + row) / scale) * side;
    for (let cell = 0; cell < side; cell++) if (cells[start + cell]) markSpan(stencil, width, row, cell * scale, (cell + 1) * scale);
  }
}
