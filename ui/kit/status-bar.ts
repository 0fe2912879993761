import { Box } from "./box.js";
import { fill, shape } from "./shapes.js";
import type { Sheet } from "./sheet.js";
import { text, textWidth } from "./text.js";

/** At or under this, the battery is drawn in the accent colour. */
const lowPercent = 15;

function battery(sheet: Sheet, box: Box, percent: number): void {
  const { ink, paper, accentText } = sheet.theme;
  const stroke = box.height >= 14 ? 2 : 1;
  const colour = percent <= lowPercent ? accentText : ink;
  const tip = box.takeRight(stroke + 1).place(stroke + 1, box.height - 2 * Math.round(box.height * 0.3));
  const inside = box.inset(stroke);
  const charge = inside.inset(1);
  fill(sheet, tip, colour);
  fill(sheet, box, colour);
  fill(sheet, inside, paper);
  fill(sheet, charge.takeLeft(Math.ceil((charge.width * percent) / 100)), colour);
}

/** Four bars; those that the signal does not reach are stubs. */
function signal(sheet: Sheet, box: Box, rssi: number, gap: number): void {
  const thresholds = [-Infinity, -78, -67, -56];
  for (const [index, bar] of box.columns(thresholds.length, gap).entries()) {
    fill(sheet, bar.takeBottom(rssi >= thresholds[index] ? (box.height * (index + 1)) / thresholds.length : 1));
  }
}

function pageDots(sheet: Sheet, box: Box, current: number, count: number): void {
  const { ink, paper } = sheet.theme;
  for (const [index, dot] of box.columns(count, box.height >> 1).entries()) {
    shape(sheet, dot, { fill: index === current ? ink : paper, outline: ink, radius: box.height / 2 });
  }
}

/**
 * Adds the scene's status in one line of small print: a note and the last update at the left; page, signal and battery
 * at the right. Words are dropped as the room runs out. Returns whether there was anything to tell.
 */
export function statusBar(sheet: Sheet, box: Box, note = ""): boolean {
  const { caption: font, muted: colour, gap } = sheet.theme;
  const { batteryPercent, rssi, updated, page } = sheet.scene.status;
  const before = sheet.container.length;
  const rest = box.inset(0);
  const space = gap + 2;
  const high = font.capHeight;
  const takeSymbol = (width: number, height = high): Box =>
    new Box(rest.takeRight(width, space).x, rest.y + font.ascent - ((high + height) >> 1), width, height);
  const widthOf = (string: string): number => textWidth(sheet, string, font);

  if (batteryPercent !== undefined) battery(sheet, takeSymbol(2 * high + 1), Math.max(0, Math.min(100, batteryPercent)));
  if (rssi !== undefined) {
    const [bar, between] = [Math.round(high / 4), high >= 14 ? 2 : 1];
    signal(sheet, takeSymbol(4 * bar + 3 * between), rssi, between);
  }
  if (page && page.count > 1) {
    const dot = high - 2;
    const dotsWidth = page.count * (dot + (dot >> 1)) - (dot >> 1);
    const fraction = `${page.index + 1}/${page.count}`;
    if (page.count <= 8 && dotsWidth <= box.width / 4) pageDots(sheet, takeSymbol(dotsWidth, dot), page.index, page.count);
    else text(sheet, rest.takeRight(widthOf(fraction), space), fraction, { font, colour });
  }

  const join = (time = ""): string => [note, time].filter((part) => part !== "").join(" · ");
  const wordings = [join(updated && `Updated ${updated}`), join(updated), note, updated ?? ""];
  text(sheet, rest, wordings.find((words) => words !== "" && widthOf(words) <= rest.width) ?? note, { font, colour });
  return sheet.container.length > before;
}
