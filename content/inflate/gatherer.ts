/** Collects a field of known length from bytes that may be split anywhere. */
export class Gatherer {
  #field: Uint8Array | undefined;
  #filled = 0;
  /** How many bytes the last call of `take` used. */
  used = 0;

  /** The whole field once `length` bytes have come, valid until the caller's bytes are reused. */
  take(bytes: Uint8Array, from: number, length: number): Uint8Array | undefined {
    const used = Math.min(length - this.#filled, bytes.length - from);
    const piece = bytes.subarray(from, from + used);
    this.used = used;
    if (used === length) return piece;
    const field = (this.#field ??= new Uint8Array(length));
    field.set(piece, this.#filled);
    this.#filled += used;
    if (this.#filled < length) return undefined;
    this.#field = undefined;
    this.#filled = 0;
    return field;
  }
}

export function bigEndian32(bytes: Uint8Array, at: number): number {
  return ((bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]) >>> 0;
}

export function littleEndian32(bytes: Uint8Array, at: number): number {
  return (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> 0;
}
