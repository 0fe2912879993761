// Places in the typed arrays that script shares with the kernels. kernels/jpeg-fields.h has the same lists.
import { frozen } from "../../../base/frozen.js";

/**
 * The picture as it is decoded. A block comes out `size` pixels square, from its lowest `kept` by `kept` coefficients.
 * Only the first `planeCount` components are turned into samples.
 */
export const Frame = frozen({
  width: 0,
  height: 1,
  size: 2,
  kept: 3,
  colour: 4,
  mostAcross: 5,
  mostDown: 6,
  unitsWide: 7,
  unitsHigh: 8,
  planeCount: 9,
  planes: 10,
  length: 30,
} as const);

/**
 * One component: its blocks in each unit (MCU), and where its strip, its stretched line and its stored blocks start.
 * A strip is one row of units, under a copy of the last line of the row before.
 */
export const Plane = frozen({ across: 0, down: 1, stripAt: 2, lineAt: 3, storeAt: 4, length: 5 } as const);

export const Colour = frozen({ grey: 0, ycc: 1, rgb: 2, cmyk: 3, ycck: 4 } as const);

/** The reader's place in the file (up to `mode`), then a scan's parameters and progress. */
export const Scan = frozen({
  marker: 0,
  afterFF: 1,
  bit: 2,
  filled: 3,
  mode: 4,
  first: 5,
  last: 6,
  shift: 7,
  unitsWide: 8,
  unitsHigh: 9,
  blockCount: 10,
  interval: 11,
  x: 12,
  y: 13,
  block: 14,
  sinceRestart: 15,
  restarts: 16,
  emptyBlocks: 17,
  status: 18,
  predictors: 19,
  blocks: 23,
  length: 73,
} as const);

/** One block of a scan's unit: its component, its place in the unit, and its Huffman tables. */
export const Block = frozen({ plane: 0, x: 1, y: 2, dcTable: 3, acTable: 4, length: 5, most: 10 } as const);

/** `streamed` writes samples to the strips. The others write coefficients to the store. */
export const Mode = frozen({ streamed: 0, sequential: 1, dcFirst: 2, dcRefine: 3, acFirst: 4, acRefine: 5 } as const);

/** Why the scan kernel returned. */
export const Status = frozen({ hungry: 0, rowDone: 1, endedEarly: 2, badCode: 3, badRestart: 4 } as const);

/**
 * The Uint16Array of tables holds 64 quantisers for each component, then the Huffman tables.
 * `quick` maps the next eight bits to `found | (length - 1) << 8 | symbol`. Longer codes use the rest, by length - 1.
 */
export const Huffman = frozen({
  at: 256,
  quick: 0,
  firstCode: 256,
  count: 272,
  firstSymbol: 288,
  symbols: 304,
  length: 560,
  found: 0x8000,
} as const);

/** The window holds entropy-coded bytes with the stuffing removed. No block is longer than `blockBytes`. */
export const Window = frozen({ capacity: 1024, blockBytes: 256, length: 1280 } as const);

/** Where each coefficient of the zigzag order lies in its block. */
// prettier-ignore
export const zigzag: readonly number[] = frozen([
  0, 1, 8, 16, 9, 2, 3, 10, 17, 24, 32, 25, 18, 11, 4, 5, 12, 19, 26, 33, 40, 48, 41, 34, 27, 20, 13, 6, 7, 14, 21, 28,
  35, 42, 49, 56, 57, 50, 43, 36, 29, 22, 15, 23, 30, 37, 44, 51, 58, 59, 52, 45, 38, 31, 39, 46, 53, 60, 61, 54, 47, 55, 62, 63,
]);

/** A stored block is its kept coefficients, then a bit for each of the 64 that is not zero: refining scans cannot be read without them. */
export function storedWords(kept: number): number {
  return kept === 1 ? 1 : kept * kept + 4;
}
