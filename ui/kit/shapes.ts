import type { Port } from "piu/MC";
import type { Rect } from "../../drivers/rotation.js";
import { Box } from "./box.js";
import type { Sheet } from "./sheet.js";

/** The rows of a port that are being drawn. */
export interface Band {
  y: number;
  height: number;
}

export interface Look {
  fill: string;
  outline?: string;
  /** Half the height makes a pill, or of a square a disc. */
  radius?: number;
}

/** Fills a rounded rectangle from `onDraw`, with one command for each run of equal rows in the band. */
export function fillRounded(port: Port, band: Band, colour: string, { x, y, width, height }: Rect, radius: number): void {
  const round = Math.max(0, Math.min(radius, width / 2, height / 2));
  const indentAt = (row: number): number => {
    const rise = round - Math.min(row, height - 1 - row) - 0.5;
    return rise > 0 ? Math.round(round - Math.sqrt(round * round - rise * rise)) : 0;
  };
  const end = Math.min(height, band.y + band.height - y);
  for (let row = Math.max(0, band.y - y); row < end;) {
    const indent = indentAt(row);
    let next = indent === 0 ? Math.max(row + 1, height - Math.ceil(round)) : row + 1;
    while (next < end && indentAt(next) === indent) next++;
    port.fillColor(colour, x + indent, y + row, width - 2 * indent, next - row);
    row = next;
  }
}

export function drawShape(port: Port, band: Band, box: Box, { fill, outline = fill, radius = 0 }: Look, line: number): void {
  fillRounded(port, band, outline, box, radius);
  if (fill !== outline) fillRounded(port, band, fill, box.inset(line), radius - line);
}

/** Adds a filled rectangle. Other parts may lie on it. */
export function fill(sheet: Sheet, box: Box, colour = sheet.theme.ink): Box {
  sheet.add(new Content(null, { ...sheet.coordinates(box), name: "backdrop", skin: sheet.skin(colour) }));
  return box;
}

/** Adds a rounded rectangle, pill or disc. Other parts may lie on it. */
export function shape(sheet: Sheet, box: Box, look: Look): Box {
  const own = new Box(0, 0, box.width, box.height);
  const port = sheet.paint(box, { onDraw: (port, _x, y, _width, height) => drawShape(port, { y, height }, own, look, sheet.theme.line) });
  port.name = "backdrop";
  return box;
}

/** Adds a hairline at the top of `area` and takes it and `gap` off the area. */
export function takeRule(sheet: Sheet, area: Box, gap = sheet.theme.gap, thickness = 1): void {
  fill(sheet, area.takeTop(thickness, gap), thickness > 1 ? sheet.theme.ink : sheet.theme.muted);
}
