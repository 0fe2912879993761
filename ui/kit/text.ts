import { frozen } from "../../base/frozen.js";
import type { Size } from "../../drivers/rotation.js";
import { alignedOffset, Box, type Align } from "./box.js";
import { fonts, type Font } from "./fonts.js";
import type { Sheet } from "./sheet.js";
import { wrap, type Wrapped } from "./wrap.js";

export interface TextOptions {
  /** Default: the theme's body font. */
  font?: Font;
  colour?: string;
  /** The most lines to wrap to, as far as the box is high enough. Default 1. */
  lines?: number;
  across?: Align;
  down?: Align;
}

/** Largest first, for `fitText`. */
export const boldFonts: readonly Font[] = frozen([fonts.bold60, fonts.bold40, fonts.bold28, fonts.bold20, fonts.bold15, fonts.bold12]);
export const regularFonts: readonly Font[] = frozen([fonts.regular28, fonts.regular20, fonts.regular15, fonts.regular12, fonts.regular11]);
export const numeralFonts: readonly Font[] = frozen([
  fonts.numerals280,
  fonts.numerals200,
  fonts.numerals136,
  fonts.numerals88,
  fonts.numerals56,
  ...boldFonts.slice(1),
]);

// More than the largest screen can show of one paragraph, and little enough to copy freely.
const longest = 1500;

function tidy(sheet: Sheet, string: string, font?: Font): string {
  const short = string.length > longest ? `${string.slice(0, longest)}…` : string;
  return font?.repertoire === "own" ? short : sheet.printable(short);
}

/** A display font holds few characters. A line with others is set in the largest text font that is no higher. */
function fontFor(sheet: Sheet, line: string, font: Font): Font {
  if (font.repertoire === "text" || font.repertoire === "own" || sheet.covers(font.repertoire, line)) return font;
  return boldFonts.find(({ repertoire, height }) => repertoire === "text" && height <= font.height) ?? fonts.bold12;
}

/** More characters than this never fit. Piu measures in 16 bits, so longer strings must not reach it. */
const mostCharacters = (width: number, font: Font): number => Math.ceil((6 * width) / font.size) + 1;

const widthOf = (sheet: Sheet, line: string, font: Font): number => sheet.style(font).measure(line).width ?? 0;

function wrapIn(sheet: Sheet, { width, height }: Size, line: string, font: Font, lines: number): Wrapped {
  const most = Math.min(lines, Math.floor(height / font.height));
  return wrap(line, width, most, (part) => widthOf(sheet, part.slice(0, mostCharacters(width, font)), font));
}

/** The width of one line. Of a line far wider than the screen, only a part that is still too wide is measured. */
export function textWidth(sheet: Sheet, string: string, font = sheet.theme.body): number {
  const line = tidy(sheet, string, font).slice(0, mostCharacters(sheet.theme.width, font));
  return widthOf(sheet, line, fontFor(sheet, line, font));
}

/** The height that `text` takes in a box this wide. */
export function textHeight(sheet: Sheet, width: number, string: string, options: TextOptions = {}): number {
  const line = tidy(sheet, string, options.font);
  const font = fontFor(sheet, line, options.font ?? sheet.theme.body);
  return wrapIn(sheet, { width, height: Infinity }, line, font, options.lines ?? 1).lines.length * font.height;
}

/** Adds text that wraps and, where it must, ends in an ellipsis. Returns the box that it covers. */
export function text(sheet: Sheet, box: Box, string: string, options: TextOptions = {}): Box {
  const { colour, across = "start", down = "start" } = options;
  const whole = tidy(sheet, string, options.font);
  const font = fontFor(sheet, whole, options.font ?? sheet.theme.body);
  const { lines } = wrapIn(sheet, box, whole, font, options.lines ?? 1);
  const widths = lines.map((line) => widthOf(sheet, line, font));
  const block = box.place(Math.max(0, ...widths), lines.length * font.height, across, down);
  for (const [index, line] of lines.entries()) {
    const x = box.x + alignedOffset(box.width - widths[index], across);
    const place = sheet.coordinates({ x, y: block.y + index * font.height, width: widths[index], height: font.height });
    if (line !== "") sheet.add(new Label(null, { ...place, string: line, style: sheet.style(font, colour) }));
  }
  return block;
}

/** Adds text at the top of `area` and takes its height and `gap` off the area. Text for which no line is left is skipped. */
export function takeText(sheet: Sheet, area: Box, string: string, options: TextOptions & { gap?: number } = {}): Box {
  const hasRoom = area.height >= (options.font ?? sheet.theme.body).height;
  const block = text(sheet, area, hasRoom ? string : "", { ...options, down: "start" });
  if (block.height > 0) area.takeTop(block.height, options.gap);
  return block;
}

/** The first of `choices` that shows the whole string in `size` without splitting a word; failing that, the last. */
export function fittingFont(sheet: Sheet, size: Size, string: string, choices: readonly Font[] = boldFonts, lines = 1): Font {
  const line = tidy(sheet, string, choices[0]);
  const fits = (font: Font): boolean =>
    font.height <= size.height && fontFor(sheet, line, font) === font && wrapIn(sheet, size, line, font, lines).isWhole;
  return choices.find(fits) ?? choices[choices.length - 1];
}

/** Adds text in the largest of `fonts` (default `boldFonts`) that fits. */
export function fitText(
  sheet: Sheet,
  box: Box,
  string: string,
  options: Omit<TextOptions, "font"> & { fonts?: readonly Font[] } = {},
): Box {
  return text(sheet, box, string, { ...options, font: fittingFont(sheet, box, string, options.fonts, options.lines) });
}

/** The fonts of a list that are no larger than `largest`. */
export const upTo = (choices: readonly Font[], largest: Font): Font[] => choices.filter(({ size }) => size <= largest.size);

/** One line of `font` across `box`, with the middle of its capitals at the box's middle as far as the box allows. */
export function middleLine(box: Box, font: Font): Box {
  const top = ((box.height - font.capHeight) >> 1) - (font.ascent - font.capHeight);
  return new Box(box.x, box.y + Math.max(0, Math.min(top, box.height - font.height)), box.width, font.height);
}

/** One line of `font` across `box`, on the baseline of a line of `beside` at the box's top. */
export function baselineLine(box: Box, font: Font, beside: Font): Box {
  return new Box(box.x, box.y + beside.ascent - font.ascent, box.width, font.height);
}
