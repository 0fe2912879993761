// XS hands C only byte views, so a state goes as its whole buffer.
import "../../../base/kernels/native.js";

/**
 * Unfolds iCalendar text from `input[at]` on into `block`, and returns how far it read: to the end, or until the block is ready.
 * It keeps only the properties that the reader uses, with names in capitals, and no event that is plainly outside the window.
 * A ready block holds one line from outside any event, or lines of one event up to a BEGIN or END, or to half the block's size.
 * Longer lines are cut at that size, but a list of dates goes on in a new line that starts with its comma.
 */
export function sieve(state: Int32Array, block: Uint8Array, input: Uint8Array, at: number): number {
  return native<number>("inkwake_ical_sieve")(state.buffer, block, input, at);
}

/**
 * UTF-16 to UTF-8; returns the count written. `output` needs twice the room of `input`, and four bytes more.
 * `state` is three words: 1 for big-endian, then two zeros that carry a split character to the next call.
 */
export function narrowUtf16(state: Int32Array, input: Uint8Array, output: Uint8Array): number {
  return native<number>("inkwake_ical_narrowUtf16")(state.buffer, input, output);
}
