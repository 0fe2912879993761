import freetype from "@julusian/freetype2";
import { repertoires, type Repertoire } from "../../../ui/kit/repertoire.js";
import { fontOf, traceGlyph, type BitmapFont, type Glyph } from "./glyph.js";

/** `font` runs the font's own hints, best when they were made for one-bit screens. `auto` is FreeType's. */
export type Hinting = "auto" | "font";

const replacementCharacter = 0xfffd;

export function codePointsOf(repertoire: Repertoire): number[] {
  const pattern = new RegExp(`[${repertoires[repertoire]}]`);
  return Array.from({ length: 0x10000 }, (_, code) => code).filter((code) => pattern.test(String.fromCharCode(code)));
}

/** An empty box as high as a capital. */
function fallbackGlyph(size: number): Glyph {
  const [width, height, stroke] = [0.52, 0.72, 0.06].map((share) => Math.max(1, Math.round(size * share)));
  return traceGlyph(
    { width, height, left: stroke, top: height, advance: width + 2 * stroke },
    (x, y) => Math.min(x, y, width - 1 - x, height - 1 - y) < stroke,
  );
}

/** Hinted one-bit glyphs, `size` pixels to the em. Code points that the file lacks are left out. */
export function rasterise(file: Buffer, size: number, codePoints: readonly number[], hinting: Hinting): BitmapFont {
  const face = freetype.NewMemoryFace(file);
  face.setPixelSizes(0, size);
  const flags = { render: true, monochrome: true, loadTarget: freetype.RenderMode.MONO, forceAutohint: hinting === "auto" };
  const glyphs = new Map<number, Glyph>();
  for (const code of codePoints) {
    if (code === replacementCharacter) {
      glyphs.set(code, fallbackGlyph(size));
    } else if (face.getCharIndex(code)) {
      const { bitmap, bitmapLeft, bitmapTop, metrics } = face.loadChar(code, flags);
      const { width, height, pitch, buffer } = bitmap ?? { width: 0, height: 0, pitch: 0, buffer: [] };
      const frame = { width, height, left: bitmapLeft ?? 0, top: bitmapTop ?? 0, advance: Math.round(metrics.horiAdvance / 64) };
      glyphs.set(
        code,
        traceGlyph(frame, (x, y) => (buffer[y * pitch + (x >> 3)] & (0x80 >> (x & 7))) !== 0),
      );
    }
  }
  return fontOf(glyphs);
}
