import { frozen } from "../../base/frozen.js";
import { nearest } from "../../base/nearest.js";
import type { DecoderOptions } from "./decoder.js";

export const fits = frozen(["contain", "cover", "none"] as const);
export const dithers = frozen(["floyd-steinberg", "atkinson", "ordered", "none"] as const);
export type Fit = (typeof fits)[number];
export type Dither = (typeof dithers)[number];

const leastGamma = 0.1;
const mostGamma = 10;

export interface PictureOptions extends DecoderOptions {
  /** Default `contain`. */
  fit?: Fit;
  /** Default `floyd-steinberg`. */
  dither?: Dither;
  /** Above 1 lightens the middle tones and below 1 darkens them. Default 1. */
  gamma?: number;
}

function checkName(what: string, name: string | undefined, names: readonly string[]): void {
  if (name !== undefined && !names.includes(name)) {
    throw new RangeError(`There is no ${what} "${name}". Did you mean "${nearest(name, names)}"?`);
  }
}

export function checkOptions({ fit, dither, gamma = 1 }: PictureOptions): void {
  checkName("fit", fit, fits);
  checkName("dither", dither, dithers);
  if (!(gamma >= leastGamma && gamma <= mostGamma)) throw new RangeError(`Gamma must be from ${leastGamma} to ${mostGamma}, not ${gamma}.`);
}
