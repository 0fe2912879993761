import type { Align, Box } from "./box.js";
import type { Sheet } from "./sheet.js";
import { Stencil } from "./stencil.js";

export interface QrOptions {
  across?: Align;
  down?: Align;
  /** Cells of white to keep on each side, inside the box. Default 2; give 0 where the space around is white already. */
  quiet?: number;
}

// 77 cells a side and 412 bytes of text. It bounds the memory that a code takes.
const maxVersion = 15;

/** Adds a QR code with the largest whole cells that fit, and returns its square. Returns undefined if it cannot fit. */
export function qrCode(sheet: Sheet, box: Box, input: string, { across, down, quiet = 2 }: QrOptions = {}): Box | undefined {
  let code;
  try {
    code = sheet.scene.sdk.qrCode({ input, maxVersion });
  } catch {
    return undefined;
  }
  const side = code.size;
  const scale = Math.floor(Math.min(box.width, box.height) / (side + 2 * quiet));
  if (scale < 1) return undefined;
  const square = box.inset(quiet * scale).place(side * scale, side * scale, across, down);
  const cells = new Uint8Array(code);
  const stencil = new Stencil(sheet, square.width);
  sheet.paint(square, { onDraw: (port, _x, y, _width, height) => stencil.stamp(port, { y, height }, sheet.theme.ink, cells, side) });
  return square;
}
