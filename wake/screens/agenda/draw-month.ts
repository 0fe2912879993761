import { Box } from "../../../ui/kit/box.js";
import { Drawing } from "../../../ui/kit/drawing.js";
import type { Font } from "../../../ui/kit/fonts.js";
import type { Sheet } from "../../../ui/kit/sheet.js";
import { middleLine, textWidth } from "../../../ui/kit/text.js";

export interface MonthFace {
  /** Of the seven weekdays, in the order of the columns. */
  initials: string;
  /** Where the 1st stands, from 0. */
  firstColumn: number;
  length: number;
  today: number;
}

/** Takes a small calendar of the month off the bottom of `area`. */
export function takeMonth(sheet: Sheet, area: Box, { initials, firstColumn, length, today }: MonthFace): void {
  const { caption, captionBold, ink, muted, accent, onAccent, gap } = sheet.theme;
  const width = Math.floor(area.width / 7);
  const height = Math.min(width, Math.floor(area.height / 15));
  const box = area.takeBottom(height * (1 + Math.ceil((firstColumn + length) / 7)), gap);
  const drawing = new Drawing(sheet);
  const cellAt = (place: number): Box => new Box((place % 7) * width, Math.floor(place / 7) * height, width, height);
  const write = (cell: Box, string: string, font: Font, colour: string): void =>
    drawing.text(string, font, colour, cell.place(textWidth(sheet, string, font), 0).x, middleLine(cell, font).y);
  [...initials].forEach((initial, column) => write(cellAt(column), initial, captionBold, ink));
  for (let day = 1; day <= length; day++) {
    const cell = cellAt(6 + firstColumn + day);
    if (day === today) drawing.fill(cell.place(height, height), accent, height);
    write(cell, String(day), day === today ? captionBold : caption, day === today ? onAccent : muted);
  }
  sheet.paint(box, drawing);
}
