import { allRows, Layout, Runs, Step } from "../fields.js";

function field(pixel: number, layout: Int32Array, channel: number): number {
  const at = Layout.masks + 3 * channel;
  return ((Math.imul((pixel >>> layout[at]) & layout[at + 1], layout[at + 2]) + 0x8000) >>> 16) & 255;
}

/** Turns `count` stored rows, from `at` on, into grey or RGB over white. */
export function unpackRows(stored: Uint8Array, at: number, count: number, layout: Int32Array, palette: Uint8Array, out: Uint8Array): void {
  const [width, bits, stride, channels] = layout;
  const hasAlpha = layout[Layout.masks + 10] !== 0;
  for (let to = 0; count > 0; count--, at += stride) {
    for (let x = 0; x < width; x++) {
      const from = at + ((x * bits) >> 3);
      if (bits <= 8) {
        const index = (stored[from] >> (8 - bits - ((x * bits) & 7))) & ((1 << bits) - 1);
        for (let channel = 0; channel < channels; channel++) out[to++] = palette[index * channels + channel];
        continue;
      }
      let pixel = 0;
      for (let byte = 0; byte < bits >> 3; byte++) pixel |= stored[from + byte] << (8 * byte);
      const alpha = hasAlpha ? field(pixel, layout, 3) : 255;
      for (let channel = 0; channel < 3; channel++) {
        out[to++] = 255 - Math.floor(((255 - field(pixel, layout, channel)) * alpha + 127) / 255);
      }
    }
  }
}

/** Expands RLE4 or RLE8 codes into `row` until a row ends or the bytes do, and returns where it stopped. Runs past the edge are cut. */
export function expandRuns(bytes: Uint8Array, at: number, runs: Int32Array, row: Uint8Array): number {
  const nibbles = runs[Runs.bits] === 4;
  let step = runs[Runs.step],
    count = runs[Runs.count],
    x = runs[Runs.x],
    rowsEnded = 0;
  const paint = (byte: number, pixels: number): void => {
    for (let index = 0; index < pixels && x < row.length; index++) row[x++] = !nibbles ? byte : index & 1 ? byte & 15 : byte >> 4;
  };
  while (at < bytes.length && rowsEnded === 0) {
    const byte = bytes[at++];
    switch (step) {
      case Step.count:
        count = byte;
        step = byte ? Step.value : Step.escape;
        break;
      case Step.value:
        paint(byte, count);
        step = Step.count;
        break;
      case Step.escape:
        if (byte < 2) {
          rowsEnded = byte ? allRows : 1;
          x = 0;
        }
        count = byte;
        runs[Runs.padding] = (nibbles ? (byte + 1) >> 1 : byte) & 1;
        step = byte < 2 ? Step.count : byte === 2 ? Step.right : Step.literal;
        break;
      case Step.right:
        x = Math.min(x + byte, row.length);
        step = Step.up;
        break;
      case Step.up:
        rowsEnded = byte;
        step = Step.count;
        break;
      case Step.literal: {
        const pixels = nibbles && count > 1 ? 2 : 1;
        paint(byte, pixels);
        count -= pixels;
        if (count === 0) step = runs[Runs.padding] ? Step.padding : Step.count;
        break;
      }
      default:
        step = Step.count;
    }
  }
  runs[Runs.step] = step;
  runs[Runs.count] = count;
  runs[Runs.x] = x;
  runs[Runs.rowsEnded] = rowsEnded;
  return at;
}
