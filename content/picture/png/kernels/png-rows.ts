import type { PngLayout } from "../header.js";

function paeth(left: number, above: number, aboveLeft: number): number {
  const fromLeft = Math.abs(above - aboveLeft);
  const fromAbove = Math.abs(left - aboveLeft);
  const fromAboveLeft = Math.abs(left + above - 2 * aboveLeft);
  return fromLeft <= fromAbove && fromLeft <= fromAboveLeft ? left : fromAbove <= fromAboveLeft ? above : aboveLeft;
}

const overWhite = (value: number, alpha: number): number => 255 - ((((255 - value) * alpha + 127) / 255) | 0);

/** Unfilters a PNG's rows, each over the one before it, and lays their pixels over white. */
export class PngRows {
  readonly #layout: PngLayout;
  /** The last row, unfiltered. It may serve as `out` when rows need no converting. */
  readonly row: Uint8Array;
  /** What the last pixel of the row held before it was overwritten. */
  readonly #aboveLeft = new Uint8Array(8);
  #width = 0;
  #pixelStep = 0;
  #rowBytes = 0;
  #filter = -1;
  #x = 0;
  #rowsLeft = 0;
  #outAt = 0;
  #rowStep = 0;

  constructor(layout: PngLayout) {
    this.#layout = layout;
    this.row = new Uint8Array((layout.width * layout.depth * layout.samples + 7) >> 3);
    this.startPass(layout.width, layout.channels);
  }

  get rowsLeft(): number {
    return this.#rowsLeft;
  }

  /** The rows to come have `width` pixels, to be put `pixelStep` bytes apart. */
  startPass(width: number, pixelStep: number): void {
    this.#width = width;
    this.#pixelStep = pixelStep;
    this.#rowBytes = (width * this.#layout.depth * this.#layout.samples + 7) >> 3;
    this.row.fill(0);
  }

  /** The next `count` rows go to `outAt`, `rowStep` bytes apart. */
  aim(count: number, outAt: number, rowStep: number): void {
    this.#rowsLeft = count;
    this.#outAt = outAt;
    this.#rowStep = rowStep;
  }

  /** Reads until the input or the rows left run out. Returns where it stopped, or -1 for an unknown filter. */
  run(input: Uint8Array, from: number, out: Uint8Array): number {
    let at = from;
    while (at < input.length && this.#rowsLeft > 0) {
      if (this.#filter < 0) {
        this.#filter = input[at++];
        this.#aboveLeft.fill(0);
        if (this.#filter > 4) return -1;
      }
      const count = Math.min(input.length - at, this.#rowBytes - this.#x);
      this.#unfilter(input, at, count);
      at += count;
      if (this.#x < this.#rowBytes) break;
      this.#convert(out);
      this.#outAt += this.#rowStep;
      this.#rowsLeft--;
      this.#x = 0;
      this.#filter = -1;
    }
    return at;
  }

  #unfilter(input: Uint8Array, from: number, count: number): void {
    const row = this.row;
    const filter = this.#filter;
    const pixelBytes = (this.#layout.depth * this.#layout.samples + 7) >> 3;
    for (let at = from, x = this.#x; at < from + count; at++, x++) {
      const left = x < pixelBytes ? 0 : row[x - pixelBytes];
      const above = row[x];
      let guess = filter === 1 ? left : filter === 2 ? above : filter === 3 ? (left + above) >> 1 : 0;
      if (filter === 4) {
        guess = paeth(left, above, this.#aboveLeft[x % pixelBytes]);
        this.#aboveLeft[x % pixelBytes] = above;
      }
      row[x] = input[at] + guess;
    }
    this.#x += count;
  }

  #sample(index: number): number {
    const { depth } = this.#layout;
    if (depth === 16) return (this.row[index * 2] << 8) | this.row[index * 2 + 1];
    return (this.row[(index * depth) >> 3] >> (8 - depth - ((index * depth) & 7))) & ((1 << depth) - 1);
  }

  #convert(out: Uint8Array): void {
    const { depth, samples, channels, colours, key } = this.#layout;
    if (out === this.row) return;
    if (channels === 0) return out.set(this.row, this.#outAt);
    const narrow = (value: number): number => (depth === 16 ? ((value + 128) / 257) | 0 : value);
    for (let x = 0, at = this.#outAt; x < this.#width; x++, at += this.#pixelStep) {
      let red = this.#sample(x * samples);
      let green = samples < 3 ? red : this.#sample(x * samples + 1);
      let blue = samples < 3 ? red : this.#sample(x * samples + 2);
      if (colours) {
        green = colours[red * 3 + 1] ?? 0;
        blue = colours[red * 3 + 2] ?? 0;
        red = colours[red * 3] ?? 0;
      } else {
        const isKey = key !== undefined && red === key[0] && green === key[1] && blue === key[2];
        const alpha = samples % 2 === 0 ? narrow(this.#sample(x * samples + samples - 1)) : isKey ? 0 : 255;
        red = overWhite(narrow(red), alpha);
        green = overWhite(narrow(green), alpha);
        blue = overWhite(narrow(blue), alpha);
      }
      if (channels === 1) {
        out[at] = (77 * red + 150 * green + 29 * blue + 128) >> 8;
      } else {
        out[at] = red;
        out[at + 1] = green;
        out[at + 2] = blue;
      }
    }
  }
}
