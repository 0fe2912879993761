import { workBuffer } from "../../../../base/kernels/buffer.js";
import "../../../../base/kernels/native.js";
import type { PngLayout } from "../header.js";

/** The size of a PngRows of png-rows.h, whose first words the methods here write. */
const stateWords = 16;

/** Unfilters a PNG's rows, each over the one before it, and lays their pixels over white. */
export class PngRows {
  readonly #buffer = new ArrayBuffer(4 * stateWords);
  readonly #state = new Int32Array(this.#buffer);
  /** The last row, unfiltered. It may serve as `out` when rows need no converting. */
  readonly row: Uint8Array;
  readonly #colours: Uint8Array;

  constructor({ width, depth, samples, channels, colours, key = [-1, -1, -1] }: PngLayout) {
    this.#state.set([0, 0, 0, width, channels, depth, samples, channels, key[0], key[1], key[2]]);
    this.row = new Uint8Array(workBuffer((width * depth * samples + 7) >> 3));
    this.#colours = new Uint8Array(colours ? 3 << depth : 0);
    if (colours) this.#colours.set(colours.subarray(0, 3 << depth));
  }

  get rowsLeft(): number {
    return this.#state[0];
  }

  /** The rows to come have `width` pixels, to be put `pixelStep` bytes apart. */
  startPass(width: number, pixelStep: number): void {
    this.#state[3] = width;
    this.#state[4] = pixelStep;
    this.row.fill(0);
  }

  /** The next `count` rows go to `outAt`, `rowStep` bytes apart. */
  aim(count: number, outAt: number, rowStep: number): void {
    const state = this.#state;
    state[0] = count;
    state[1] = outAt;
    state[2] = rowStep;
  }

  /** Reads until the input or the rows left run out. Returns where it stopped, or -1 for an unknown filter. */
  run(input: Uint8Array, from: number, out: Uint8Array): number {
    return native<number>("inkwake_png_run")(this.#buffer, this.row, this.#colours, out, input, from);
  }
}
