import type { Box } from "../../../ui/kit/box.js";
import { fill } from "../../../ui/kit/shapes.js";
import type { Sheet } from "../../../ui/kit/sheet.js";
import { baselineLine, text, textWidth } from "../../../ui/kit/text.js";

/** "Wed 12 Sep" for "Wednesday 12 September". */
export const shortDate = (date: string): string => date.replace(/([A-Za-z]{3})[a-z]+/g, "$1");

/** Adds a title over a rule at the top of `area`, and takes them off it. At the right stands the first of `asides` that fits. */
export function takeHeading(sheet: Sheet, area: Box, title: string, asides: readonly string[]): void {
  const { scale, gap, line, bodyBold, body, caption, muted, accentText, ink } = sheet.theme;
  const isRoomy = scale !== "tiny" && scale !== "small";
  const [font, asideFont] = isRoomy ? [sheet.theme.title, body] : [bodyBold, caption];
  const [words, others] = title ? [title, asides] : [asides[0] ?? "", []];
  if (words === "") return;
  const row = area.takeTop(font.height, isRoomy ? gap >> 1 : 0);
  const room = row.width - textWidth(sheet, words, font) - 2 * gap;
  const aside = others.find((choice) => choice !== "" && textWidth(sheet, choice, asideFont) <= room);
  if (aside) {
    const right = row.takeRight(textWidth(sheet, aside, asideFont), 2 * gap);
    text(sheet, baselineLine(right, asideFont, font), aside, { font: asideFont, colour: muted });
  }
  text(sheet, row, words, { font, colour: accentText });
  fill(sheet, area.takeTop(line, isRoomy ? gap : 2), ink);
}
