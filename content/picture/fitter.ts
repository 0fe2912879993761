import { Failure } from "../../base/errors.js";
import { workBuffer } from "../../base/kernels/buffer.js";
import type { Canvas, RowWriter } from "../../drivers/canvas.js";
import type { PictureHeader, PixelSink } from "./decoder.js";
import { recolour, RowFitter } from "./kernels/fit.js";
import { checkSize } from "./limits.js";
import { checkOptions, dithers, type PictureOptions } from "./options.js";
import { paletteOf, place, rowOrderOf, type Placement } from "./plan.js";

/** Rows go to the canvas in bands of about this size. */
const bandBytes = 1600;

/** For each four bits of packed indexes, the same pixels as inks. */
function nibbleMap(inkOf: readonly number[], bits: number): Uint8Array {
  const map = new Uint8Array(16);
  for (let nibble = 0; nibble < 16; nibble++) {
    for (let shift = 0; shift < 4; shift += bits) map[nibble] |= (inkOf[(nibble >> shift) & ((1 << bits) - 1)] ?? 0) << shift;
  }
  return map;
}

/** Fits, dithers and packs a picture's rows onto a canvas. After an error, call `abort`. */
export class Fitter implements PixelSink {
  readonly #canvas: Canvas;
  readonly #options: PictureOptions;
  #writer: RowWriter | undefined;
  #kernel: RowFitter | undefined;
  /** For packed rows that are not yet exactly what the canvas takes. */
  #map: Uint8Array | undefined;
  #band: Uint8Array | undefined;
  #bandRows = 0;
  #width = 0;
  #rowBytes = 0;
  #rowsToCome = 0;

  constructor(canvas: Canvas, options: PictureOptions) {
    checkOptions(options);
    this.#canvas = canvas;
    this.#options = options;
  }

  get wantsGrey(): boolean {
    return this.#canvas.inks.kind === "grey";
  }

  reductionOf(width: number, height: number, orientation: number): number {
    const order = rowOrderOf({ orientation, bottomUp: false });
    const { scaledWidth, scaledHeight } = place({ width, height }, this.#canvas, order, this.#options.fit ?? "contain");
    return Math.max(1, Math.min(width / scaledWidth, height / scaledHeight));
  }

  start(header: PictureHeader): void {
    const { width: sourceWidth, height: sourceHeight, channels: sourceChannels } = header;
    const { fit = "contain", dither = "floyd-steinberg", gamma = 1 } = this.#options;
    const { inks } = this.#canvas;
    checkSize("picture", sourceWidth, sourceHeight);
    const placement = place(header, this.#canvas, rowOrderOf(header), fit);
    this.#open(header, placement);
    this.#band = new Uint8Array(workBuffer(this.#bandRows * this.#rowBytes));
    this.#kernel = new RowFitter({
      ...placement,
      sourceWidth,
      sourceHeight,
      sourceChannels,
      gamma,
      method: dithers.indexOf(dither),
      palette: paletteOf(inks, sourceChannels),
      bits: inks.bits,
      white: inks.white,
    });
  }

  /** Takes the offer when the picture is already the screen's size and in its inks. */
  startPacked(header: PictureHeader, bits: number, colours: readonly number[]): boolean {
    const { inks } = this.#canvas;
    if (bits !== inks.bits || (this.#options.gamma ?? 1) !== 1) return false;
    const inkOf = colours.map((colour) => inks.colours.indexOf(colour));
    const placement = place(header, this.#canvas, rowOrderOf(header), "none");
    if (inkOf.includes(-1) || placement.width !== header.width || placement.height !== header.height) return false;
    this.#open(header, placement);
    const isReady = inkOf.length === 1 << bits && inkOf.every((ink, index) => ink === index) && (header.width * bits) % 8 === 0;
    if (isReady) return true;
    this.#map = nibbleMap(inkOf, bits);
    this.#band = new Uint8Array(workBuffer(this.#bandRows * this.#rowBytes));
    return true;
  }

  rows(pixels: Uint8Array, count: number): void {
    const writer = this.#writer;
    const band = this.#band;
    const kernel = this.#kernel;
    if (!writer || (this.#rowsToCome -= count) < 0)
      throw new Failure("content/damaged", "The picture has rows that its header did not announce.");
    if (!band) return writer.write(pixels, count);
    if (this.#map) return this.#recolour(this.#map, pixels, count, band, writer);
    for (let isFirst = true; kernel?.fill(pixels, count, isFirst, band); isFirst = false) writer.write(band, this.#bandRows);
  }

  /** Call after the last row. Only now may the picture reach the glass. */
  finish(): void {
    const writer = this.#writer;
    if (!writer || this.#rowsToCome !== 0)
      throw new Failure("content/damaged", "The picture is cut short. Check that the whole file is sent.");
    const count = this.#kernel?.rowsInBand ?? 0;
    if (this.#band && count > 0) writer.write(this.#band.subarray(0, count * this.#rowBytes), count);
    this.#kernel = this.#band = undefined;
    writer.finish();
    this.#writer = undefined;
  }

  /** Harmless before `start` and after `finish`. */
  abort(): void {
    const writer = this.#writer;
    this.#writer = this.#kernel = this.#band = this.#map = undefined;
    writer?.abort();
  }

  #open(header: PictureHeader, { width, height }: Placement): void {
    this.abort();
    this.#width = width;
    this.#rowBytes = (width * this.#canvas.inks.bits + 7) >> 3;
    this.#bandRows = Math.min(height, Math.max(8, Math.floor(bandBytes / this.#rowBytes) & ~7));
    this.#rowsToCome = header.height;
    this.#writer = this.#canvas.paint(rowOrderOf(header));
  }

  #recolour(map: Uint8Array, pixels: Uint8Array, count: number, band: Uint8Array, writer: RowWriter): void {
    for (let row = 0; row < count; row += this.#bandRows) {
      const rows = Math.min(this.#bandRows, count - row);
      const part = band.subarray(0, rows * this.#rowBytes);
      recolour(pixels, row * this.#rowBytes, this.#width * this.#canvas.inks.bits, map, part);
      writer.write(part, rows);
    }
  }
}
