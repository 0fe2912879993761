// XS hands C only byte views, so a state goes as its whole buffer.
import "../../../base/kernels/native.js";

/**
 * Copies JSON from `input[at]` on into `block`, cutting long strings within items, and returns how far it read.
 * An item is an object or array inside a list inside the top object. `state` is seven words, at first zero but for word 2,
 * the bytes at which to cut. Word 1 says why it stopped: 0 the input ended, 1 the block is full, 2 an item opened, 3 one closed.
 * Unless that is 0, word 0 counts the block's bytes, and the next call starts the block afresh.
 */
export function copyJson(state: Int32Array, block: Uint8Array, input: Uint8Array, at: number): number {
  return native<number>("inkwake_json_copy")(state.buffer, block, input, at);
}
