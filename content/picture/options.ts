import { frozen } from "../../base/frozen.js";

export const fits = frozen(["contain", "cover", "none"] as const);
export const dithers = frozen(["floyd-steinberg", "atkinson", "ordered", "none"] as const);
export type Fit = (typeof fits)[number];
export type Dither = (typeof dithers)[number];

export interface PictureOptions {
  /** Default `contain`. */
  fit?: Fit;
  /** Default `floyd-steinberg`. */
  dither?: Dither;
  /** Above 1 lightens the middle tones and below 1 darkens them. Default 1. */
  gamma?: number;
  /** What may be allocated for a picture that needs a whole frame: the board's PSRAM, or 0. */
  spareBytes: number;
}
