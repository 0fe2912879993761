import { freezeGenerators, frozen } from "../../../base/frozen.js";
import type { Decoder, DecoderOptions, PixelSink } from "../decoder.js";
import { broken, cutShort, unsupported } from "./errors.js";
import { readOrientation } from "./exif.js";
import { Colour, Frame, Mode, Scan, Status, Window } from "./fields.js";
import { colourOf, readFrame, type FrameHeader } from "./frame.js";
import { Input, type Reading } from "./input.js";
import { decodeScan, findMarker } from "./kernels/jpeg-scan.js";
import { layOut } from "./layout.js";
import { readScanHeader, startScan } from "./scan.js";
import { Strips } from "./strips.js";
import { Tables } from "./tables.js";

export interface JpegOptions extends DecoderOptions {
  /**
   * The largest reduction, 1 or more, that the sink can use of a picture stored at this size.
   * From 2, 4 and 8 on, the picture is decoded that much smaller (rounded up), and the header gives the smaller size.
   */
  wanted?: (width: number, height: number, orientation: number) => number;
  /** The sink has no use for colour. A YCbCr picture then comes as its one grey channel, for less time and memory. */
  grey?: boolean;
}

const Marker = frozen({
  firstFrame: 0xc0,
  huffman: 0xc4,
  lastFrame: 0xcf,
  start: 0xd8,
  end: 0xd9,
  scan: 0xda,
  quantisers: 0xdb,
  restartInterval: 0xdd,
  jfif: 0xe0,
  exif: 0xe1,
  adobe: 0xee,
  jpegLs: 0xf7,
  /** Stands in for a marker when the bytes run out. */
  endOfFile: 0x100,
} as const);

// A few bytes can ask for a pass over every block, so a small file could otherwise keep the board awake for hours.
const mostSegments = 4096;
const mostBlockVisits = 20_000_000;

function failureOf(status: number, marker: number): Error {
  if (status === Status.badCode) return broken("its pixels are damaged");
  if (marker === Marker.endOfFile) return cutShort();
  return broken(status === Status.badRestart ? "a restart marker is missing" : "its pixels stop before the picture is complete");
}

/** Streams a JPEG of one scan a row of units at a time. One of several scans is stored in `spareBytes` and sent at its end. */
export class JpegDecoder implements Decoder {
  #sink: PixelSink;
  #options: JpegOptions;
  #input = new Input();
  #tables = new Tables();
  #scan = new Int32Array(Scan.length);
  #window = new Uint8Array(Window.length);
  #reading = this.read();
  #header?: FrameHeader;
  #strips?: Strips;
  #orientation?: number;
  #adobeTransform?: number;
  #isJfif = false;
  #interval = 0;
  #blockVisits = 0;
  #isComplete = false;

  constructor(sink: PixelSink, options: JpegOptions) {
    this.#sink = sink;
    this.#options = options;
  }

  push(bytes: Uint8Array): void {
    this.#input.bytes = bytes;
    this.#input.at = 0;
    this.#reading.next();
  }

