import type { Style } from "piu/MC";
import type { Align, Box } from "./box.js";
import { iconSet, iconSizes, type IconName } from "./icon-set.js";
import type { Sheet } from "./sheet.js";

export interface IconOptions {
  colour?: string;
  across?: Align;
  down?: Align;
}

/** The largest size of this icon that is at most `room` pixels; failing that, the smallest. */
export function iconSize(name: IconName, room: number): number {
  return iconSizes.findLast((size) => size <= Math.min(room, iconSet[name].largest)) ?? iconSizes[0];
}

export function iconStyle(sheet: Sheet, size: number, colour?: string): Style {
  return sheet.style({ style: `${size}px InkwakeIcons` }, colour);
}

/** Adds an icon in the largest size that fits, centred unless told. Returns its square. */
export function icon(sheet: Sheet, box: Box, name: IconName, { colour, across, down }: IconOptions = {}): Box {
  const size = iconSize(name, Math.min(box.width, box.height));
  const square = box.place(size, size, across, down);
  sheet.add(new Label(null, { ...sheet.coordinates(square), string: iconSet[name].glyph, style: iconStyle(sheet, size, colour) }));
  return square;
}
