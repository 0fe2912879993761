// Written by tools/generate/room-fonts.ts.
import { frozen } from "../../base/frozen.js";
import type { Font } from "../kit/fonts.js";

/** They hold only the letters of "Busy" and "Free". */
export const roomFonts: readonly Font[] = frozen([
  { style: "bold 176px Inkwake", size: 176, height: 165, ascent: 127, capHeight: 126, repertoire: "own" },
  { style: "bold 112px Inkwake", size: 112, height: 104, ascent: 80, capHeight: 80, repertoire: "own" },
]);
