import { Box } from "./box.js";
import { Drawing } from "./drawing.js";
import type { Sheet } from "./sheet.js";
import { text, textWidth } from "./text.js";
import type { Theme } from "./theme.js";

/** At or under this, the battery is drawn in the accent colour. */
const lowPercent = 15;

function battery(drawing: Drawing, { ink, paper, accentText }: Theme, box: Box, percent: number): void {
  const stroke = box.height >= 14 ? 2 : 1;
  const colour = percent <= lowPercent ? accentText : ink;
  drawing.fill(box.takeRight(stroke + 1).inset(0, Math.round(box.height * 0.3)), colour);
  drawing.fill(box, colour, stroke + 1);
  drawing.fill(box.inset(stroke), paper);
  const charge = box.inset(stroke + 1);
  drawing.fill(charge.takeLeft(Math.ceil((charge.width * percent) / 100)), colour);
}

/** Four bars; those that the signal does not reach are stubs. */
function signal(drawing: Drawing, { ink }: Theme, box: Box, rssi: number, gap: number): void {
  const thresholds = [-Infinity, -78, -67, -56];
  for (const [index, bar] of box.columns(thresholds.length, gap).entries()) {
    drawing.fill(bar.takeBottom(rssi >= thresholds[index] ? (box.height * (index + 2)) / (thresholds.length + 1) : 1), ink);
  }
}

function pageDots(drawing: Drawing, { ink, paper }: Theme, box: Box, current: number, count: number): void {
  for (const [index, dot] of box.columns(count, box.height >> 1).entries()) {
    drawing.fill(dot, ink, box.height);
    if (index !== current) drawing.fill(dot.inset(box.height > 10 ? 2 : 1), paper, box.height);
  }
}

/** Adds page, signal and battery at the right of `bar` and takes them off it. */
function takeSymbols(sheet: Sheet, bar: Box): void {
  const { theme } = sheet;
  const { caption: font, muted, gap } = theme;
  const { batteryPercent, rssi, page } = sheet.scene.status;
  const high = font.capHeight;
  const dot = (high - 2) | 1;
  const [stem, between] = [Math.round(high / 4), high >= 14 ? 2 : 1];
  const drawing = new Drawing(sheet);
  const parts: [width: number, draw: (box: Box) => void][] = [];

  if (page && page.count > 1) {
    const dotsWidth = page.count * (dot + (dot >> 1)) - (dot >> 1);
    const fraction = `${page.index + 1}/${page.count}`;
    parts.push(
      page.count <= 8 && dotsWidth <= bar.width / 4
        ? [dotsWidth, (box) => pageDots(drawing, theme, box.place(box.width, dot), page.index, page.count)]
        : [textWidth(sheet, fraction, font), (box) => drawing.text(fraction, font, muted, box.x, 0)],
    );
  }
  if (rssi !== undefined) parts.push([4 * stem + 3 * between, (box) => signal(drawing, theme, box, rssi, between)]);
  if (batteryPercent !== undefined) {
    parts.push([2 * high + 1, (box) => battery(drawing, theme, box, Math.max(0, Math.min(100, batteryPercent)))]);
  }

  const space = gap + 2;
  const total = (): number => parts.reduce((sum, [width]) => sum + width + space, -space);
  while (total() > bar.width) parts.shift();
  if (parts.length === 0) return;
  const row = new Box(0, font.ascent - high, total(), high);
  for (const [width, draw] of parts) draw(row.takeLeft(width, space));
  sheet.paint(bar.takeRight(total(), space), drawing);
}

/**
 * Adds the scene's status in one line of small print: a note and the last update at the left; page, signal and battery
 * at the right. Words are dropped as the room runs out. Returns whether there was anything to tell.
 */
export function statusBar(sheet: Sheet, box: Box, note = "", showsUpdated = true): boolean {
  const { caption: font, muted: colour } = sheet.theme;
  const updated = (showsUpdated && sheet.scene.status.updated) || "";
  const before = sheet.container.length;
  const rest = box.inset(0);
  takeSymbols(sheet, rest);
  const withNote = (time: string): string => [note, time].filter((part) => part !== "").join(" · ");
  const wordings = [withNote(updated && `Updated ${updated}`), withNote(updated)];
  text(sheet, rest, wordings.find((words) => textWidth(sheet, words, font) <= rest.width) ?? note, { font, colour });
  return sheet.container.length > before;
}
