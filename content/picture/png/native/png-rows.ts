import { workBuffer } from "../../../../base/kernels/buffer.js";
import type { PngLayout } from "../header.js";

/** The size of a PngRows of png_rows.h, whose first words the methods here write. */
const stateWords = 16;

export class PngRows {
  readonly #buffer = new ArrayBuffer(4 * stateWords);
  readonly #state = new Int32Array(this.#buffer);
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

  startPass(width: number, pixelStep: number): void {
    this.#state[3] = width;
    this.#state[4] = pixelStep;
    this.row.fill(0);
  }

  aim(count: number, outAt: number, rowStep: number): void {
    const state = this.#state;
    state[0] = count;
    state[1] = outAt;
    state[2] = rowStep;
  }

  run(input: Uint8Array, from: number, out: Uint8Array): number {
    return native<number>("inkwake_png_run")(this.#buffer, this.row, this.#colours, out, input, from);
  }
}
