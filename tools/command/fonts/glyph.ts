/** A black-and-white shape and where it sits. */
export interface Glyph {
  width: number;
  height: number;
  /** One byte a pixel, 1 for ink. */
  pixels: Uint8Array;
  /** From the pen to the left column, and from the baseline up to the top row. */
  left: number;
  top: number;
  advance: number;
}

/** Glyphs by code point. Every glyph lies between `ascent` above the baseline and `descent` below it. */
export interface BitmapFont {
  glyphs: Map<number, Glyph>;
  ascent: number;
  descent: number;
}

/** Makes a glyph from `isInk`, without the blank rows and columns around it. */
export function traceGlyph(frame: Omit<Glyph, "pixels">, isInk: (x: number, y: number) => boolean): Glyph {
  let [left, right, top, bottom] = [frame.width, -1, frame.height, -1];
  for (let y = 0; y < frame.height; y++) {
    for (let x = 0; x < frame.width; x++) {
      if (isInk(x, y)) [left, right, top, bottom] = [Math.min(left, x), Math.max(right, x), Math.min(top, y), y];
    }
  }
  if (right < 0) return { width: 0, height: 0, pixels: new Uint8Array(), left: 0, top: 0, advance: frame.advance };
  const [width, height] = [right - left + 1, bottom - top + 1];
  const pixels = Uint8Array.from({ length: width * height }, (_, at) => Number(isInk(left + (at % width), top + Math.floor(at / width))));
  return { width, height, pixels, left: frame.left + left, top: frame.top - top, advance: frame.advance };
}

/** The line is as high as the ink: Piu repaints a label only within its bounds. */
export function fontOf(glyphs: Map<number, Glyph>): BitmapFont {
  const all = [...glyphs.values()];
  return {
    glyphs,
    ascent: all.reduce((most, { top }) => Math.max(most, top), 0),
    descent: all.reduce((most, { top, height }) => Math.max(most, height - top), 0),
  };
}
