import { readFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { root } from "../../common/paths.js";
import { traceGlyph, type Glyph } from "./glyph.js";

const { icons } = JSON.parse(readFileSync(join(root, "node_modules/@iconify-json/lucide/icons.json"), "utf8")) as {
  icons: Record<string, { body: string }>;
};

/** Whole pixels, and lighter as the icon grows. */
const strokeFor = (size: number): number => (size <= 16 ? 1 : Math.round(0.8 + size / 22));

/** A Lucide icon in a square of `size` pixels that stands on the baseline. */
export async function lucideGlyph(name: string, size: number): Promise<Glyph> {
  const stroke = strokeFor(size);
  const unit = 24 / size;
  const body = icons[name].body.replaceAll('stroke-width="2"', `stroke-width="${stroke * unit}"`);
  // An odd stroke covers whole pixels only when its middle runs through pixel centres.
  const shift = stroke % 2 === 1 ? unit / 2 : 0;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}" viewBox="${shift} ${shift} 24 24">${body}</svg>`;
  const cover = await sharp(Buffer.from(svg)).extractChannel("alpha").raw().toBuffer();
  return traceGlyph(
    { width: size, height: size, left: 0, top: size, advance: size },
    (x, y) => cover[y * size + x] >= (stroke === 1 ? 108 : 128),
  );
}
