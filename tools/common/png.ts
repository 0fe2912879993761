import { readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { PNG } from "pngjs";
import { makeFolder } from "./folders.js";

/** Three bytes a pixel, row by row. */
export interface RgbImage {
  width: number;
  height: number;
  rgb: Uint8Array;
}

/** Expands one colour index a pixel, as a model's glass holds them. */
export function fromIndexed(width: number, height: number, pixels: Uint8Array, colours: readonly number[]): RgbImage {
  const rgb = new Uint8Array(width * height * 3);
  for (let index = 0; index < pixels.length; index++) {
    const colour = colours[pixels[index]];
    rgb[index * 3] = colour >> 16;
    rgb[index * 3 + 1] = colour >> 8;
    rgb[index * 3 + 2] = colour;
  }
  return { width, height, rgb };
}

export function encodePng({ width, height, rgb }: RgbImage): Buffer {
  const image = { width, height, data: Buffer.from(rgb.buffer, rgb.byteOffset, rgb.length) } as PNG;
  return PNG.sync.write(image, { colorType: 2, inputColorType: 2, inputHasAlpha: false, filterType: 0, deflateStrategy: 0 });
}

export function writePng(path: string, image: RgbImage): void {
  makeFolder(dirname(path));
  writeFileSync(path, encodePng(image));
}

/** Reads with a decoder that is not the firmware's, so that it can judge the firmware's. Alpha is dropped. */
export function readPng(path: string): RgbImage {
  const { width, height, data } = PNG.sync.read(readFileSync(path));
  const rgb = new Uint8Array(width * height * 3);
  for (let index = 0; index < rgb.length; index++) rgb[index] = data[index + Math.floor(index / 3)];
  return { width, height, rgb };
}

/** Infinity when the sizes differ. */
export function countDifferentPixels(a: RgbImage, b: RgbImage): number {
  if (a.width !== b.width || a.height !== b.height) return Infinity;
  let count = 0;
  for (let at = 0; at < a.rgb.length; at += 3) {
    if (a.rgb[at] !== b.rgb[at] || a.rgb[at + 1] !== b.rgb[at + 1] || a.rgb[at + 2] !== b.rgb[at + 2]) count++;
  }
  return count;
}
