import { writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { constants, deflateSync } from "node:zlib";
import { crc32 } from "../../../base/kernels/crc32.js";
import type { Point, Rect, Size } from "../../../drivers/rotation.js";
import { makeFolder } from "../../common/folders.js";

/** A byte a pixel, each an index into `colours`. */
export interface InkImage extends Size {
  pixels: Uint8Array;
  colours: readonly number[];
}

export type Placed = Point & { picture: InkImage };

/** Pictures on a plain ground, in one palette. */
export function compose({ width, height }: Size, ground: number, placed: readonly Placed[]): InkImage {
  const colours = [...new Set([ground, ...placed.flatMap(({ picture }) => picture.colours)])];
  const pixels = new Uint8Array(width * height);
  for (const { x, y, picture } of placed) {
    const indices = picture.colours.map((colour) => colours.indexOf(colour));
    for (let row = 0; row < picture.height; row++) {
      const [from, to] = [row * picture.width, (y + row) * width + x];
      for (let column = 0; column < picture.width; column++) pixels[to + column] = indices[picture.pixels[from + column]];
    }
  }
  return { width, height, pixels, colours };
}

/** Puts each picture as high, and then as far left, as it goes within `mostWidth`, the tallest first. */
export function contactSheet(pictures: readonly InkImage[], mostWidth = 1800, gap = 12, ground = 0x8a9099): InkImage {
  const taken: (Rect & Placed)[] = [];
  for (const picture of [...pictures].sort((a, b) => b.height - a.height)) {
    const [width, height] = [picture.width + gap, picture.height + gap];
    const isFree = ({ x, y }: Point): boolean =>
      (x === gap || x + width <= mostWidth) &&
      taken.every((other) => x >= other.x + other.width || other.x >= x + width || y >= other.y + other.height || other.y >= y + height);
    const xs = [gap, ...taken.map((other) => other.x + other.width)].sort((a, b) => a - b);
    const ys = [gap, ...taken.map((other) => other.y + other.height)].sort((a, b) => a - b);
    taken.push({ ...ys.flatMap((y) => xs.map((x) => ({ x, y }))).filter(isFree)[0], width, height, picture });
  }
  const reach = (edge: (rect: Rect) => number): number => Math.max(gap, ...taken.map(edge));
  return compose({ width: reach(({ x, width }) => x + width), height: reach(({ y, height }) => y + height) }, ground, taken);
}

function chunk(name: string, data: Uint8Array): Buffer {
  const body = Buffer.concat([Buffer.from(name), data]);
  const whole = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  whole.writeUint32BE(data.length);
  whole.writeUint32BE(crc32(body) >>> 0, body.length + 4);
  return whole;
}

/** pngjs writes no palette, and a palette makes these files a third of the size. */
export function writeInkPng(path: string, { width, height, pixels, colours }: InkImage): void {
  const bits = [1, 2, 4, 8].find((depth) => colours.length <= 1 << depth) ?? 8;
  const stride = 1 + ((width * bits + 7) >> 3);
  const rows = new Uint8Array(stride * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) rows[y * stride + 1 + ((x * bits) >> 3)] |= pixels[y * width + x] << (8 - bits - ((x * bits) & 7));
  }
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, bits, 3, 0, 0, 0]);
  header.writeUint32BE(width);
  header.writeUint32BE(height, 4);
  makeFolder(dirname(path));
  writeFileSync(
    path,
    Buffer.concat([
      Buffer.from("89504e470d0a1a0a", "hex"),
      chunk("IHDR", header),
      chunk("PLTE", Uint8Array.from(colours.flatMap((rgb) => [rgb >> 16, (rgb >> 8) & 255, rgb & 255]))),
      chunk("IDAT", deflateSync(rows, { level: constants.Z_BEST_COMPRESSION, memLevel: 9 })),
      chunk("IEND", new Uint8Array(0)),
    ]),
  );
}
