import { workBuffer } from "../../../base/kernels/buffer.js";
import { tableBytes, type Outcome } from "../outcome.js";

export class DeflateStream {
  readonly #window: Uint8Array;
  /** A DeflateStream of deflate_stream.h, which starts with `inputAt`, `start` and `at`. */
  readonly #buffer = workBuffer(tableBytes);
  readonly #state = new Uint32Array(this.#buffer);

  constructor(window: Uint8Array) {
    this.#window = window;
  }

  get inputAt(): number {
    return this.#state[0];
  }

  get output(): Uint8Array {
    return this.#window.subarray(this.#state[1], this.#state[2]);
  }

  run(input: Uint8Array, from: number): Outcome {
    return native<Outcome>("inkwake_deflate_run")(this.#buffer, this.#window, input, from);
  }
}

export function adler32(bytes: Uint8Array, previous: number): number {
  return native<number>("inkwake_adler32")(bytes, previous);
}
