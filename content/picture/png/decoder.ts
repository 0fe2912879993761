import { Failure } from "../../../base/errors.js";
import { frozen } from "../../../base/frozen.js";
import { crc32 } from "../../../base/kernels/crc32.js";
import { bigEndian32, Gatherer } from "../../inflate/gatherer.js";
import type { Decoder, DecoderOptions, PixelSink } from "../decoder.js";
import { broken, orientationIn, parseHeader, type PngHeader } from "./header.js";
import { PngPixels } from "./pixels.js";

const types = frozen({
  IHDR: 0x49484452,
  PLTE: 0x504c5445,
  tRNS: 0x74524e53,
  eXIf: 0x65584966,
  IDAT: 0x49444154,
  IEND: 0x49454e44,
  CgBI: 0x43674249,
});
const ancillaryBit = 0x20000000;
/** Each chunk costs script time, however little it holds. Beyond these, a file may have one for every 256 bytes. */
const freeChunks = 20_000;

/** Streams a PNG of any colour type and depth, holding the inflate window, one stored row and one band. */
export class PngDecoder implements Decoder {
  readonly #sink: PixelSink;
  readonly #options: DecoderOptions;
  readonly #gatherer = new Gatherer();
  #part: "signature" | "chunkStart" | "data" | "crc" | "ended" = "signature";
  #header: PngHeader | undefined;
  #pixels: PngPixels | undefined;
  #type = 0;
  #length = 0;
  #left = 0;
  #crc = 0;
  /** The data, or its start, of a chunk that describes the picture. */
  #kept: Uint8Array | undefined;
  #chunkCredit = freeChunks * 256;

  constructor(sink: PixelSink, options: DecoderOptions) {
    this.#sink = sink;
    this.#options = options;
  }

  push(bytes: Uint8Array): void {
    for (let at = 0, length = bytes.length; at < length;) {
      const part = this.#part;
      if (part === "data") {
        const count = Math.min(this.#left, length - at);
        this.#takeData(count === length ? bytes : bytes.subarray(at, at + count));
        at += count;
        continue;
      }
      if (part === "ended") return;
      const field = this.#gatherer.take(bytes, at, part === "crc" ? 4 : 8);
      if (!field) return;
      at += this.#gatherer.used;
      if (part === "chunkStart") this.#startChunk(field);
      else if (part === "crc") this.#endChunk(bigEndian32(field, 0));
      else if (bigEndian32(field, 0) === 0x89504e47 && bigEndian32(field, 4) === 0x0d0a1a0a) this.#part = "chunkStart";
      else throw broken("its signature is damaged, as by a transfer in text mode");
    }
  }

  end(): void {
    if (this.#part !== "ended") throw new Failure("content/damaged", "The PNG is cut short. Check that the whole file is sent.");
  }

  #startChunk(field: Uint8Array): void {
    const length = bigEndian32(field, 0);
    const type = bigEndian32(field, 4);
    this.#chunkCredit += length - 256;
    if (this.#chunkCredit < 0) throw broken("it has too many chunks");
    if (length > 0x7fffffff) throw broken("a chunk has an impossible length");
    this.#type = type;
    this.#length = this.#left = length;
    this.#crc = crc32(field.subarray(4));
    this.#part = length > 0 ? "data" : "crc";

    if (!this.#header) {
      if (type === types.CgBI)
        throw new Failure("content/unsupported", "The PNG is Apple's own variant, made for iOS apps. Save it as an ordinary PNG.");
      if (type !== types.IHDR || length !== 13) throw broken("its header is missing");
      this.#kept = new Uint8Array(length);
    } else if (type === types.IDAT) {
      this.#pixels ??= new PngPixels(this.#sink, this.#header, this.#options);
    } else if (type === types.PLTE || type === types.tRNS || type === types.eXIf) {
      if (type === types.PLTE && (length > 768 || length % 3 !== 0)) throw broken("its palette has a wrong length");
      this.#kept = new Uint8Array(Math.min(length, 768));
    } else if (type !== types.IEND && !(type & ancillaryBit)) {
      throw broken("it has a chunk that is unknown or out of place");
    }
  }

  #takeData(bytes: Uint8Array): void {
    const kept = this.#kept;
    const at = this.#length - this.#left;
    this.#crc = crc32(bytes, this.#crc);
    if (this.#type === types.IDAT) this.#pixels?.push(bytes);
    else if (kept && at < kept.length) kept.set(bytes.subarray(0, kept.length - at), at);
    this.#left -= bytes.length;
    if (this.#left === 0) this.#part = "crc";
  }

  #endChunk(crc: number): void {
    const type = this.#type;
    const kept = this.#kept;
    const header = this.#header;
    this.#kept = undefined;
    this.#part = "chunkStart";
    // Damage to a chunk that is not used, such as a comment, does no harm.
    if (crc !== this.#crc && (kept || !(type & ancillaryBit))) throw broken("a checksum is wrong");
    if (type === types.IEND) {
      if (!this.#pixels) throw broken("it has no pixels");
      this.#pixels.end();
      this.#pixels = undefined;
      this.#part = "ended";
    } else if (kept) {
      if (!header) this.#header = parseHeader(kept);
      else if (type === types.PLTE) header.palette = kept;
      else if (type === types.tRNS) header.transparency = kept;
      else header.orientation = orientationIn(kept);
    }
  }
}
