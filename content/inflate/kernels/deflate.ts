import { workBuffer } from "../../../base/kernels/buffer.js";
import "../../../base/kernels/native.js";
import { tableBytes, type Outcome } from "../outcome.js";

/** Unpacks raw DEFLATE (RFC 1951) round and round `window`, which is also its history. */
export class DeflateStream {
  readonly #window: Uint8Array;
  /** A DeflateStream of deflate-stream.h, which starts with `inputAt`, `start` and `at`. */
  readonly #buffer = workBuffer(tableBytes);
  readonly #state = new Uint32Array(this.#buffer);

  constructor(window: Uint8Array) {
    this.#window = window;
  }

  /** The first byte of the last input that was not used. */
  get inputAt(): number {
    return this.#state[0];
  }

  /** What the last run unpacked. */
  get output(): Uint8Array {
    return this.#window.subarray(this.#state[1], this.#state[2]);
  }

  run(input: Uint8Array, from: number): Outcome {
    return native<Outcome>("inkwake_deflate_run")(this.#buffer, this.#window, input, from);
  }
}

/** The checksum of zlib, going on from `previous`, which starts at 1. */
export function adler32(bytes: Uint8Array, previous: number): number {
  return native<number>("inkwake_adler32")(bytes, previous);
}
