import { bytesOfPixels, pixelFormats, type PixelFormat } from "../formats.js";

const bayer = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/** RGB565 cannot name every ink exactly. */
const slack = 8;

function greyInk(grey: number, steps: number, threshold: number, tolerance: number): number {
  const nearest = Math.floor((grey * steps + 127) / 255);
  return Math.abs(nearest * 255 - grey * steps) <= tolerance * steps ? nearest : Math.floor((grey * steps + threshold) / 255);
}

function nearestInk(plan: Int32Array, red: number, green: number, blue: number): { ink: number; distance: number } {
  let best = { ink: 0, distance: Infinity };
  for (let ink = 0; ink < plan[7]; ink++) {
    const colour = plan[8 + ink];
    const distance = ((colour >> 16) - red) ** 2 + (((colour >> 8) & 255) - green) ** 2 + ((colour & 255) - blue) ** 2;
    if (distance < best.distance) best = { ink, distance };
  }
  return best;
}

function colourInk(plan: Int32Array, pixel: number, threshold: number): number {
  const red = Math.floor(((pixel >> 11) * 255) / 31);
  const green = Math.floor((((pixel >> 5) & 63) * 255) / 63);
  const blue = Math.floor(((pixel & 31) * 255) / 31);
  if (plan[7] === 0 || Math.max(red, green, blue) - Math.min(red, green, blue) <= 3 * slack) {
    return greyInk((77 * red + 150 * green + 29 * blue) >> 8, plan[6], threshold, slack / 2);
  }
  const { ink, distance } = nearestInk(plan, red, green, blue);
  const lift = threshold - 128;
  return distance <= slack * slack ? ink : nearestInk(plan, red + lift, green + lift, blue + lift).ink;
}

/**
 * Turns Commodetto pixels, from `offset` in `source`, into inks in `rows`, which start at screen row `y`. A colour between inks gets an
 * ordered dither, which stays put when only part of it is drawn again. `plan` holds the format, x and width of the pixels; the stride
 * and bits of the rows; the white ink; the steps from black to white; the count of colours (0 on grey glass); and then those colours.
 */
export function placePixels(source: ArrayBufferLike | Uint8Array, offset: number, plan: Int32Array, y: number, rows: Uint8Array): void {
  const bytes = source instanceof Uint8Array ? source : new Uint8Array(source);
  const [format, left, width, stride, bits, white, steps] = plan;
  for (let row = 0; row < rows.length / stride; row++) {
    const from = offset + row * bytesOfPixels(format as PixelFormat, width);
    for (let column = 0; column < width; column++) {
      const x = left + column;
      const threshold = bayer[((y + row) & 3) * 4 + (x & 3)] * 16 + 8;
      const ink =
        format === pixelFormats.monochrome
          ? ((bytes[from + (column >> 3)] >> (7 - (column & 7))) & 1) * white
          : format === pixelFormats.gray256
            ? greyInk(bytes[from + column], steps, threshold, 1)
            : colourInk(plan, bytes[from + 2 * column] | (bytes[from + 2 * column + 1] << 8), threshold);
      const at = row * stride + ((x * bits) >> 3);
      const shift = 8 - bits - ((x * bits) & 7);
      rows[at] = (rows[at] & ~(((1 << bits) - 1) << shift)) | (ink << shift);
    }
  }
}
