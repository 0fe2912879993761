import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Repertoire } from "../../../ui/kit/repertoire.js";
import { root } from "../../common/paths.js";
import type { BitmapFont } from "./glyph.js";
import { codePointsOf, rasterise } from "./rasterise.js";

export type Weight = "Regular" | "Medium" | "Bold";

const liberation = process.env.LIBERATION ?? "/usr/share/fonts/truetype/liberation2";

/** The kit's typeface. Small sizes are Liberation Sans 2, whose hints were made for one-bit screens; the rest is Roboto. */
export function kitFont(weight: Weight, size: number, repertoire: Repertoire): BitmapFont {
  const isSmall = size < 18;
  const style = `${{ Regular: 400, Medium: 500, Bold: 700 }[weight]}${weight}`;
  const path = isSmall
    ? join(liberation, `LiberationSans-${weight}.ttf`)
    : join(root, `node_modules/@expo-google-fonts/roboto/${style}/Roboto_${style}.ttf`);
  const remedy = isSmall ? "Install Debian's fonts-liberation2, or set LIBERATION to its folder." : "Run npm install.";
  if (!existsSync(path)) throw new Error(`${path} is missing. ${remedy}`);
  const wanted = codePointsOf(repertoire);
  const font = rasterise(readFileSync(path), size, wanted, isSmall ? "font" : "auto");
  const missing = wanted.filter((code) => !font.glyphs.has(code));
  if (missing.length > 0) throw new Error(`${path} lacks ${String.fromCodePoint(...missing)}.`);
  return font;
}
