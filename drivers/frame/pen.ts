import type { Rect } from "../rotation.js";
import type { FrameEditor } from "./editor.js";
import { bytesOfPixels, type PixelFormat } from "./formats.js";
import { placePixels } from "./kernels/place.js";

/** Fills one rectangle of a frame, top to bottom, with Commodetto pixels. */
export class Pen {
  readonly #editor: FrameEditor;
  readonly #plan = new Int32Array(24);
  readonly #rowBytes: number;
  readonly #bottom: number;
  #y: number;

  constructor(editor: FrameEditor, { x, y, width, height }: Rect, format: PixelFormat) {
    const { stride, inks } = editor.frame.layout;
    const isGrey = inks.kind === "grey";
    this.#plan.set([format, x, width, stride, inks.bits, inks.white, isGrey ? inks.white : 1, isGrey ? 0 : inks.colours.length]);
    this.#plan.set(inks.colours, 8);
    this.#editor = editor;
    this.#rowBytes = bytesOfPixels(format, width);
    this.#y = y;
    this.#bottom = y + height;
  }

  /** Takes whole rows. */
  draw(pixels: ArrayBufferLike | Uint8Array, offset: number, byteCount: number): void {
    if (byteCount === 0) return;
    const count = byteCount / this.#rowBytes;
    const y = this.#y;
    if (!Number.isInteger(count) || y + count > this.#bottom) {
      throw new RangeError(`${byteCount} bytes are not whole rows of ${this.#rowBytes} bytes within the rectangle begun.`);
    }
    this.#editor.edit(y, count, (rows, before) => placePixels(pixels, offset + before * this.#rowBytes, this.#plan, y + before, rows));
    this.#y += count;
  }

  lift(): void {
    this.#editor.flush();
  }
}
