import type { Port, Texture as PiuTexture } from "piu/MC";
import { bandRows } from "../bands.js";
import { stampCells, strokePath } from "../kernels/stencil.js";
import type { Band } from "./shapes.js";
import type { Sheet } from "./sheet.js";

/**
 * Draws what rectangles cannot, a band at a time, as one command however intricate it is.
 * Piu reads the bits after `onDraw` returns, so a stencil serves one shape.
 */
export class Stencil {
  readonly #width: number;
  readonly #bits: Uint8Array;
  readonly #texture: PiuTexture;

  constructor({ scene, theme }: Sheet, width: number) {
    const { Bitmap } = scene.sdk;
    const rows = bandRows(theme.width);
    // A texture keeps a pointer, and shared memory is the kind that XS never moves. Poco reads it in whole words.
    const buffer = new SharedArrayBuffer(((width + 7) >> 3) * rows + 4);
    this.#width = width;
    this.#bits = new Uint8Array(buffer);
    this.#texture = new Texture(null, new Bitmap(width, rows, Bitmap.Monochrome, buffer, 0));
  }

  /** A path of x, y pairs in the port's coordinates. */
  stroke(port: Port, band: Band, colour: string, path: Int16Array, pen: number): void {
    this.#draw(port, band, colour, (top, rows) => strokePath(this.#bits, this.#width, top, rows, path, pen));
  }

  /** A square of cells, enlarged to the stencil's width. */
  stamp(port: Port, band: Band, colour: string, cells: Uint8Array, side: number): void {
    this.#draw(port, band, colour, (top, rows) => stampCells(this.#bits, this.#width, top, rows, cells, side));
  }

  #draw(port: Port, band: Band, colour: string, mark: (top: number, rows: number) => void): void {
    const top = Math.max(0, band.y);
    const rows = Math.min(this.#texture.height, Math.min(port.height, band.y + band.height) - top);
    if (rows <= 0) return;
    this.#bits.fill(0);
    mark(top, rows);
    port.drawTexture(this.#texture, colour, 0, top, 0, 0, this.#width, rows);
  }
}
