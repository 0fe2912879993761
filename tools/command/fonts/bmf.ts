// Writes the two forms of BMFont that Piu reads: a table with a one-bit atlas, or one file of run-length glyphs.
import type { BitmapFont, Glyph } from "./glyph.js";

export type Files = Map<string, Buffer>;

const recordBytes = 20;
const headerBytes = 52;
// Commodetto's search looks at one record past the last, and its blitters read whole words.
const guard = Buffer.alloc(4);

const shapeOf = ({ width, pixels }: Glyph): string => `${width} ${Buffer.from(pixels).toString("latin1")}`;

/** Latin, Greek and Cyrillic share many shapes; each is stored once. */
function distinctShapes(font: BitmapFont): Glyph[] {
  return [...new Map([...font.glyphs.values()].map((glyph) => [shapeOf(glyph), glyph])).values()];
}

/** `place` gives the word that says where a glyph's pixels are, from the offset of its record. */
function table(font: BitmapFont, version: 3 | 4, place: (glyph: Glyph, recordAt: number) => number): Buffer {
  const glyphs = [...font.glyphs].sort(([a], [b]) => a - b);
  const bytes = Buffer.alloc(headerBytes + glyphs.length * recordBytes);
  bytes.write(`BMF${String.fromCharCode(version)}`);
  // The blocks: info, common, pages, characters. Commodetto skips the first and third; their lengths align the records.
  const [info, common, pages, characters] = [4, 22, 42, 47];
  for (const [index, [at, end]] of [
    [info, common],
    [common, pages],
    [pages, characters],
    [characters, bytes.length],
  ].entries()) {
    bytes[at] = index + 1;
    bytes.writeUInt32LE(end - at - 5, at + 1);
  }
  bytes.writeUInt16LE(font.ascent + font.descent, common + 5);
  bytes.writeUInt16LE(font.ascent, common + 7);
  bytes.writeUInt16LE(1, common + 13);
  for (const [index, [code, glyph]] of glyphs.entries()) {
    if (glyph.advance > 255) {
      throw new RangeError(`"${String.fromCodePoint(code)}" is ${glyph.advance} pixels wide, and Piu measures up to 255.`);
    }
    const at = headerBytes + index * recordBytes;
    bytes.writeUInt32LE(code, at);
    bytes.writeUInt32LE(place(glyph, at), at + 4);
    const fields = [glyph.width, glyph.height, glyph.left, font.ascent - glyph.top, glyph.advance];
    for (const [field, value] of fields.entries()) bytes.writeInt16LE(value, at + 8 + 2 * field);
  }
  return Buffer.concat([bytes, guard]);
}

function withAtlas(name: string, font: BitmapFont): Files {
  const width = 512;
  const places = new Map<string, { x: number; y: number }>();
  const shapes = distinctShapes(font).sort((a, b) => b.height - a.height);
  let [x, y, height] = [0, 0, 0];
  for (const glyph of shapes) {
    if (x + glyph.width > width) [x, y] = [0, height];
    places.set(shapeOf(glyph), { x, y });
    x += glyph.width;
    height = Math.max(height, y + glyph.height);
  }
  if (height > 0x7fff) return withRuns(name, font);

  const placeOf = (glyph: Glyph): { x: number; y: number } => places.get(shapeOf(glyph)) ?? { x: 0, y: 0 };
  const rows = Buffer.alloc((width / 8) * height);
  for (const glyph of shapes) {
    const place = placeOf(glyph);
    for (const [index, ink] of glyph.pixels.entries()) {
      const bit = (place.y + Math.floor(index / glyph.width)) * width + place.x + (index % glyph.width);
      rows[bit >> 3] |= ink << (7 - (bit & 7));
    }
  }
  const monochrome = 3;
  const header = Buffer.from([...Buffer.from("md"), 0, monochrome, width >> 8, width, height >> 8, height]);
  return new Map([
    [`${name}.fnt`, table(font, 3, (glyph) => placeOf(glyph).x + placeOf(glyph).y * 0x10000)],
    [`${name}-alpha.bm4`, Buffer.concat([header, rows, guard])],
  ]);
}

/** Nibbles, low first: 0nnn skips n + 2 pixels, 10nn inks n + 2, and 1100 quotes one pixel (0 ink, 15 clear). */
function runsOf({ width, height, pixels }: Glyph): Buffer {
  const nibbles: number[] = [];
  for (let y = 0; y < height; y++) {
    const row = pixels.subarray(y * width, (y + 1) * width);
    for (let x = 0; x < width;) {
      const ink = row[x];
      const next = row.indexOf(1 - ink, x);
      const run = (next < 0 ? width : next) - x;
      const longest = ink ? 5 : 9;
      const step = run === longest + 1 ? longest - 1 : Math.min(run, longest);
      if (step === 1) nibbles.push(0b1100, ink ? 0 : 15);
      else nibbles.push((ink ? 0b1000 : 0) | (step - 2));
      x += step;
    }
  }
  return Buffer.from(Array.from({ length: Math.ceil(nibbles.length / 2) }, (_, at) => nibbles[2 * at] | (nibbles[2 * at + 1] << 4)));
}

function withRuns(name: string, font: BitmapFont): Files {
  const offsets = new Map<string, number>();
  let end = headerBytes + font.glyphs.size * recordBytes + guard.length;
  const runs = distinctShapes(font).map((glyph) => {
    const bytes = runsOf(glyph);
    offsets.set(shapeOf(glyph), end);
    end += bytes.length;
    return bytes;
  });
  const records = table(font, 4, (glyph, recordAt) => (offsets.get(shapeOf(glyph)) ?? end) - recordAt);
  return new Map([[`${name}.bf4`, Buffer.concat([records, ...runs, guard])]]);
}

export const bytesIn = (files: Files): number => [...files.values()].reduce((sum, { length }) => sum + length, 0);

/** The smaller of the two forms. Piu finds `bold 20px Sans` under the name `Sans-Bold-20`. */
export function encodeFont(name: string, font: BitmapFont): Files {
  const [atlas, runs] = [withAtlas(name, font), withRuns(name, font)];
  return bytesIn(atlas) < bytesIn(runs) ? atlas : runs;
}
