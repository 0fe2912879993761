import "./native.js";

/** The CRC-32 of PNG and gzip, unsigned. Pass an earlier result as `previous` to go on from it. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  return native<number>("inkwake_crc32")(bytes, previous);
}
