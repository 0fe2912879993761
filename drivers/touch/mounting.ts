import type { Point, Size } from "../rotation.js";

/** How the sensor lies on the glass. The swap is undone first, so the mirrors name the native glass's axes. */
export interface Mounting {
  swap?: boolean;
  mirrorX?: boolean;
  mirrorY?: boolean;
  /** How many steps the sensor's own X and Y have. One for each pixel by default. */
  range?: Size;
}

function toPixel(step: number, steps: number, pixels: number, isMirrored: boolean | undefined): number | undefined {
  // Some sensors count up to their size inclusive.
  if (step > steps) return undefined;
  const pixel = Math.min(Math.floor(((step + 0.5) * pixels) / steps), pixels - 1);
  return isMirrored ? pixels - 1 - pixel : pixel;
}

/** The native pixel under a point of the sensor, or undefined when there is no such point. */
export function toGlass(raw: Point, glass: Size, { swap, mirrorX, mirrorY, range }: Mounting): Point | undefined {
  const x = toPixel(swap ? raw.y : raw.x, (swap ? range?.height : range?.width) ?? glass.width, glass.width, mirrorX);
  const y = toPixel(swap ? raw.x : raw.y, (swap ? range?.width : range?.height) ?? glass.height, glass.height, mirrorY);
  return x === undefined || y === undefined ? undefined : { x, y };
}
