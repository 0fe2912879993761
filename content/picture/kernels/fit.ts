import { palette, type FitPlan } from "../plan.js";
import { Ditherer, luma } from "./dither.js";

/** Scales rows by area, lays them on white, and dithers them into bands. */
export class RowFitter {
  readonly #plan: FitPlan;
  readonly #ditherer: Ditherer;
  readonly #channels: number;
  /** The columns of the canvas that the picture covers. */
  readonly #firstColumn: number;
  readonly #columns: number;
  readonly #line: Uint8Array;
  readonly #sums: Uint16Array;
  #y = 0;
  #sourceY = 0;
  #firstSourceY = 0;
  #rowsInBand = 0;

  constructor(plan: FitPlan) {
    this.#plan = plan;
    this.#ditherer = new Ditherer(plan, plan.gamma);
    this.#channels = plan.palette === palette.greys ? 1 : 3;
    this.#firstColumn = Math.max(0, plan.left);
    this.#columns = Math.min(plan.width, plan.left + plan.scaledWidth) - this.#firstColumn;
    this.#line = new Uint8Array(plan.width * this.#channels).fill(255);
    this.#sums = new Uint16Array(this.#columns * this.#channels);
  }

  /** The rows waiting in a band that is not full. */
  get rowsInBand(): number {
    return this.#rowsInBand;
  }

  /** Returns true when `band` is full: empty it, and call again with the same rows but without `isFirst`. */
  fill(pixels: Uint8Array, count: number, isFirst: boolean, band: Uint8Array): boolean {
    const { width, height, top, scaledHeight, sourceWidth, sourceHeight, sourceChannels, bits, white } = this.#plan;
    const rowBytes = (width * bits + 7) >> 3;
    if (pixels.length < count * sourceWidth * sourceChannels) throw new RangeError("buffer too short");
    if (isFirst) this.#firstSourceY = this.#sourceY;
    while (this.#y < height) {
      const out = band.subarray(this.#rowsInBand * rowBytes, (this.#rowsInBand + 1) * rowBytes);
      const scaledY = this.#y - top;
      if (scaledY < 0 || scaledY >= scaledHeight) {
        out.fill((white * 255) / ((1 << bits) - 1));
        out[rowBytes - 1] &= 255 << (-(width * bits) & 7);
      } else {
        const index = this.#sourceY - this.#firstSourceY;
        if (index >= count) return false;
        // Along this axis a source row is `scaledHeight` long and a row of the canvas `sourceHeight`.
        const from = this.#sourceY * scaledHeight - scaledY * sourceHeight;
        const to = from + scaledHeight;
        const share = (position: number): number => Math.floor((Math.max(0, Math.min(sourceHeight, position)) * 256) / sourceHeight);
        if (share(to) > share(from)) this.#addRow(pixels.subarray(index * sourceWidth * sourceChannels), share(to) - share(from));
        if (to <= sourceHeight) this.#sourceY++;
        if (to < sourceHeight) continue;
        this.#finishRow(out.fill(0));
      }
      this.#y++;
      if (++this.#rowsInBand * rowBytes + rowBytes > band.length) {
        this.#rowsInBand = 0;
        return true;
      }
    }
    return false;
  }

  #addRow(row: Uint8Array, weight: number): void {
    const { sourceWidth, sourceChannels, scaledWidth, left } = this.#plan;
    const channels = this.#channels;
    const sums = this.#sums;
    const reciprocal = Math.floor(2 ** 24 / sourceWidth);
    const start = (this.#firstColumn - left) * sourceWidth;
    for (let channel = 0; channel < channels; channel++) {
      const valueAt = (at: number): number => (sourceChannels === channels ? row[at + channel] : luma(row[at], row[at + 1], row[at + 2]));
      let at = Math.floor(start / scaledWidth) * sourceChannels;
      let rest = scaledWidth - (start % scaledWidth);
      for (let column = 0; column < this.#columns; column++) {
        let sum = 0;
        let needed = sourceWidth;
        for (; needed > rest; needed -= rest, rest = scaledWidth, at += sourceChannels) sum += valueAt(at) * rest;
        sum += valueAt(at) * needed;
        rest -= needed;
        sums[column * channels + channel] += ((sum * reciprocal + 2 ** 23) >>> 24) * weight;
      }
    }
  }

  #finishRow(out: Uint8Array): void {
    const sums = this.#sums;
    const first = this.#firstColumn * this.#channels;
    for (let index = 0; index < sums.length; index++) this.#line[first + index] = (sums[index] + 128) >> 8;
    sums.fill(0);
    this.#ditherer.row(this.#line, this.#y, out);
  }
}

/** Fills `out` with packed rows of `rowBits` each, from `at`, through a map of every four bits. Padding becomes zero. */
export function recolour(rows: Uint8Array, at: number, rowBits: number, map: Uint8Array, out: Uint8Array): void {
  const rowBytes = (rowBits + 7) >> 3;
  for (let index = 0; index < out.length; index++) out[index] = (map[rows[at + index] >> 4] << 4) | map[rows[at + index] & 15];
  for (let last = rowBytes - 1; last < out.length; last += rowBytes) out[last] &= 255 << (-rowBits & 7);
}
