export function crc32(bytes: Uint8Array, previous = 0): number {
  return native<number>("inkwake_crc32")(bytes, previous);
}
