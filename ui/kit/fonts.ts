// Written by tools/rigs/generate/fonts.ts.
import { frozen } from "../../base/frozen.js";
import type { Repertoire } from "./repertoire.js";

export interface Font {
  /** What a Piu Style calls it. */
  readonly style: string;
  readonly size: number;
  /** Of one line, which holds every accent and descender. */
  readonly height: number;
  /** From the top of the line to the baseline. */
  readonly ascent: number;
  /** Of digits and capitals. */
  readonly capHeight: number;
  /** Text in an "own" font is drawn as it is given. */
  readonly repertoire: Repertoire | "own";
}

export const fonts = frozen({
  regular11: { style: "11px Inkwake", size: 11, height: 14, ascent: 11, capHeight: 8, repertoire: "text" },
  regular12: { style: "12px Inkwake", size: 12, height: 15, ascent: 12, capHeight: 9, repertoire: "text" },
  regular15: { style: "15px Inkwake", size: 15, height: 18, ascent: 14, capHeight: 11, repertoire: "text" },
  regular20: { style: "20px Inkwake", size: 20, height: 25, ascent: 20, capHeight: 15, repertoire: "text" },
  regular28: { style: "28px Inkwake", size: 28, height: 34, ascent: 27, capHeight: 20, repertoire: "text" },
  bold12: { style: "bold 12px Inkwake", size: 12, height: 16, ascent: 13, capHeight: 9, repertoire: "text" },
  bold15: { style: "bold 15px Inkwake", size: 15, height: 20, ascent: 16, capHeight: 11, repertoire: "text" },
  bold20: { style: "bold 20px Inkwake", size: 20, height: 25, ascent: 20, capHeight: 15, repertoire: "text" },
  bold28: { style: "bold 28px Inkwake", size: 28, height: 33, ascent: 26, capHeight: 20, repertoire: "text" },
  bold40: { style: "bold 40px Inkwake", size: 40, height: 49, ascent: 39, capHeight: 29, repertoire: "text" },
  bold60: { style: "bold 60px Inkwake", size: 60, height: 69, ascent: 56, capHeight: 42, repertoire: "latin" },
  numerals56: { style: "500 56px Inkwake", size: 56, height: 42, ascent: 41, capHeight: 40, repertoire: "numerals" },
  numerals88: { style: "500 88px Inkwake", size: 88, height: 64, ascent: 63, capHeight: 62, repertoire: "numerals" },
  numerals136: { style: "500 136px Inkwake", size: 136, height: 99, ascent: 98, capHeight: 97, repertoire: "numerals" },
  numerals200: { style: "500 200px Inkwake", size: 200, height: 147, ascent: 145, capHeight: 143, repertoire: "numerals" },
  numerals280: { style: "500 280px Inkwake", size: 280, height: 205, ascent: 202, capHeight: 200, repertoire: "numerals" },
} satisfies Record<string, Font>);