  end(): void {
    this.#input.ended = true;
    this.#scan[Scan.marker] ||= Marker.endOfFile;
    this.push(new Uint8Array(0));
    if (!this.#isComplete) throw cutShort();
  }

  private *read(): Reading {
    const input = this.#input,
      scan = this.#scan;
    input.left = 2;
    if ((yield* input.word()) !== 0xff00 + Marker.start) throw broken("it does not start as a JPEG does");
    for (let segments = 0; !this.#isComplete; segments++) {
      if (segments === mostSegments) throw broken(`it has more than ${mostSegments} headers`);
      for (; ; yield) {
        input.at = findMarker(input.bytes, input.at, scan, this.#window);
        if (scan[Scan.marker]) break;
      }
      const marker = scan[Scan.marker];
      scan[Scan.marker] = 0;
      if (marker === Marker.end || marker === Marker.endOfFile) {
        this.#finish(marker);
      } else if (marker === Marker.scan) {
        if (yield* this.openScan()) yield* this.decodeScan();
      } else {
        yield* this.readSegment(marker);
      }
    }
    // The sink may need the memory for what it does next.
    this.#strips = undefined;
  }

  private *readSegment(marker: number): Reading {
    const input = this.#input;
    if (marker < Marker.firstFrame || marker === Marker.start) throw broken("a marker is out of place");
    if (marker === Marker.jpegLs) throw unsupported("is JPEG-LS");
    yield* input.openSegment();
    if (marker === Marker.huffman) {
      yield* this.#tables.readHuffman(input);
    } else if (marker <= Marker.lastFrame) {
      if (this.#header) throw broken("it has two frame headers");
      this.#header = yield* readFrame(input, marker);
    } else if (marker === Marker.quantisers) {
      yield* this.#tables.readQuantisers(input);
    } else if (marker === Marker.restartInterval) {
      this.#interval = yield* input.word();
    } else if (marker === Marker.exif) {
      this.#orientation ??= yield* readOrientation(input);
    } else if ((marker === Marker.jfif || marker === Marker.adobe) && input.left >= 12) {
      const bytes = yield* input.take(12);
      const name = String.fromCharCode(...bytes.subarray(0, 5));
      if (name === "JFIF\0") this.#isJfif = true;
      if (name === "Adobe") this.#adobeTransform = bytes[11];
    }
    yield* input.skip(input.left);
  }

  /** Says whether the scan holds anything that the picture, at its scale, needs. */
  private *openScan(): Reading<boolean> {
    const input = this.#input,
      scan = this.#scan,
      header = this.#header;
    if (!header) throw broken("its pixels come before its size");
    yield* input.openSegment();
    const scanHeader = yield* readScanHeader(input, header);
    yield* input.skip(input.left);
    startScan(scan, scanHeader, header, this.#tables, this.#interval);
    const { frame } = (this.#strips ??= this.#start(header, scanHeader.mode !== Mode.streamed));
    if (scanHeader.first > 0 && frame[Frame.kept] === 1) return false;
    return scanHeader.parts.some(({ plane }) => plane < frame[Frame.planeCount]);
  }

  #start(header: FrameHeader, stored: boolean): Strips {
    const { wanted, grey } = this.#options;
    const orientation = this.#orientation ?? 1;
    const coded = colourOf(header, this.#isJfif, this.#adobeTransform);
    const colour = grey && coded === Colour.ycc ? Colour.grey : coded;
    const reduction = wanted?.(header.width, header.height, orientation) ?? 1;
    const layout = layOut(header, { ...this.#options, colour, stored, reduction });
    const { frame, channels } = layout;
    this.#sink.start({ width: frame[Frame.width], height: frame[Frame.height], channels, bottomUp: false, orientation });
    return new Strips(this.#sink, layout);
  }

  private *decodeScan(): Reading {
    const input = this.#input,
      scan = this.#scan,
      strips = this.#strips as Strips;
    const isStreamed = scan[Scan.mode] === Mode.streamed;
    const unitsHigh = scan[Scan.unitsHigh];
    this.#blockVisits += scan[Scan.unitsWide] * unitsHigh * scan[Scan.blockCount];
    if (this.#blockVisits > mostBlockVisits) throw unsupported("has too many scans for its size");
    const target = isStreamed ? strips.samples : strips.store;
    while (scan[Scan.y] < unitsHigh) {
      input.at = decodeScan(input.bytes, input.at, scan, this.#window, strips.frame, this.#tables.words, target);
      const status = scan[Scan.status];
      if (status === Status.hungry) yield;
      else if (status !== Status.rowDone) throw failureOf(status, scan[Scan.marker]);
      else if (isStreamed) strips.send(scan[Scan.y] - 1);
    }
    this.#isComplete = isStreamed;
  }

  /** A file may lack its end marker only if nothing more could have come. */
  #finish(marker: number): void {
    const components = this.#header?.components ?? [];
    if (marker === Marker.endOfFile && !(this.#strips && components.every(({ finished }) => finished >= 64))) throw cutShort();
    if (!this.#strips || !components.every(({ begun }) => begun)) throw broken("it ends before all its colours have come");
    this.#strips.sendStore(this.#tables.words);
    this.#isComplete = true;
  }
}

freezeGenerators(JpegDecoder, Input, Tables, readFrame, readOrientation, readScanHeader);
