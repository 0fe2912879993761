export const mostPixels = 25_000_000;
export const longestSide = 16_384;

/** Refuses, from the header, a picture that is empty or too large. */
export function checkSize(format: string, width: number, height: number): void {
  if (width < 1 || height < 1) throw new Error(`The ${format} is broken: it claims to be ${width}x${height} pixels.`);
  if (width > longestSide || height > longestSide || width * height > mostPixels) {
    throw new Error(`The ${format} is ${width}x${height} pixels, past the limit of ${mostPixels / 1e6} megapixels and ${longestSide} a side. Scale it down.`);
  }
}
