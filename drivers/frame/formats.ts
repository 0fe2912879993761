import { frozen } from "../../base/frozen.js";

/** Commodetto's numbers for the formats that a display takes. In `monochrome`, 1 is white. */
export const pixelFormats = frozen({ monochrome: 3, gray256: 5, rgb565le: 7 } as const);
export type PixelFormat = (typeof pixelFormats)[keyof typeof pixelFormats];

export function bytesOfPixels(format: PixelFormat, count: number): number {
  return format === pixelFormats.monochrome ? (count + 7) >> 3 : format === pixelFormats.gray256 ? count : 2 * count;
}
