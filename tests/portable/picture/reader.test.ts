import { dithers, fits } from "../../../content/picture/options.js";
import { blackWhite, sevenColours, sixteenGreys } from "../../../drivers/inks.js";
import { assert, test } from "../../support/harness.js";
import { seeded } from "../../support/random.js";
import { everyInks, read, TestCanvas } from "./canvas.js";
import { ascii, chunk, gzip, join, png, randomPng, zlib } from "./files.js";
import { damaged } from "./streams.js";

const small = () => new TestCanvas(4, 1, sixteenGreys);
const dot = png({ width: 1, height: 1 }, [[0, 0]]);

/** The inks shown, or the error. A failure must leave the canvas untouched. */
function outcome(inks, file, options, pieceLength) {
  const canvas = new TestCanvas(11, 7, inks);
  try {
    return read(canvas, file, options, pieceLength).join("");
  } catch (error) {
    assert.equal(canvas.shown, undefined);
    assert.match(String(error), /^Error: The .*\.$/);
    return error.message;
  } finally {
    assert.equal(canvas.openWriters, 0);
  }
}

test("the result depends neither on how the bytes are split nor on a wrapper", () => {
  const random = seeded(1);
  for (let round = 0; round < 40; round++) {
    const [file, inks, options] = [randomPng(random), random.pick(everyInks), { fit: random.pick(fits), dither: random.pick(dithers) }];
    const whole = outcome(inks, file, options);
    assert.match(whole, /^\d+$/);
    const longest = random.pick([1, 7, 100]);
    assert.equal(
      outcome(inks, random.pick([join, zlib, gzip])(file), options, () => random.between(1, longest)),
      whole,
    );
  }
});

test("a damaged file gets the same sentence however it is split, and never reaches the canvas", () => {
  const random = seeded(2);
  for (let round = 0; round < 200; round++) {
    const [sound, inks] = [randomPng(random), random.pick(everyInks)];
    const file = damaged(random, random.pick([join, zlib, gzip])(sound));
    const whole = outcome(inks, file);
    if (!whole.startsWith("The")) assert.equal(whole, outcome(inks, sound));
    assert.equal(
      outcome(inks, file, {}, () => random.between(1, 60)),
      whole,
    );
  }
});

test("a paletted PNG in the panel's inks is unchanged in any palette order and at any width", () => {
  const random = seeded(3);
  for (const inks of everyInks) {
    for (const [width, isReversed] of [
      [16, false],
      [16, true],
      [13, false],
      [13, true],
    ]) {
      const order = inks.colours.map((_, ink) => (isReversed ? inks.colours.length - 1 - ink : ink));
      const indexes = random.bytes(width * 3, order.length);
      const rows = [0, 1, 2].map(() => new Uint8Array(1 + ((width * inks.bits + 7) >> 3)));
      indexes.forEach((index, at) => {
        const bit = (at % width) * inks.bits;
        rows[Math.floor(at / width)][1 + (bit >> 3)] |= index << (8 - inks.bits - (bit & 7));
      });
      const before = [
        chunk(
          "PLTE",
          order.flatMap((ink) => [16, 8, 0].map((shift) => inks.colours[ink] >> shift)),
        ),
      ];
      const file = png({ width, height: 3, depth: inks.bits, colourType: 3, before }, rows);
      assert.deepEqual(
        read(new TestCanvas(width, 3, inks), file),
        indexes.map((index) => order[index]),
      );
    }
  }
});

test("transparency of every kind lies over white", () => {
  const shown = (header, row) => Array.from(read(small(), png({ width: 4, height: 1, ...header }, [[0, ...row]]), { dither: "none" }));
  assert.deepEqual(shown({ colourType: 4 }, [0, 0, 0, 85, 0, 255, 34, 255]), [15, 10, 0, 2]);
  assert.deepEqual(shown({ depth: 2, before: [chunk("tRNS", [0, 1])] }, [0b00011011]), [0, 15, 10, 15]);
  assert.deepEqual(shown({ depth: 16, before: [chunk("tRNS", [17, 18])] }, [17, 17, 17, 18, 0, 0, 255, 255]), [1, 15, 0, 15]);
  assert.deepEqual(
    shown({ colourType: 2, before: [chunk("tRNS", [0, 0, 0, 0, 0, 1])] }, [0, 0, 0, 0, 0, 1, 0, 1, 1, 51, 51, 51]),
    [0, 15, 0, 3],
  );
  const before = [chunk("PLTE", [0, 0, 0, 0, 0, 0, 68, 68, 68]), chunk("tRNS", [0, 170])];
  assert.deepEqual(shown({ colourType: 3, before }, [0, 1, 2, 200]), [15, 5, 4, 0]);
});

test("a PNG's EXIF orientation is applied, and damaged EXIF is ignored", () => {
  const shown = (exif) => read(small(), png({ width: 4, height: 1, before: [chunk("eXIf", exif)] }, [[0, 0, 17, 34, 51]])).join("");
  const mirrored = ascii("MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x02\0\0");
  assert.equal(shown(mirrored), "3210");
  assert.equal(shown(ascii("II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0\x03\0\0\0")), "3210");
  for (let length = 0; length < mirrored.length; length++) assert.equal(shown(mirrored.subarray(0, length)), "0123");
});

