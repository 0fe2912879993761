import { workBuffer } from "../../base/kernels/buffer.js";
import type { Encoding, FrameReader, Walk } from "../panel.js";
import type { Point, Rect } from "../rotation.js";
import { findDifference, readPixels } from "./kernels/pixels.js";
import { whiteBand, type Layout } from "./layout.js";
import type { Slots } from "./slots.js";

const bytesPerRead = 2048;

export interface Change {
  /** On the native glass. */
  window: Rect;
  /** The share of the frame's bytes that differ, 0 to 1. */
  share: number;
}

/** Moves a walk into other coordinates. `move` may turn, mirror and shift. */
export function moveWalk(walk: Walk, move: (point: Point) => Point): Required<Walk> {
  const start = move(walk);
  const step = ({ x, y }: Point): Point => {
    const end = move({ x: walk.x + x, y: walk.y + y });
    return { x: end.x - start.x, y: end.y - start.y };
  };
  const columnStep = step(walk.columnStep ?? { x: 1, y: 0 });
  return { x: start.x, y: start.y, columns: walk.columns, rows: walk.rows, columnStep, rowStep: step(walk.rowStep ?? { x: 0, y: 1 }) };
}

/** A whole picture, as a table of the slots that hold its bands of rows. Frames share the bands they have in common. */
export class Frame implements FrameReader {
  readonly layout: Layout;
  readonly slots: Slots;
  readonly table: Uint16Array;

  constructor(layout: Layout, slots: Slots, table?: ArrayLike<number>) {
    this.layout = layout;
    this.slots = slots;
    this.table = table ? new Uint16Array(table) : new Uint16Array(layout.bands).fill(whiteBand);
  }

  copy(): Frame {
    return new Frame(this.layout, this.slots, this.table);
  }

  read(walk: Walk, encoding: Encoding, send: (bytes: Uint8Array) => void): void {
    const stored = moveWalk(walk, (point) => this.layout.locate(point));
    const runBytes = (walk.columns * encoding.bits + 7) >> 3;
    const runsAtOnce = Math.min(walk.rows, Math.max(1, Math.floor(bytesPerRead / runBytes)));
    const bytes = new Uint8Array(runBytes * runsAtOnce);
    const plan = this.#plan(stored, encoding);
    for (let run = 0; run < walk.rows; run += runsAtOnce) {
      const runs = Math.min(runsAtOnce, walk.rows - run);
      readPixels(this.slots.bytes, this.table, plan, run, runs, bytes);
      send(runs === runsAtOnce ? bytes : bytes.subarray(0, runs * runBytes));
    }
  }

  /** The bytes of one band: a view of its slot, or `spare` filled with white. */
  band(index: number, spare: Uint8Array): Uint8Array {
    const { layout, slots } = this;
    const length = layout.rowsIn(index) * layout.stride;
    const slot = this.table[index];
    if (slot === whiteBand) return spare.subarray(0, length).fill(layout.whiteByte);
    return slots.bytes.subarray(slot * slots.slotBytes, slot * slots.slotBytes + length);
  }

  /** The band as it would be if this picture lay in `layout`. */
  bandIn(layout: Layout, index: number, spare: Uint8Array): Uint8Array {
    if (layout.matches(this.layout)) return this.band(index, spare);
    const rows = layout.rowsIn(index);
    const walk = moveWalk({ x: 0, y: index * layout.bandRows, columns: layout.width, rows }, ({ x, y }) =>
      this.layout.locate(layout.onGlass({ x, y, width: 1, height: 1 })),
    );
    const encoding = { bits: layout.inks.bits, codes: layout.inks.colours.map((_, ink) => ink) };
    readPixels(this.slots.bytes, this.table, this.#plan(walk, encoding), 0, rows, spare);
    return spare.subarray(0, rows * layout.stride);
  }

  /** Undefined when both show the same pixels. */
  changeFrom(previous: Frame): Change | undefined {
    const { layout } = this;
    const sharesBands = layout.matches(previous.layout);
    const { slotBytes } = this.slots;
    const spare = new Uint8Array(workBuffer(2 * slotBytes));
    const [mine, theirs] = [spare.subarray(0, slotBytes), spare.subarray(slotBytes)];
    const found = new Int32Array(4);
    let [left, top, right, bottom, bytes] = [layout.width, layout.height, -1, -1, 0];
    for (let index = 0; index < this.table.length; index++) {
      if (sharesBands && this.table[index] === previous.table[index]) continue;
      const count = findDifference(this.band(index, mine), previous.bandIn(layout, index, theirs), layout.width, layout.inks.bits, found);
      if (count === 0) continue;
      bytes += count;
      left = Math.min(left, found[0]);
      top = Math.min(top, index * layout.bandRows + found[1]);
      right = Math.max(right, found[2]);
      bottom = index * layout.bandRows + found[3];
    }
    if (bytes === 0) return undefined;
    const window = layout.onGlass({ x: left, y: top, width: right - left + 1, height: bottom - top + 1 });
    return { window, share: bytes / (layout.stride * layout.height) };
  }

  /** In the order of `readPixels`. */
  #plan({ x, y, columnStep, rowStep, columns }: Required<Walk>, { bits, codes, reverseEach = 1 }: Encoding): Int32Array {
    const { width, height, bandRows, inks } = this.layout;
    const plan = new Int32Array(32);
    plan.set([width, height, inks.bits, inks.white, bandRows, this.slots.slotBytes]);
    plan.set([x, y, columnStep.x, columnStep.y, rowStep.x, rowStep.y, columns, bits, reverseEach], 6);
    plan.set(codes, 16);
    return plan;
  }
}
