import { whiteBand } from "../layout.js";

/**
 * Packs `runs` runs of a walk, from run `first`, into `out`. `plan` holds the frame's width, height, bits, white ink, rows in a band
 * and bytes in a slot; the walk's x, y, column step, row step and columns; the encoding's bits and reversal; and from index 16 its codes.
 */
export function readPixels(memory: Uint8Array, table: Uint16Array, plan: Int32Array, first: number, runs: number, out: Uint8Array): void {
  const [width, height, bits, white, bandRows, slotBytes, startX, startY, columnX, columnY, rowX, rowY, columns, outBits, reverseEach] =
    plan;
  const stride = (width * bits + 7) >> 3;
  const runBytes = (columns * outBits + 7) >> 3;
  const padded = (runBytes * 8) / outBits;
  const mask = (1 << bits) - 1;
  const rowStarts = Int32Array.from({ length: height }, (_, y) => {
    const slot = table[Math.floor(y / bandRows)];
    return slot === whiteBand ? -1 : slot * slotBytes + (y % bandRows) * stride;
  });
  let at = 0;
  for (let run = first; run < first + runs; run++) {
    let packed = 0;
    for (let place = 0; place < padded; place++) {
      const column = place ^ (reverseEach - 1);
      const x = startX + run * rowX + column * columnX;
      const y = startY + run * rowY + column * columnY;
      const isStored = column < columns && x >= 0 && x < width && y >= 0 && y < height && rowStarts[y] >= 0;
      const ink = isStored ? (memory[rowStarts[y] + ((x * bits) >> 3)] >> (8 - bits - ((x * bits) & 7))) & mask : white;
      packed = (packed << outBits) | plan[16 + ink];
      if ((((place + 1) * outBits) & 7) === 0) out[at++] = packed;
    }
  }
}

export function isSame(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return index === a.length;
}

/** Counts the bytes in which two runs of rows differ, padding aside. If any do, `found` gets their left, top, right and bottom pixels. */
export function findDifference(a: Uint8Array, b: Uint8Array, width: number, bits: number, found: Int32Array): number {
  const stride = (width * bits + 7) >> 3;
  const lastMask = (0xff << (stride * 8 - width * bits)) & 0xff;
  let [left, top, right, bottom, count] = [width, -1, -1, -1, 0];
  for (let row = 0; row < a.length / stride; row++) {
    for (let byte = 0; byte < stride; byte++) {
      const flipped = (a[row * stride + byte] ^ b[row * stride + byte]) & (byte === stride - 1 ? lastMask : 0xff);
      if (flipped === 0) continue;
      count++;
      left = Math.min(left, Math.floor((byte * 8 + Math.clz32(flipped) - 24) / bits));
      right = Math.max(right, Math.floor((byte * 8 + Math.clz32(flipped & -flipped) - 24) / bits));
      if (top < 0) top = row;
      bottom = row;
    }
  }
  if (count > 0) found.set([left, top, right, bottom]);
  return count;
}
