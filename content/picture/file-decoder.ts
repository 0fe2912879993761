import { Failure } from "../../base/errors.js";
import { Inflater } from "../inflate/inflater.js";
import { BmpDecoder } from "./bmp/decoder.js";
import type { Decoder, DecoderOptions, PixelSink } from "./decoder.js";
import { descriptionBytes, formatOf, notAPicture, signatureBytes, type Format } from "./formats.js";
import { JpegDecoder } from "./jpeg/decoder.js";
import { checkFileBytes, mostFileBytes } from "./limits.js";
import { PngDecoder } from "./png/decoder.js";

/** Decodes a file of any format the device reads, plain or wrapped once in zlib or gzip, going by its first bytes. */
export class FileDecoder implements Decoder {
  readonly #sink: PixelSink;
  readonly #options: DecoderOptions;
  #decoder: Decoder | undefined;
  /** The first bytes, until they tell the format. */
  #head = new Uint8Array(0);
  #count = 0;
  #isUnpacked = false;

  constructor(sink: PixelSink, options: DecoderOptions) {
    this.#sink = sink;
    this.#options = options;
  }

  push(bytes: Uint8Array): void {
    const count = this.#count + bytes.length;
    if (count > mostFileBytes) {
      // A fault before the limit is the one to report, however the bytes are split.
      this.push(bytes.subarray(0, mostFileBytes - this.#count));
      checkFileBytes(count);
    }
    this.#count = count;
    (this.#decoder ?? this.#recognise(bytes))?.push(bytes);
  }

  end(): void {
    if (!this.#decoder) throw notAPicture(this.#head);
    this.#decoder.end();
  }

  #recognise(bytes: Uint8Array): Decoder | undefined {
    const earlier = this.#head;
    let head = bytes.subarray(0, descriptionBytes - earlier.length);
    if (earlier.length > 0) {
      const joined = new Uint8Array(earlier.length + head.length);
      joined.set(earlier);
      joined.set(head, earlier.length);
      head = joined;
    }
    const format = head.length < signatureBytes ? undefined : formatOf(head);
    if (!format) {
      if (head.length === descriptionBytes) throw notAPicture(head);
      this.#head = new Uint8Array(head);
      return undefined;
    }
    this.#decoder = this.#decoderFor(format);
    if (earlier.length > 0) this.#decoder.push(earlier);
    return this.#decoder;
  }

  #decoderFor(format: Format): Decoder {
    const sink = this.#sink;
    const options = this.#options;
    if (format === "png") return new PngDecoder(sink, options);
    if (format === "bmp") return new BmpDecoder(sink, options);
    if (format === "jpeg") return new JpegDecoder(sink, { ...options, grey: sink.wantsGrey, wanted: sink.reductionOf?.bind(sink) });
    if (this.#isUnpacked)
      throw new Failure("content/unsupported", "The picture is compressed twice over. Send it plain, or in one layer of gzip or zlib.");
    const inner = new FileDecoder(sink, { ...options, wrappers: (options.wrappers ?? 0) + 1 });
    inner.#isUnpacked = true;
    const inflater = new Inflater(format, (bytes) => inner.push(bytes));
    return {
      push: (bytes) => inflater.push(bytes),
      end() {
        inflater.end();
        inner.end();
      },
    };
  }
}
