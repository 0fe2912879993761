import { workBuffer } from "../../../base/kernels/buffer.js";
import "../../../base/kernels/native.js";
import type { FitPlan } from "../plan.js";

/** The size of a RowFitter of fit-rows.h, which starts with `rowsInBand`, four more words of progress and then the plan. */
const stateWords = 18 + 256;

/** Scales rows by area, lays them on white, and dithers them into bands. */
export class RowFitter {
  /** The columns of the canvas that the picture covers. */
  readonly #state = new ArrayBuffer(4 * stateWords);
  readonly #errors: ArrayBuffer;
  readonly #line: ArrayBuffer;
  readonly #scaled: ArrayBuffer;
  readonly #sums: ArrayBuffer;

  constructor(plan: FitPlan) {
    const state = this.#state;
    new Int32Array(state).set(
      [
        plan.sourceWidth,
        plan.sourceHeight,
        plan.sourceChannels,
        plan.scaledWidth,
        plan.scaledHeight,
        plan.left,
        plan.top,
        plan.height,
        plan.width,
        plan.method,
        plan.palette,
        plan.bits,
        plan.white,
      ],
      5,
    );
    native("inkwake_fit_start")(state, plan.gamma);
    const allocate = (which: number): ArrayBuffer => workBuffer(native<number>("inkwake_fit_bufferBytes")(state, which));
    this.#errors = allocate(0);
    this.#line = allocate(1);
    this.#scaled = allocate(2);
    this.#sums = allocate(3);
  }

  /** The rows waiting in a band that is not full. */
  get rowsInBand(): number {
    return new Int32Array(this.#state)[0];
  }

  /** Returns true when `band` is full: empty it, and call again with the same rows but without `isFirst`. */
  fill(pixels: Uint8Array, count: number, isFirst: boolean, band: Uint8Array): boolean {
    return native<boolean>("inkwake_fit_fill")(
      this.#state,
      this.#errors,
      this.#line,
      this.#scaled,
      this.#sums,
      band,
      pixels,
      count,
      isFirst,
    );
  }
}

/** Fills `out` with packed rows of `rowBits` each, from `at`, through a map of every four bits. Padding becomes zero. */
export function recolour(rows: Uint8Array, at: number, rowBits: number, map: Uint8Array, out: Uint8Array): void {
  native("inkwake_fit_recolour")(rows, at, rowBits, map, out);
}
