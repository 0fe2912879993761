// The words of the state, in the order of the struct in native/json-items.c.
const [used, stop, longest, depth, inString, escape, length] = [0, 1, 2, 3, 4, 5, 6];
const [quote, backslash, letterU] = [34, 92, 117];
const itemDepth = 3;

/** Follows one byte of a string, and says whether it is kept. `length` is -1 once the string has been cut. */
function keepsInString(state: Int32Array, byte: number): boolean {
  if (state[escape] === 0 && byte === quote) {
    state[inString] = 0;
    return true;
  }
  const startsCharacter = state[escape] === 0 && byte >> 6 !== 2;
  if (startsCharacter && state[depth] >= itemDepth && state[length] >= state[longest]) state[length] = -1;
  if (state[escape] < 0) state[escape] = byte === letterU ? 4 : 0;
  else if (state[escape] > 0) state[escape]--;
  else if (byte === backslash) state[escape] = -1;
  if (state[length] < 0) return false;
  state[length]++;
  return true;
}

/**
 * Copies JSON from `input[at]` on into `block`, cutting long strings within items, and returns how far it read.
 * An item is an object or array inside a list inside the top object. `state` is seven words, at first zero but for word 2,
 * the bytes at which to cut. Word 1 says why it stopped: 0 the input ended, 1 the block is full, 2 an item opened, 3 one closed.
 * Unless that is 0, word 0 counts the block's bytes, and the next call starts the block afresh.
 */
export function copyJson(state: Int32Array, block: Uint8Array, input: Uint8Array, at: number): number {
  if (state[stop]) state[stop] = state[used] = 0;
  while (at < input.length && !state[stop]) {
    const byte = input[at];
    // The block ends between characters, unless the text is not UTF-8.
    if (state[used] >= block.length - (byte >> 6 === 2 ? 0 : 3)) {
      state[stop] = 1;
      break;
    }
    at++;
    if (state[inString]) {
      if (!keepsInString(state, byte)) continue;
    } else if (byte === quote) {
      state[inString] = 1;
      state[length] = 0;
    } else if (byte === 91 || byte === 123) {
      if (++state[depth] === itemDepth) state[stop] = 2;
    } else if (byte === 93 || byte === 125) {
      if (state[depth]-- === itemDepth) state[stop] = 3;
    }
    block[state[used]++] = byte;
  }
  return at;
}
