import { Failure } from "../../base/errors.js";
import { inflaterBytes } from "../inflate/inflater.js";
import type { DecoderOptions } from "./decoder.js";

export const mostPixels = 25_000_000;
export const longestSide = 16_384;

/** Refuses, from the header, a picture that is empty or too large. */
export function checkSize(format: string, width: number, height: number): void {
  if (width < 1 || height < 1) throw new Failure("content/damaged", `The ${format} is broken: it claims to be ${width}x${height} pixels.`);
  if (width > longestSide || height > longestSide || width * height > mostPixels) {
    const limit = `${mostPixels / 1e6} megapixels and ${longestSide} a side`;
    throw new Failure("content/too-large", `The ${format} is ${width}x${height} pixels, past the limit of ${limit}. Scale it down.`);
  }
}

export const mostFileBytes = 64 * 1024 * 1024;

/** Refuses a file, as sent or as unpacked, that is too long. A caller that is told the length may ask before the first byte. */
export function checkFileBytes(count: number): void {
  if (count > mostFileBytes)
    throw new Failure("content/too-large", `The picture is past the limit of ${mostFileBytes >> 20} MB. Scale it down.`);
}

/** What a decoder's rows, the inflate windows and TLS may take of a board's own RAM, so that 24 KB stay free. */
const mostHeldBytes = 77 * 1024;
const tlsBytes = 28 * 1024;

/** What is left for a decoder that streams. */
export function roomForRows({ spareBytes, wrappers = 0, isSecure }: DecoderOptions): number {
  return mostHeldBytes + spareBytes - wrappers * inflaterBytes() - (isSecure ? tlsBytes : 0);
}

export function tooWide(format: string, width: number, { spareBytes, wrappers }: DecoderOptions): Failure {
  const waysOut = `Scale it down${wrappers ? ", or send it without gzip" : ""}${spareBytes > 0 ? "" : ", or use a board with PSRAM"}`;
  return new Failure(
    "content/too-large",
    `The ${format} is ${width} pixels wide, and its rows do not fit this board's memory. ${waysOut}.`,
  );
}
