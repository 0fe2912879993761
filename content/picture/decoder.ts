export interface PictureHeader {
  /** As stored, before `orientation`. */
  width: number;
  height: number;
  /** Bytes a pixel in the rows to come: 1 is grey, 3 is RGB. Transparency is already laid over white. */
  channels: 1 | 3;
  /** The rows come last first. */
  bottomUp: boolean;
  /** The EXIF orientation, 1 to 8. */
  orientation: number;
}

/** Where a decoder sends its rows. */
export interface PixelSink {
  /** Only brightness will be used, so a decoder may send one channel for a colour picture. */
  readonly wantsGrey?: boolean;
  /** How many times smaller than stored the picture will be shown, at least 1. A decoder may send it up to that much smaller. */
  reductionOf?(width: number, height: number, orientation: number): number;
  start(header: PictureHeader): void;
  /**
   * Offers, in place of `start`, rows of indexes into `colours` (0xRRGGBB), packed as drivers/inks.ts packs them.
   * If it returns false nothing has happened, and `start` must follow.
   */
  startPacked?(header: PictureHeader, bits: number, colours: readonly number[]): boolean;
  /** `count` rows with no padding between them. The bytes are free again on return. */
  rows(pixels: Uint8Array, count: number): void;
}

export interface DecoderOptions {
  /** What may be allocated for a picture that needs a whole frame: the board's PSRAM, or 0. */
  spareBytes: number;
  /** Layers of gzip or zlib round the file, HTTP's included. Each holds a window. */
  wrappers?: number;
  /** The file comes over TLS. */
  isSecure?: boolean;
}

/** Takes a file from its first byte, split anywhere. Errors are sentences for the owner. */
export interface Decoder {
  push(bytes: Uint8Array): void;
  /** Throws if the picture is incomplete. */
  end(): void;
}