test("other kinds of file are named for what they are", () => {
  const cases = [
    ["GIF89a\x01\x00", /a GIF/],
    ["RIFF\0\0\0\0WEBPVP8 ", /a WebP/],
    ["\0\0\0\x18ftypheic\0\0\0\0", /a HEIC/],
    ["\0\0\0\x1cftypavif", /an AVIF/],
    ['\xef\xbb\xbf<?xml version="1.0"?>\n<svg xmlns="">', /an SVG/],
    [`\n<!DOCTYPE html><body><svg/>${" ".repeat(600)}`, /an HTML page/],
    ['<?xml version="1.0"?><Error>', /an XML document/],
    ['{"error":1}', /JSON/],
    ["II*\0", /a TIFF/],
    ["%PDF-1.7", /a PDF/],
    ["\xff\xfe<\0s\0v\0g\0 \0", /an SVG/],
    ["\xef\xbb\xbf\n\x89PNG\r\n", /blank lines or a byte-order mark/],
    ["iVBORw0KGgoAAA", /base64/],
    ["", /empty/],
    ["x marks the spot", /not a PNG, JPEG or BMP/],
    ["BM", /not a PNG, JPEG or BMP/],
  ];
  for (const [text, expected] of cases) {
    assert.throws(() => read(small(), ascii(text), {}, () => 3), expected);
    assert.throws(() => read(small(), gzip(ascii(text))), expected);
  }
  assert.throws(() => read(small(), gzip(zlib(dot))), /compressed twice/);
});

test("what is too large is refused from its header, with the way out", () => {
  const start =
    (header, spareBytes = 0) =>
    () =>
      read(new TestCanvas(8, 8, sevenColours), png(header, []).subarray(0, 41), { spareBytes });
  assert.throws(start({ width: 6000, height: 6000 }), /past the limit of 25 megapixels/);
  assert.throws(
    start({ width: 800, height: 480, interlace: 1 }),
    /interlaced, which needs 375 KB.*without interlacing, or use a board with PSRAM/,
  );
  assert.throws(start({ width: 800, height: 480, interlace: 1 }, 400_000), /cut short/);
  assert.throws(start({ width: 9000, height: 9, colourType: 6 }), /9000 pixels wide.*PSRAM/);
  assert.throws(start({ width: 9000, height: 9, colourType: 6 }, 100_000), /cut short/);
});

test("a wrapper's window counts against the memory for rows", () => {
  const start = gzip(png({ width: 4000, height: 9, colourType: 2 }, []).subarray(0, 41));
  assert.throws(() => read(small(), start), /4000 pixels wide.*without gzip, or use a board with PSRAM/);
  assert.throws(() => read(small(), start, { spareBytes: 100_000 }), /cut short/);
});

test("wide rows of RGB give the same picture as those of RGBA, which take another way", () => {
  const random = seeded(4);
  const rows = [0, 1].map(() => random.bytes(1700));
  const file = (colourType, samples) =>
    png(
      { width: 1700, height: 2, colourType },
      rows.map((row) =>
        new Uint8Array(1 + 1700 * samples).map((_, at) => at && [row[Math.floor((at - 1) / samples)], 9, 200, 255][(at - 1) % samples]),
      ),
    );
  const [rgb, rgba] = [file(2, 3), file(6, 4)];
  for (const inks of [sixteenGreys, sevenColours])
    assert.deepEqual(read(new TestCanvas(90, 2, inks), rgb, { fit: "none" }), read(new TestCanvas(90, 2, inks), rgba, { fit: "none" }));
});

test("a PNG's faults are named, and harmless ones are let pass", () => {
  const comment = chunk("tEXt", ascii("a\0b"));
  comment[comment.length - 1] ^= 1;
  const attempt = (header, rows) => () => read(new TestCanvas(1, 1, blackWhite), png({ width: 1, height: 1, ...header }, rows));
  assert.deepEqual(
    Array.from(
      attempt({ before: [comment] }, [
        [0, 255],
        [1, 2, 3],
      ])(),
    ),
    [1],
  );
  assert.deepEqual(Array.from(read(new TestCanvas(1, 1, blackWhite), join(dot, ascii("trailing")))), [0]);
  assert.throws(attempt({}, [[5, 0]]), /unknown filter/);
  assert.throws(attempt({ height: 2 }, [[0, 0]]), /ends before its last row/);
  assert.throws(attempt({ colourType: 3 }, [[0, 0]]), /palette is missing/);
  assert.throws(attempt({ colourType: 2, depth: 4 }, [[0, 0]]), /4 bits with colour type 2/);
  assert.throws(attempt({ before: [chunk("WHAT")] }, [[0, 0]]), /unknown or out of place/);
  assert.throws(attempt({}, [[0, 0], new Uint8Array(70_000)]), /long after its last row/);
});
