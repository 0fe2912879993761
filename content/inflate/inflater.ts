import { Failure } from "../../base/errors.js";
import { frozen } from "../../base/frozen.js";
import { workBuffer } from "../../base/kernels/buffer.js";
import { crc32 } from "../../base/kernels/crc32.js";
import { bigEndian32, Gatherer, littleEndian32 } from "./gatherer.js";
import { adler32, DeflateStream } from "./kernels/deflate.js";
import { outcome, tableBytes } from "./outcome.js";

export type Wrapper = "zlib" | "gzip";

/** The parts of a stream in their order, with the length of each that has a fixed one. */
const fieldLengths = frozen({ zlibHeader: 2, gzipMagic: 2, gzipHeader: 8, extraLength: 2, zlibTrailer: 4, gzipTrailer: 8 });
type Field = keyof typeof fieldLengths;
type Part = Field | "skipped" | "text" | "body" | "ignored";

const gzipFlags = frozen({ headerCrc: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 });
const largestWindow = 32_768;
/** Each lap of the window costs a call of the sink, so a smaller one saves little and is slow. */
const smallestWindow = 4096;
/** Each member of a gzip file costs script time, however little it holds. */
const mostMembers = 4096;

const windowFor = (bytes: number): number => Math.max(smallestWindow, Math.min(bytes, largestWindow));

/** The most that an inflater holds while it gives this many bytes. */
export const inflaterBytes = (expectedBytes = Infinity): number => windowFor(expectedBytes) + tableBytes;

export function isZlibHeader(bytes: Uint8Array): boolean {
  return (bytes[0] & 0x8f) === 8 && ((bytes[0] << 8) | bytes[1]) % 31 === 0;
}

/** Unpacks a zlib or gzip stream that is split anywhere. Bytes after its end are ignored. */
export class Inflater {
  readonly #wrapper: Wrapper;
  readonly #sink: (bytes: Uint8Array) => void;
  readonly #expectedBytes: number;
  readonly #gatherer = new Gatherer();
  #part: Part;
  #window: Uint8Array | undefined;
  #stream: DeflateStream | undefined;
  #flags = 0;
  #toSkip = 0;
  #checksum = 0;
  #length = 0;
  #members = 0;

  /**
   * The bytes given to `sink` are free again on its return, and it must not change them. It bounds the output by throwing.
   * A caller that knows the unpacked size passes `expectedBytes`, so that a short stream gets a short window.
   */
  constructor(wrapper: Wrapper, sink: (bytes: Uint8Array) => void, expectedBytes = largestWindow) {
    this.#wrapper = wrapper;
    this.#sink = sink;
    this.#expectedBytes = expectedBytes;
    this.#part = wrapper === "zlib" ? "zlibHeader" : "gzipMagic";
  }

  /** The memory in use, which is known once the header has come. */
  get heldBytes(): number {
    return this.#window ? this.#window.length + tableBytes : 0;
  }

  push(bytes: Uint8Array): void {
    const length = bytes.length;
    for (let at = 0; at < length;) {
      const part = this.#part;
      if (this.#stream) {
        at = this.#inflate(this.#stream, bytes, at);
      } else if (part === "skipped") {
        const count = Math.min(this.#toSkip, length - at);
        at += count;
        this.#toSkip -= count;
        if (this.#toSkip === 0) this.#nextGzipPart();
      } else if (part === "text") {
        at = bytes.indexOf(0, at) + 1;
        if (at === 0) return;
        this.#nextGzipPart();
      } else if (part === "ignored" || part === "body") {
        return;
      } else {
        const field = this.#gatherer.take(bytes, at, fieldLengths[part]);
        at += this.#gatherer.used;
        if (field) this.#read(part, field);
      }
    }
  }

  /** Throws if the stream is incomplete. */
  end(): void {
    const isWhole = this.#part === "ignored" || (this.#part === "gzipMagic" && this.#members > 0);
    this.#window = this.#stream = undefined;
    if (!isWhole) throw new Failure("content/damaged", `The ${this.#wrapper} data is cut short. Check that the whole file is sent.`);
  }

  #broken(reason: string): Failure {
    return new Failure("content/damaged", `The ${this.#wrapper} data is broken: ${reason}. Save or send the file again.`);
  }

  #read(part: Field, field: Uint8Array): void {
    switch (part) {
      case "zlibHeader":
        if (!isZlibHeader(field)) throw this.#broken("its header is wrong");
        if (field[1] & 0x20) throw this.#broken("it needs a preset dictionary");
        return this.#startBody(256 << (field[0] >> 4), 1);
      case "gzipMagic":
        this.#part = field[0] === 0x1f && field[1] === 0x8b ? "gzipHeader" : "ignored";
        if (this.#part === "ignored" && this.#members === 0) throw this.#broken("its header is wrong");
        return;
      case "gzipHeader":
        if (field[0] !== 8 || field[1] & gzipFlags.reserved) throw this.#broken("its header is wrong");
        this.#flags = field[1];
        return this.#nextGzipPart();
      case "extraLength":
        return this.#skip(field[0] | (field[1] << 8));
      case "zlibTrailer":
        if (bigEndian32(field, 0) !== this.#checksum) throw this.#broken("its checksum is wrong");
        this.#window = undefined;
        this.#part = "ignored";
        return;
      case "gzipTrailer":
        if (littleEndian32(field, 0) !== this.#checksum) throw this.#broken("its checksum is wrong");
        if (littleEndian32(field, 4) !== this.#length >>> 0) throw this.#broken("its length is wrong");
        if (++this.#members > mostMembers) throw this.#broken(`it has over ${mostMembers} members`);
        this.#part = "gzipMagic";
    }
  }

  #takeFlag(flag: number): boolean {
    const isSet = (this.#flags & flag) !== 0;
    this.#flags &= ~flag;
    return isSet;
  }

  #skip(count: number): void {
    this.#toSkip = count;
    this.#part = "skipped";
  }

  #nextGzipPart(): void {
    if (this.#takeFlag(gzipFlags.extra)) this.#part = "extraLength";
    else if (this.#takeFlag(gzipFlags.name) || this.#takeFlag(gzipFlags.comment)) this.#part = "text";
    else if (this.#takeFlag(gzipFlags.headerCrc)) this.#skip(2);
    else this.#startBody(largestWindow, 0);
  }

  #startBody(windowBytes: number, checksum: number): void {
    this.#window ??= new Uint8Array(workBuffer(windowFor(Math.min(windowBytes, this.#expectedBytes))));
    this.#stream = new DeflateStream(this.#window);
    this.#checksum = checksum;
    this.#length = 0;
    this.#part = "body";
  }

  #inflate(stream: DeflateStream, bytes: Uint8Array, from: number): number {
    const isZlib = this.#wrapper === "zlib";
    for (let at = from; ;) {
      const result = stream.run(bytes, at);
      const output = stream.output;
      const length = output.length;
      at = stream.inputAt;
      if (length > 0) {
        this.#checksum = isZlib ? adler32(output, this.#checksum) : crc32(output, this.#checksum);
        this.#length += length;
        this.#sink(output);
      }
      if (result === outcome.needsInput) return at;
      if (result === outcome.windowFull) continue;
      if (result === outcome.broken) throw this.#broken("it cannot be unpacked");
      this.#stream = undefined;
      this.#part = isZlib ? "zlibTrailer" : "gzipTrailer";
      return at;
    }
  }
}
