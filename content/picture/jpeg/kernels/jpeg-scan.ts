import { Block, Frame, Mode, Plane, Scan, Status, storedWords, Window } from "../fields.js";
import { BlockReader } from "./jpeg-blocks.js";
import { transformBlock } from "./jpeg-idct.js";

const firstRestart = 0xd0;
const block = new Int16Array(64);

/** Tops the window up, as far as the next marker. */
function fill(bytes: Uint8Array, at: number, scan: Int32Array, window: Uint8Array): number {
  const used = scan[Scan.bit] >> 3;
  window.copyWithin(0, used, scan[Scan.filled]);
  let filled = scan[Scan.filled] - used;
  while (at < bytes.length && filled < Window.capacity && !scan[Scan.marker]) {
    const byte = bytes[at++],
      afterFF = scan[Scan.afterFF];
    scan[Scan.afterFF] = byte === 0xff ? 1 : 0;
    if (byte === 0xff) continue;
    if (afterFF && byte) scan[Scan.marker] = byte;
    else window[filled++] = afterFF ? 0xff : byte;
  }
  // A peek past the end must not see what an earlier split of the file left there.
  window.fill(0, filled, filled + 4);
  scan[Scan.bit] &= 7;
  scan[Scan.filled] = filled;
  return at;
}

function skipToMarker(bytes: Uint8Array, at: number, scan: Int32Array, window: Uint8Array): number {
  for (;;) {
    scan[Scan.bit] = scan[Scan.filled] = 0;
    if (scan[Scan.marker] || at >= bytes.length) return at;
    at = fill(bytes, at, scan, window);
  }
}

/** Skips to the next marker that is not a restart, leaves it in `scan`, and returns where it stopped. */
export function findMarker(bytes: Uint8Array, at: number, scan: Int32Array, window: Uint8Array): number {
  for (;;) {
    at = skipToMarker(bytes, at, scan, window);
    if ((scan[Scan.marker] & ~7) !== firstRestart) return at;
    scan[Scan.marker] = 0;
  }
}

function decodeBlock(reader: BlockReader, scan: Int32Array, frame: Int32Array, tables: Uint16Array, target: Uint8Array | Int16Array): void {
  const mode = scan[Scan.mode],
    size = frame[Frame.size],
    kept = frame[Frame.kept];
  const blockAt = Scan.blocks + scan[Scan.block] * Block.length;
  const plane = scan[blockAt + Block.plane],
    planeAt = Frame.planes + plane * Plane.length;
  const dcTable = scan[blockAt + Block.dcTable],
    acTable = scan[blockAt + Block.acTable];
  const isUsed = plane < frame[Frame.planeCount],
    isAlone = scan[Scan.blockCount] === 1;
  const blocksWide = frame[Frame.unitsWide] * frame[planeAt + Plane.across];
  const x = scan[Scan.x] * (isAlone ? 1 : frame[planeAt + Plane.across]) + scan[blockAt + Block.x];
  const y = (mode === Mode.streamed ? 0 : scan[Scan.y] * (isAlone ? 1 : frame[planeAt + Plane.down])) + scan[blockAt + Block.y];
  const store = target as Int16Array,
    at = frame[planeAt + Plane.storeAt] + (y * blocksWide + x) * storedWords(kept);

  if (mode === Mode.acFirst) return reader.acFirst(acTable, store, at);
  if (mode === Mode.acRefine) return reader.acRefine(acTable, store, at);
  if (mode === Mode.dcFirst || mode === Mode.dcRefine) {
    const bits = (mode === Mode.dcFirst ? reader.dc(dcTable, plane) : reader.bits(1)) << scan[Scan.shift];
    if (isUsed) store[at] = mode === Mode.dcFirst ? bits : store[at] | bits;
    return;
  }
  block.fill(0);
  block[0] = reader.dc(dcTable, plane);
  reader.ac(acTable, block);
  if (!isUsed) return;
  if (mode === Mode.sequential) {
    for (let v = 0; v < kept; v++) for (let u = 0; u < kept; u++) store[at + v * kept + u] = block[8 * v + u];
    return;
  }
  const stride = blocksWide * size;
  transformBlock(
    block,
    tables,
    plane,
    size,
    target as Uint8Array,
    frame[planeAt + Plane.stripAt] + (1 + y * size) * stride + x * size,
    stride,
  );
}

/**
 * Decodes to the end of a row of units, into the strips or the store, and returns where in `bytes` it stopped; `scan` says why.
 * A block is begun only when all of it must be in the window, so the file may be split anywhere.
 */
export function decodeScan(
  bytes: Uint8Array,
  at: number,
  scan: Int32Array,
  window: Uint8Array,
  frame: Int32Array,
  tables: Uint16Array,
  target: Uint8Array | Int16Array,
): number {
  const reader = new BlockReader(window, tables, scan, frame[Frame.kept]);
  const isShort = (): boolean => !scan[Scan.marker] && scan[Scan.filled] - (scan[Scan.bit] >> 3) < Window.blockBytes;
  const stop = (status: number): number => {
    scan[Scan.status] = status;
    return at;
  };
  for (;;) {
    if (scan[Scan.interval] && scan[Scan.sinceRestart] === scan[Scan.interval]) {
      at = skipToMarker(bytes, at, scan, window);
      if (!scan[Scan.marker]) return stop(Status.hungry);
      if (scan[Scan.marker] !== firstRestart + (scan[Scan.restarts] & 7)) return stop(Status.badRestart);
      scan[Scan.restarts]++;
      scan[Scan.marker] = scan[Scan.sinceRestart] = scan[Scan.emptyBlocks] = 0;
      scan.fill(0, Scan.predictors, Scan.blocks);
    }
    if (isShort()) at = fill(bytes, at, scan, window);
    if (isShort()) return stop(Status.hungry);

    reader.bit = scan[Scan.bit];
    decodeBlock(reader, scan, frame, tables, target);
    if (reader.bit > 8 * scan[Scan.filled]) return stop(Status.endedEarly);
    if (reader.isBad) return stop(Status.badCode);
    scan[Scan.bit] = reader.bit;

    if (++scan[Scan.block] < scan[Scan.blockCount]) continue;
    scan[Scan.block] = 0;
    scan[Scan.sinceRestart]++;
    if (++scan[Scan.x] < scan[Scan.unitsWide]) continue;
    scan[Scan.x] = 0;
    scan[Scan.y]++;
    return stop(Status.rowDone);
  }
}
