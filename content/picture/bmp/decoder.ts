import { Failure } from "../../../base/errors.js";
import { workBuffer } from "../../../base/kernels/buffer.js";
import type { Decoder, DecoderOptions, PixelSink } from "../decoder.js";
import { checkFileBytes, roomForRows, tooWide } from "../limits.js";
import { Layout, Runs } from "./fields.js";
import { fileHeaderBytes, infoBytesOf, largestInfoBytes, layoutOf, maskBytes, parseHeader, readPalette, type BmpHeader } from "./header.js";
import { expandRuns, unpackRows } from "./kernels/bmp-rows.js";

/** Rows go to the sink in bands of about this size. */
const bandBytes = 4096;

/** Turns the pixel data of a BMP into rows. */
class Rows {
  #sink: PixelSink;
  #layout: Int32Array;
  #palette: Uint8Array;
  #runs?: Int32Array;
  /** A stored row that came in pieces, or the indexes of a run-length row. */
  #row: Uint8Array;
  #filled = 0;
  #band: Uint8Array;
  #bandRows: number;
  #left: number;

  constructor(sink: PixelSink, head: Uint8Array, header: BmpHeader) {
    const { width, height, bottomUp, runLength } = header;
    const { palette, channels } = readPalette(head, header);
    this.#sink = sink;
    this.#palette = palette;
    this.#layout = layoutOf(new DataView(head.buffer), header, channels);
    this.#left = height;
    sink.start({ width, height, channels, bottomUp, orientation: 1 });
    this.#row = new Uint8Array(workBuffer(runLength ? width : this.#layout[Layout.stride]));
    this.#bandRows = runLength ? 1 : Math.ceil(bandBytes / (width * channels));
    this.#band = new Uint8Array(workBuffer(this.#bandRows * width * channels));
    if (!runLength) return;
    this.#runs = new Int32Array(Runs.length);
    this.#runs[Runs.bits] = header.bits;
  }

  push(bytes: Uint8Array, at: number): void {
    while (at < bytes.length && this.#left > 0) at = this.#runs ? this.#takeRuns(bytes, at, this.#runs) : this.#takeRows(bytes, at);
  }

  /** Says whether every row has been sent. The last may lack its padding or its end code. */
  end(): boolean {
    const width = this.#layout[Layout.width];
    const hasPixels = this.#runs ? this.#runs[Runs.x] >= width : this.#filled * 8 >= width * this.#layout[Layout.bits];
    if (this.#left === 1 && hasPixels) this.#send(this.#row, 0, 1);
    return this.#left === 0;
  }

  #takeRows(bytes: Uint8Array, at: number): number {
    const stride = this.#row.length;
    const whole = this.#filled > 0 ? 0 : Math.min(Math.floor((bytes.length - at) / stride), this.#bandRows, this.#left);
    if (whole > 0) {
      this.#send(bytes, at, whole);
      return at + whole * stride;
    }
    const piece = bytes.subarray(at, at + stride - this.#filled);
    this.#row.set(piece, this.#filled);
    this.#filled = (this.#filled + piece.length) % stride;
    if (this.#filled === 0) this.#send(this.#row, 0, 1);
    return at + piece.length;
  }

  #takeRuns(bytes: Uint8Array, at: number, runs: Int32Array): number {
    const next = expandRuns(bytes, at, runs, this.#row);
    for (let ended = Math.min(runs[Runs.rowsEnded], this.#left); ended > 0; ended--) {
      this.#send(this.#row, 0, 1);
      // Pixels that the stream jumps over take the palette's first colour.
      this.#row.fill(0);
    }
    return next;
  }

  #send(stored: Uint8Array, at: number, count: number): void {
    const band = this.#band;
    unpackRows(stored, at, count, this.#layout, this.#palette, band);
    this.#left -= count;
    this.#sink.rows(count === this.#bandRows ? band : band.subarray(0, (band.length / this.#bandRows) * count), count);
  }
}

/** Streams any BMP, holding one stored row and one band. */
export class BmpDecoder implements Decoder {
  #sink: PixelSink;
  #options: DecoderOptions;
  /** The headers and palette, until the pixels start. */
  #head = new Uint8Array(fileHeaderBytes + largestInfoBytes + maskBytes + 256 * 4);
  #header?: BmpHeader;
  #rows?: Rows;
  #position = 0;
  #needed = fileHeaderBytes + 4;

  constructor(sink: PixelSink, options: DecoderOptions) {
    this.#sink = sink;
    this.#options = options;
  }

  push(bytes: Uint8Array): void {
    let at = 0;
    while (!this.#rows) {
      const count = Math.min(bytes.length - at, this.#needed - this.#position);
      const room = this.#head.length - this.#position;
      if (room > 0) this.#head.set(bytes.subarray(at, at + Math.min(count, room)), this.#position);
      at += count;
      this.#position += count;
      if (this.#position < this.#needed) return;
      this.#readHead();
    }
    this.#rows.push(bytes, at);
  }

  end(): void {
    if (!this.#rows?.end())
      throw new Failure("content/damaged", "The BMP is cut short: the file ends before its last row. Check that the whole file is sent.");
  }

  #readHead(): void {
    const view = new DataView(this.#head.buffer);
    if (this.#header) {
      this.#rows = new Rows(this.#sink, this.#head, this.#header);
      this.#head = new Uint8Array(0);
    } else if (this.#position === fileHeaderBytes + 4) {
      this.#needed = fileHeaderBytes + infoBytesOf(view);
    } else {
      this.#header = parseHeader(view);
      const { width, height, bits, runLength, pixelsAt } = this.#header;
      if (!runLength) checkFileBytes((width * height * bits) / 8);
      if (width * (Math.max(bits, 8) / 8 + 3) > roomForRows(this.#options)) throw tooWide("BMP", width, this.#options);
      this.#needed = pixelsAt;
    }
  }
}
