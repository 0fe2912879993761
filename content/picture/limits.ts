export const mostPixels = 25_000_000;
export const longestSide = 16_384;

/** Refuses, from the header, a picture that is empty or too large. */
export function checkSize(format: string, width: number, height: number): void {
  if (width < 1 || height < 1) throw new Error(`The ${format} is broken: it claims to be ${width}x${height} pixels.`);
  if (width > longestSide || height > longestSide || width * height > mostPixels) {
    throw new Error(`The ${format} is ${width}x${height} pixels, past the limit of ${mostPixels / 1e6} megapixels and ${longestSide} a side. Scale it down.`);
  }
}

export const mostFileBytes = 64 * 1024 * 1024;

/** Refuses a file, as sent or as unpacked, that is too long. A caller that is told the length may ask before the first byte. */
export function checkFileBytes(count: number): void {
  if (count > mostFileBytes) throw new Error(`The picture is past the limit of ${mostFileBytes >> 20} MB. Scale it down.`);
}

/** What a decoder's rows may take on a board with no spare memory. */
export const mostRowBytes = 40 * 1024;

export function checkRowBytes(width: number, rowBytes: number, spareBytes: number): void {
  if (rowBytes <= mostRowBytes + spareBytes) return;
  throw new Error(`The picture is ${width} pixels wide, and its rows do not fit this board's memory. Scale it down, or use a board with PSRAM.`);
}
