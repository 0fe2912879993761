import { held } from "./waveform.js";

/** One row of RAM on its way to the glass. */
export interface Line {
  /** The row's first byte in RAM. */
  at: number;
  /** The RAM columns that are driven, both ends included. */
  left: number;
  right: number;
  /** Column X lands at `origin + X * step` in the glass. */
  origin: number;
  step: number;
}

/** Drives a row from two one-bit planes: a pixel becomes `inks[high bit * 2 + low bit]`. */
export function paintPlanes(glass: Uint8Array, high: Uint8Array, low: Uint8Array, inks: readonly number[], line: Line): void {
  const { at, left, right, origin, step } = line;
  const lastByte = at + (right >> 3);
  for (let column = left; column <= right;) {
    let byte = at + (column >> 3);
    const highBits = high[byte];
    const lowBits = low[byte];
    // Most of a screen is plain, and one native fill is far quicker on XS than a loop.
    const isPlain = step === 1 && (highBits === 0 || highBits === 255) && (lowBits === 0 || lowBits === 255);
    if (isPlain) while (byte < lastByte && high[byte + 1] === highBits && low[byte + 1] === lowBits) byte++;
    const end = Math.min(right + 1, (byte - at + 1) * 8);
    if (isPlain) {
      const ink = inks[(highBits & 2) | (lowBits & 1)];
      if (ink !== held) glass.fill(ink, origin + column, origin + end);
      column = end;
    }
    for (; column < end; column++) {
      const shift = ~column & 7;
      const ink = inks[(((highBits >> shift) & 1) << 1) | ((lowBits >> shift) & 1)];
      if (ink !== held) glass[origin + column * step] = ink;
    }
  }
}
