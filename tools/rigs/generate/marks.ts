// Rewrites ui/mark-set.ts. Run it with `npm run generate -- marks`.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Box } from "../../../ui/kit/box.js";
import type { BitmapFont, Glyph } from "../../command/fonts/glyph.js";
import { kitFont } from "../../command/fonts/typefaces.js";
import { root } from "../../common/paths.js";

const glyphsOf = (font: BitmapFont, line: string): Glyph[] => [...line].flatMap((letter) => font.glyphs.get(letter.charCodeAt(0)) ?? []);
const widthOf = (font: BitmapFont, line: string): number => glyphsOf(font, line).reduce((sum, { advance }) => sum + advance, 0);
const capHeightOf = (font: BitmapFont): number => glyphsOf(font, "H")[0].top;

class Picture {
  readonly box: Box;
  readonly #rows: Buffer;
  readonly #stride: number;

  constructor(width: number, height: number) {
    this.box = new Box(0, 0, width, height);
    this.#stride = (this.box.width + 7) >> 3;
    this.#rows = Buffer.alloc(this.#stride * this.box.height, 0xff);
  }

  #set(x: number, y: number, isInk: boolean): void {
    const [at, bit] = [y * this.#stride + (x >> 3), 0x80 >> (x & 7)];
    this.#rows[at] = isInk ? this.#rows[at] & ~bit : this.#rows[at] | bit;
  }

  fill({ x, y, width, height }: Box, isInk: boolean, radius = 0): void {
    const beyond = (at: number, size: number): number => Math.max(0, radius - Math.min(at, size - 1 - at) - 0.5);
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        if (Math.hypot(beyond(column, width), beyond(row, height)) <= radius) this.#set(x + column, y + row, isInk);
      }
    }
  }

  frame(box: Box, stroke: number, radius: number): void {
    this.fill(box, true, radius);
    this.fill(box.inset(stroke), false, Math.max(0, radius - stroke));
  }

  /** Centres a line across the picture. */
  write(font: BitmapFont, line: string, baseline: number): void {
    let pen = (this.box.width - widthOf(font, line)) >> 1;
    for (const { pixels, width, left, top, advance } of glyphsOf(font, line)) {
      for (const [at, ink] of pixels.entries()) {
        if (ink) this.#set(pen + left + (at % width), baseline - top + Math.floor(at / width), true);
      }
      pen += advance;
    }
  }

  source(from: number): string {
    const runs = this.#rows
      .toString("hex")
      .replace(/f{2,21}|0{2,21}/g, (run) => String.fromCharCode((run[0] === "f" ? 101 : 69) + run.length));
    const pieces = runs.match(/.{1,128}/g) ?? [];
    // A backslash joins the lines into one literal, which stays in flash.
    return `{ from: ${from}, width: ${this.box.width}, height: ${this.box.height}, runs: "\\\n${pieces.join("\\\n")}" },`;
  }
}

/** A white rim outside the frame sets the label off from a dark picture. */
function label(font: BitmapFont, lines: string[], stroke: number): Picture {
  const cap = capHeightOf(font);
  const [pitch, pad] = [Math.round(cap * 1.6), Math.round(cap * 0.45) + 2 * stroke];
  const picture = new Picture(Math.max(...lines.map((line) => widthOf(font, line))) + 2 * pad, cap + pitch * (lines.length - 1) + 2 * pad);
  picture.frame(picture.box.inset(stroke), stroke, 3 * stroke);
  for (const [index, line] of lines.entries()) picture.write(font, line, pad + cap + index * pitch);
  return picture;
}

function emptyBattery(size: number): Picture {
  const font = kitFont("Bold", size, "latin");
  const [words, cap, stroke] = ["Charge me", capHeightOf(font), Math.round(size / 7)];
  const [width, height, rim] = [Math.round(size * 3), Math.round(size * 1.5), Math.ceil(size / 4)];
  const picture = new Picture(widthOf(font, words) + 2 * Math.floor(size / 4), rim + height + Math.round(cap * 2.1) + rim);
  const body = picture.box.inset(0, rim).place(width, height, "centre", "start");
  picture.fill(body.takeRight(stroke * 1.2, stroke * 0.6).inset(0, height * 0.32), true, stroke / 2);
  picture.frame(body, stroke, 2 * stroke);
  picture.fill(body.inset(2 * stroke).takeLeft(stroke), true, stroke / 3);
  picture.write(font, words, body.bottom + Math.round(cap * 1.75));
  return picture;
}

const reasons = { wifi: "no Wi-Fi", server: "no server", content: "bad data", certificate: "certificate" };
const [large, small, smallest] = [kitFont("Bold", 15, "latin"), kitFont("Bold", 12, "latin"), kitFont("Regular", 11, "latin")];
const stale = Object.entries(reasons).map(([key, reason]) =>
  [
    `${key}: [`,
    label(large, [`Stale: ${reason}`], 2).source(360),
    label(small, [`Stale: ${reason}`], 1).source(140),
    label(smallest, [`Stale: ${reason}`], 1).source(0),
    label(smallest, ["Stale:", reason], 1).source(0),
    "],",
  ].join("\n"),
);
const charge = [
  [40, 260],
  [22, 0],
  [12, 0],
].map(([size, from]) => emptyBattery(size).source(from));

writeFileSync(
  join(root, "ui/mark-set.ts"),
  `// Written by tools/rigs/generate/marks.ts.
// XS keeps a string in flash twice over unless it is inside a function.
import type { MarkSource, StaleReason } from "./marks.js";

export const staleMarks = (): Record<StaleReason, MarkSource[]> => ({
${stale.join("\n")}
});

export const chargeMarks = (): MarkSource[] => [
${charge.join("\n")}
];
`,
);
