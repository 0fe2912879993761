import { Failure } from "../../../base/errors.js";
import { frozen } from "../../../base/frozen.js";
import { leaveWithKernels, takeFromKernels, workBuffer } from "../../../base/kernels/buffer.js";
import { Inflater, inflaterBytes } from "../../inflate/inflater.js";
import type { DecoderOptions, PictureHeader, PixelSink } from "../decoder.js";
import { roomForRows, tooWide } from "../limits.js";
import { broken, layoutOf, type PngHeader, type PngLayout } from "./header.js";
import { PngRows } from "./kernels/png-rows.js";

/** Rows go to the sink in bands of about this size. Packed rows need no dithering, which leaves room for more. */
const bandBytes = 2400;
const packedBandBytes = 6400;
/** An interlaced picture this small needs no spare memory. */
const smallFrameBytes = 20 * 1024;
/** Some writers leave a little data after the last row. */
const mostSurplusBytes = 65_536;

/** The first column and row of each pass, and its steps across and down. */
const adam7 = frozen([
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
]);

function startPacked(sink: PixelSink, picture: PictureHeader, { depth, colours }: PngLayout): boolean {
  if (!colours || depth > 4 || !sink.startPacked) return false;
  const values = [];
  for (let at = 0; at < Math.min(colours.length, 3 << depth); at += 3) {
    values.push((colours[at] << 16) | (colours[at + 1] << 8) | colours[at + 2]);
  }
  return sink.startPacked(picture, depth, values);
}

const isPlain = ({ depth, samples, colours, key }: PngLayout): boolean => depth === 8 && samples % 2 === 1 && !colours && !key;

function checkFrame(frameBytes: number, spareBytes: number): void {
  if (frameBytes <= Math.max(smallFrameBytes, spareBytes)) return;
  const wayOut = spareBytes > 0 ? "scale it down" : "use a board with PSRAM";
  throw new Failure(
    "content/too-large",
    `The PNG is interlaced, which needs ${Math.ceil(frameBytes / 1024)} KB for the whole picture at once, ` +
      `more than this board can spare. Save it without interlacing, or ${wayOut}.`,
  );
}

/** Turns the data of a PNG's IDAT chunks into rows. */
export class PngPixels {
  readonly #sink: PixelSink;
  readonly #header: PngHeader;
  readonly #kernel: PngRows;
  readonly #inflater: Inflater;
  /** A band of rows, or the whole frame of an interlaced picture. */
  readonly #out: Uint8Array;
  readonly #rowBytes: number;
  readonly #bandRows: number;
  #pass = 0;
  #rowsToCome: number;
  #surplus = 0;

  constructor(sink: PixelSink, header: PngHeader, options: DecoderOptions) {
    const { width, height, isInterlaced, orientation } = header;
    const layout = layoutOf(header, sink.wantsGrey ?? false);
    const storedBytes = (width * header.pixelBits + 7) >> 3;
    // A wide row of plain grey or RGB goes to the sink from where it is unfiltered, which saves a second row.
    const isLent = Math.max(storedBytes, 2 * width * layout.channels) > bandBytes && !isInterlaced && isPlain(layout);
    if (isLent) layout.channels = layout.samples;
    const picture: PictureHeader = { width, height, channels: layout.channels === 1 ? 1 : 3, bottomUp: false, orientation };
    if (isInterlaced) checkFrame(width * height * layout.channels, options.spareBytes);
    // Interlacing adds under four bytes a row, of filter types and padding.
    const inflatedBytes = (storedBytes + 4) * height + 16;
    const heldBytes = inflaterBytes(inflatedBytes) + storedBytes + (isLent ? 0 : width * layout.channels);
    if (heldBytes > roomForRows(options)) throw tooWide("PNG", width, options);
    if (!isInterlaced && startPacked(sink, picture, layout)) layout.channels = 0;
    else sink.start(picture);

    this.#sink = sink;
    this.#header = header;
    this.#rowsToCome = height;
    this.#rowBytes = width * layout.channels || storedBytes;
    const roomForBand = layout.channels === 0 ? packedBandBytes : bandBytes;
    this.#bandRows = Math.min(height, storedBytes > roomForBand ? 1 : Math.floor(roomForBand / this.#rowBytes) || 1);
    this.#kernel = new PngRows(layout);
    this.#out = isLent ? this.#kernel.row : new Uint8Array(workBuffer(this.#rowBytes * (isInterlaced ? height : this.#bandRows)));
    this.#inflater = new Inflater("zlib", (bytes) => this.#unfilter(bytes), inflatedBytes);
    if (isInterlaced) {
      leaveWithKernels(this.#out);
      this.#startPass();
    } else {
      this.#kernel.aim(this.#bandRows, 0, this.#rowBytes);
    }
  }

  push(bytes: Uint8Array): void {
    this.#inflater.push(bytes);
  }

  end(): void {
    if (this.#rowsToCome > 0) throw broken("its data ends before its last row");
    this.#inflater.end();
  }

  #unfilter(bytes: Uint8Array): void {
    let at = 0;
    while (this.#rowsToCome > 0) {
      at = this.#kernel.run(bytes, at, this.#out);
      if (at < 0) throw broken("a row has an unknown filter");
      if (this.#kernel.rowsLeft > 0) return;
      if (this.#header.isInterlaced) this.#startPass();
      else this.#sendBand();
    }
    this.#surplus += bytes.length - at;
    if (this.#surplus > mostSurplusBytes) throw broken("its data goes on long after its last row");
  }

  #sendBand(): void {
    const bandRows = this.#bandRows;
    const left = (this.#rowsToCome -= bandRows);
    if (left >= 0) this.#sink.rows(this.#out, bandRows);
    else this.#sink.rows(this.#out.subarray(0, (bandRows + left) * this.#rowBytes), bandRows + left);
    if (left > 0) this.#kernel.aim(left < bandRows ? left : bandRows, 0, this.#rowBytes);
  }

  #startPass(): void {
    const { width, height } = this.#header;
    const channels = this.#rowBytes / width;
    while (this.#pass < adam7.length) {
      const [x, y, across, down] = adam7[this.#pass++];
      if (x >= width || y >= height) continue;
      this.#kernel.startPass(Math.ceil((width - x) / across), across * channels);
      this.#kernel.aim(Math.ceil((height - y) / down), y * this.#rowBytes + x * channels, down * this.#rowBytes);
      return;
    }
    this.#rowsToCome = 0;
    takeFromKernels(this.#out);
    this.#sink.rows(this.#out, height);
  }
}
