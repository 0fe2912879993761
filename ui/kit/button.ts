import type { Port } from "piu/MC";
import { Box } from "./box.js";
import type { Font } from "./fonts.js";
import { iconSet, type IconName } from "./icon-set.js";
import { iconSize, iconStyle } from "./icon.js";
import { Pressable } from "./pressable.js";
import { drawShape } from "./shapes.js";
import type { Sheet } from "./sheet.js";
import { middleLine, textWidth } from "./text.js";
import { ellipsize } from "./wrap.js";

export interface ButtonOptions {
  label?: string;
  icon?: IconName;
  /** `primary` is filled and `plain` has no outline. Default `outlined`. */
  kind?: "outlined" | "primary" | "plain";
  font?: Font;
  onPress: () => void;
}

class Button extends Pressable {
  readonly #sheet: Sheet;
  readonly #kind: ButtonOptions["kind"];
  readonly #font: Font;
  readonly #label: string;
  readonly #icon?: IconName;
  readonly #iconSize: number;

  constructor(sheet: Sheet, box: Box, { label = "", icon, kind, font = sheet.theme.bodyBold, onPress }: ButtonOptions) {
    super(onPress);
    const { gap, line } = sheet.theme;
    this.#sheet = sheet;
    this.#kind = kind;
    this.#font = font;
    this.#icon = icon;
    this.#iconSize = icon ? iconSize(icon, label ? sheet.theme.icon : Math.min(box.width, box.height) * 0.72) : 0;
    const room = box.width - 2 * (line + 1) - (icon ? this.#iconSize + gap : 0);
    this.#label = ellipsize(sheet.printable(label), room, (part) => textWidth(sheet, part, font));
  }

  onDraw(port: Port, _x: number, y: number, _width: number, height: number): void {
    const sheet = this.#sheet;
    const { ink, paper, radius, line, gap } = sheet.theme;
    const isDark = this.isDown !== (this.#kind === "primary");
    const [fill, colour] = isDark ? [ink, paper] : [paper, ink];
    const box = new Box(0, 0, port.width, port.height);
    if (isDark || this.#kind !== "plain") drawShape(port, { y, height }, box, { fill, outline: ink, radius }, line);

    const style = sheet.style(this.#font);
    const labelWidth = style.measure(this.#label).width ?? 0;
    const size = this.#iconSize;
    const face = box.place(size + (size && labelWidth && gap) + labelWidth, box.height);
    if (this.#icon) port.drawString(iconSet[this.#icon].glyph, iconStyle(sheet, size), colour, face.x, (box.height - size) >> 1);
    port.drawString(this.#label, style, colour, face.right - labelWidth, middleLine(box, this.#font).y);
  }
}

/** Adds a button that fills `box`. It inverts under a finger, which repaints only the button. */
export function button(sheet: Sheet, box: Box, options: ButtonOptions): Box {
  sheet.paint(box, new Button(sheet, box, options));
  return box;
}

/** A comfortable width for a button of the theme's `control` height. */
export function buttonWidth(sheet: Sheet, { label, icon, font = sheet.theme.bodyBold }: Partial<ButtonOptions>): number {
  const { gap, control } = sheet.theme;
  return label ? textWidth(sheet, label, font) + (icon ? sheet.theme.icon + gap : 0) + 4 * gap : control;
}
