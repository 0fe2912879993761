import type { Align, Box } from "../../../ui/kit/box.js";
import { Drawing } from "../../../ui/kit/drawing.js";
import type { Font } from "../../../ui/kit/fonts.js";
import { iconSet, type IconName } from "../../../ui/kit/icon-set.js";
import { iconSize } from "../../../ui/kit/icon.js";
import type { Sheet } from "../../../ui/kit/sheet.js";
import { wrap } from "../../../ui/kit/wrap.js";

export interface Hand {
  font: Font;
  colour: string;
  lines?: number;
  across?: Align;
  /** The thickness of a line through the text. */
  strike?: number;
}

/** A drawing with wrapped text and icons, for more lines than there is heap for as Labels. Nothing leaves its box. */
export class Lettering extends Drawing {
  readonly #sheet: Sheet;

  constructor(sheet: Sheet) {
    super(sheet);
    this.#sheet = sheet;
  }

  /** Writes a few lines' worth of text at the top of `area`, takes its height off the area, and returns its width. */
  take(area: Box, string: string, { font, colour, lines = 1, across = "start", strike = 0 }: Hand): number {
    const most = Math.min(lines, Math.floor(area.height / font.height));
    const style = this.#sheet.style(font);
    const measure = (part: string): number => style.measure(part).width ?? 0;
    let widest = 0;
    for (const line of most > 0 ? wrap(this.#sheet.printable(string), area.width, most, measure).lines : []) {
      const { x, y, width } = area.takeTop(font.height).place(measure(line), font.height, across);
      if (line !== "") this.text(line, font, colour, x, y);
      this.fill({ x, y: y + font.ascent - Math.round(font.capHeight * 0.45), width, height: strike }, colour);
      widest = Math.max(widest, width);
    }
    return widest;
  }

  /** The largest size that fits, centred. */
  icon(box: Box, name: IconName, colour: string): void {
    const size = iconSize(name, Math.min(box.width, box.height));
    const { x, y } = box.place(size, size);
    const font = { style: `${size}px InkwakeIcons`, height: size } as Font;
    if (size <= Math.min(box.width, box.height)) this.text(iconSet[name].glyph, font, colour, x, y);
  }
}
