import { leaveWithKernels, takeFromKernels, workBuffer } from "../../../base/kernels/buffer.js";
import type { PixelSink } from "../decoder.js";
import { Frame, Plane } from "./fields.js";
import { colourRows } from "./kernels/jpeg-colour.js";
import { transformRow } from "./kernels/jpeg-idct.js";
import type { Layout } from "./layout.js";

/** A picture's buffers, and the way from one row of units to the sink. */
export class Strips {
  readonly frame: Int32Array;
  readonly samples: Uint8Array;
  /** Every block's coefficients, for a picture in several scans. */
  readonly store: Int16Array;
  #sink: PixelSink;
  #band: Uint8Array;
  #bandRows: number;
  #sent = 0;

  constructor(sink: PixelSink, { frame, channels, sampleBytes, storeWords, bandRows }: Layout) {
    this.frame = frame;
    this.samples = new Uint8Array(workBuffer(sampleBytes));
    this.store = new Int16Array(workBuffer(2 * storeWords));
    leaveWithKernels(this.store);
    this.#sink = sink;
    this.#band = new Uint8Array(workBuffer(bandRows * frame[Frame.width] * channels));
    this.#bandRows = bandRows;
  }

  /** Sends what the strips hold but their last line, whose colour blends with the row of units to come. */
  send(unitRow: number): void {
    const frame = this.frame,
      samples = this.samples,
      band = this.#band,
      bandRows = this.#bandRows,
      sink = this.#sink;
    const size = frame[Frame.size];
    const end = unitRow + 1 === frame[Frame.unitsHigh] ? frame[Frame.height] : (unitRow + 1) * frame[Frame.mostDown] * size - 1;
    for (let y = this.#sent; y < end; y += bandRows) {
      const count = end - y < bandRows ? end - y : bandRows;
      colourRows(frame, samples, unitRow, y, count, band);
      sink.rows(count === bandRows ? band : band.subarray(0, (band.length / bandRows) * count), count);
    }
    this.#sent = end;
    for (let plane = 0, at: number = Frame.planes; plane < frame[Frame.planeCount]; plane++, at += Plane.length) {
      const stripEnd = frame[at + Plane.lineAt];
      samples.copyWithin(frame[at + Plane.stripAt], stripEnd - frame[Frame.unitsWide] * frame[at + Plane.across] * size, stripEnd);
    }
  }

  sendStore(tables: Uint16Array): void {
    for (let unitRow = 0; unitRow < this.frame[Frame.unitsHigh]; unitRow++) {
      transformRow(this.frame, tables, this.store, unitRow, this.samples);
      this.send(unitRow);
    }
    takeFromKernels(this.store);
  }
}
