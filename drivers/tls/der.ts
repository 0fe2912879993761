import { frozen } from "../../base/frozen.js";

export const Tag = frozen({
  boolean: 1, integer: 2, bits: 3, octets: 4, oid: 6, utcTime: 0x17, generalizedTime: 0x18, sequence: 0x30, set: 0x31,
});

/** For short values only. Object identifiers are compared in this form. */
export function hex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Reads ASN.1 DER values one after another, as views. Anything malformed throws. */
export class Der {
  readonly #bytes: Uint8Array;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  /** The next value's tag, or undefined at the end. */
  get tag(): number | undefined {
    return this.#bytes[this.#at];
  }

  /** The next value's content. */
  read(tag = this.tag): Uint8Array {
    const bytes = this.#bytes;
    let start = this.#at + 2;
    let length = bytes[start - 1];
    if (length === 0x81) length = bytes[start++];
    else if (length === 0x82) length = bytes[start++] * 256 + bytes[start++];
    else if (length > 0x7f) length = NaN;
    if (this.tag !== tag || !(start + length <= bytes.length)) throw new RangeError("malformed DER");
    this.#at = start + length;
    return bytes.subarray(start, this.#at);
  }

  /** The next value with its tag and length, as a signature covers it. */
  readWhole(tag: number): Uint8Array {
    const start = this.#at;
    this.read(tag);
    return this.#bytes.subarray(start, this.#at);
  }

  optional(tag: number): Uint8Array | undefined {
    return this.tag === tag ? this.read() : undefined;
  }

  enter(tag: number = Tag.sequence): Der {
    return new Der(this.read(tag));
  }

  oid(): string {
    return hex(this.read(Tag.oid).subarray(0, 32));
  }

  /** A bit string, without its count of unused bits. */
  bits(): Uint8Array {
    return this.read(Tag.bits).subarray(1);
  }
}
