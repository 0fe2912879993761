import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../../tools/common/paths.js";
import { fonts } from "../../../ui/kit/fonts.js";
import { inkwake, scratchFolder } from "../../support/cli.js";

const roboto = join(root, "node_modules/@expo-google-fonts/roboto/400Regular/Roboto_400Regular.ttf");
const withFreeType = {
  skip: await import("@julusian/freetype2").then(
    () => false,
    () => "FreeType is not installed for this platform.",
  ),
};

/** The width of each glyph's ink, by character, from the fourth block of a BMFont file. */
function glyphsIn(folder, name) {
  const bytes = readFileSync(
    join(
      folder,
      readdirSync(folder).find((file) => file === `${name}.fnt` || file === `${name}.bf4`),
    ),
  );
  let at = 4;
  while (bytes[at] !== 4) at += 5 + bytes.readUInt32LE(at + 1);
  const starts = Array.from({ length: bytes.readUInt32LE(at + 1) / 20 }, (_, index) => at + 5 + 20 * index);
  return new Map(starts.map((start) => [String.fromCodePoint(bytes.readUInt32LE(start)), bytes.readUInt16LE(start + 8)]));
}

const range = (first, last) => String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, index) => first + index));

test("every text size has Latin Extended-A, Greek, Cyrillic, punctuation and the fallback", () => {
  const wanted = [
    range(0x21, 0x7e),
    range(0xbf, 0x17f),
    range(0x391, 0x3a1),
    range(0x3a3, 0x3ce),
    range(0x400, 0x45f),
    "–—‘’“”„«»…•·°€£\ufffd",
  ];
  const textFonts = Object.values(fonts).filter(({ size }) => size <= 40);
  assert.equal(textFonts.length, 10);
  for (const { style, size } of textFonts) {
    const glyphs = glyphsIn(join(root, "fonts"), `Inkwake-${style.startsWith("bold") ? "Bold" : "Regular"}-${size}`);
    assert.deepEqual(
      [...wanted.join("")].filter((letter) => !glyphs.get(letter)),
      [],
      style,
    );
  }
});

test("inkwake font makes a font of the characters asked for, and says how to use it", withFreeType, async () => {
  const out = scratchFolder();
  const { status, stdout } = await inkwake([
    "font",
    roboto,
    "--size",
    "33",
    "--name",
    "Mine",
    "--set",
    "numerals",
    "--characters",
    "Ω中",
    "--out",
    out,
  ]);
  assert.equal(status, 0);
  assert.deepEqual([..."0123456789Ω中A"].filter((letter) => glyphsIn(out, "Mine-Regular-33").get(letter)).join(""), "0123456789Ω");
  assert.match(stdout, /lacks 1 characters, such as 中/);
  assert.match(stdout, /style: "33px Mine", size: 33/);
});

test("inkwake font names a file that is not a font", withFreeType, async () => {
  const out = scratchFolder();
  writeFileSync(join(out, "cut.ttf"), readFileSync(roboto).subarray(0, 200));
  const { status, stderr } = await inkwake(["font", join(out, "cut.ttf"), "--size", "20", "--out", out]);
  assert.deepEqual([status, readdirSync(out)], [2, ["cut.ttf"]]);
  assert.match(stderr, /cut\.ttf is not a TrueType or OpenType font/);
});
