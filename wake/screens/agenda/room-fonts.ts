// Written by tools/rigs/generate/room-fonts.ts.
import { frozen } from "../../../base/frozen.js";
import type { Font } from "../../../ui/kit/fonts.js";

/** They hold only the letters of "Busy" and "Free". */
export const roomFonts: readonly Font[] = frozen([
  { style: "bold 176px Inkwake", size: 176, height: 165, ascent: 127, capHeight: 126, repertoire: "own" },
  { style: "bold 116px Inkwake", size: 116, height: 109, ascent: 84, capHeight: 83, repertoire: "own" },
  { style: "bold 84px Inkwake", size: 84, height: 79, ascent: 61, capHeight: 60, repertoire: "own" },
]);
