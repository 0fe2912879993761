import type { Inks } from "../inks.js";
import type { FrameReader } from "../panel.js";
import type { Rect } from "../rotation.js";
import { walkOf } from "./driver.js";

/** Whether an area holds only black and white, which greyscale glass can draw with a much shorter waveform. */
export function isTwoTone(picture: FrameReader, area: Rect, { colours, white }: Inks): boolean {
  const codes = colours.map((_, ink) => (ink === 0 || ink === white ? 0 : 1));
  let hasGrey = false;
  // At two pixels to a byte, three native searches find any grey. The even width keeps padding out of it.
  const width = area.width + (area.width % 2);
  picture.read(walkOf({ ...area, width }), { bits: 4, codes }, (bytes) => {
    hasGrey ||= bytes.includes(0x11) || bytes.includes(0x10) || bytes.includes(0x01);
  });
  return !hasGrey;
}
