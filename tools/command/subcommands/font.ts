import { basename, extname } from "node:path";
import type { Command } from "commander";
import { messageOf } from "../../../base/errors.js";
import { repertoires, type Repertoire } from "../../../ui/kit/repertoire.js";
import { bytesIn } from "../fonts/bmf.js";
import type { BitmapFont } from "../fonts/glyph.js";
import { saveFont } from "../fonts/save.js";
import { choose, readInput, UsageError, wholeNumber } from "../../common/usage.js";

interface Options {
  size: string;
  name?: string;
  set: string;
  characters?: string;
  hinting: string;
  out: string;
}

async function makeFont(file: string, size: number, options: Options): Promise<{ font: BitmapFont; missing: number[] }> {
  const repertoire = choose("set", options.set, Object.keys(repertoires) as Repertoire[]);
  const hinting = choose("hinting", options.hinting, ["auto", "font"] as const);
  const bytes = readInput(file);
  const { codePointsOf, rasterise } = await import("../fonts/rasterise.js").catch(() => {
    throw new Error("FreeType is not installed for this platform. Run `npm install @julusian/freetype2`.");
  });
  const wanted = [
    ...new Set([...codePointsOf(repertoire), ...[...(options.characters ?? "")].map((letter) => letter.codePointAt(0) ?? 0)]),
  ];
  try {
    const font = rasterise(bytes, size, wanted, hinting);
    return { font, missing: wanted.filter((code) => !font.glyphs.has(code)) };
  } catch (error) {
    throw new UsageError(`${file} is not a TrueType or OpenType font that can be drawn at ${size} pixels (${messageOf(error)}).`);
  }
}

async function run(file: string, options: Options): Promise<void> {
  const size = wholeNumber("--size", options.size, 6, 400);
  const family =
    options.name ??
    basename(file, extname(file))
      .replace(/[^A-Za-z0-9]/g, "")
      .replace(/^(?![A-Z])/, "Font");
  // Piu reads a leading digit as a size, and a lower-case word as the start of "bold" or "italic".
  if (!/^[A-Z][A-Za-z0-9]{0,63}$/.test(family)) throw new UsageError(`--name takes a capital, then letters and digits, not "${family}".`);
  const { font, missing } = await makeFont(file, size, options);
  if ([...font.glyphs].every(([code, { width }]) => width === 0 || code === 0xfffd)) {
    throw new UsageError(`${file} has none of the characters asked for. Name some that it has with --characters.`);
  }
  if ([...font.glyphs.values()].some(({ advance }) => advance > 255)) {
    throw new UsageError(`At ${size} pixels some letters are wider than Piu's limit of 255. Use a smaller --size, or --set numerals.`);
  }

  const files = saveFont(options.out, `${family}-Regular-${size}`, font);
  const capHeight = (font.glyphs.get(0x31) ?? font.glyphs.get(0x48))?.top ?? font.ascent;
  const metrics = `size: ${size}, height: ${font.ascent + font.descent}, ascent: ${font.ascent}, capHeight: ${capHeight}`;
  console.log(`Wrote ${[...files.keys()].join(" and ")} to ${options.out}: ${font.glyphs.size} glyphs, ${bytesIn(files)} bytes.`);
  if (missing.length > 0) {
    console.log(`The font lacks ${missing.length} characters, such as ${String.fromCodePoint(...missing.slice(0, 12))}`);
  }
  console.log(`In manifest.json:  "data": { "*": ${JSON.stringify(`${options.out}/*`)} }`);
  console.log(`For the kit:       { style: "${size}px ${family}", ${metrics}, repertoire: "${options.characters ? "own" : options.set}" }`);
}

export default function (command: Command): void {
  command
    .description("Make a one-bit font for Piu from a TrueType or OpenType file")
    .argument("<file>", "the .ttf or .otf file")
    .requiredOption("--size <pixels>", "pixels to the em, from 6 to 400")
    .option("--name <family>", "the family name for Piu (default: from the file's name)")
    .option("--set <name>", "text (Latin, Greek and Cyrillic), latin or numerals", "text")
    .option("--characters <text>", "more characters to include")
    .option("--hinting <kind>", "auto, or font to run the font's own hints", "auto")
    .option("--out <folder>", "where to write", "./fonts")
    .addHelpText("after", "\nExample:\n  inkwake font Lora-Bold.ttf --size 32 --set latin")
    .action(run);
}
