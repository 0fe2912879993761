import { workBuffer } from "../../base/kernels/buffer.js";
import type { Frame } from "./frame.js";
import { isSame } from "./kernels/pixels.js";
import { whiteBand } from "./layout.js";

/** Changes a frame one band at a time. A band that comes out as it was costs no flash. */
export class FrameEditor {
  readonly frame: Frame;
  readonly #isInUse: (slot: number) => boolean;
  readonly #band: Uint8Array;
  #index = -1;

  constructor(frame: Frame, isInUse: (slot: number) => boolean) {
    this.frame = frame;
    this.#isInUse = isInUse;
    this.#band = new Uint8Array(workBuffer(frame.slots.slotBytes));
  }

  /**
   * Calls `change` for each band that rows `y` to `y + count` cross, with the bytes of those rows in it
   * and how many of the `count` came before.
   */
  edit(y: number, count: number, change: (rows: Uint8Array, before: number) => void): void {
    const { bandRows, stride, height } = this.frame.layout;
    if (y < 0 || y + count > height) throw new RangeError(`Rows ${y} to ${y + count - 1} are off a screen of ${height} rows.`);
    for (let done = 0; done < count;) {
      const index = Math.floor((y + done) / bandRows);
      if (index !== this.#index) this.#open(index);
      const first = y + done - index * bandRows;
      const rows = Math.min(count - done, bandRows - first);
      change(this.#band.subarray(first * stride, (first + rows) * stride), done);
      done += rows;
    }
  }

  /** Stores the open band. */
  flush(): void {
    const { frame } = this;
    const index = this.#index;
    if (index < 0) return;
    this.#index = -1;
    const edited = this.#band.subarray(0, frame.layout.rowsIn(index) * frame.layout.stride);
    // Bytes that equal their neighbours are all alike.
    if (edited[0] === frame.layout.whiteByte && isSame(edited.subarray(1), edited.subarray(0, -1))) {
      frame.table[index] = whiteBand;
    } else if (frame.table[index] === whiteBand || !isSame(edited, frame.band(index, edited))) {
      frame.table[index] = frame.slots.store(edited, this.#isInUse);
    }
  }

  #open(index: number): void {
    this.flush();
    this.#band.set(this.frame.band(index, this.#band));
    this.#index = index;
  }
}
