// XS gives C only byte views, so the wider arrays go as their whole buffers.
export function readPixels(memory: Uint8Array, table: Uint16Array, plan: Int32Array, first: number, runs: number, out: Uint8Array): void {
  native("inkwake_frame_readPixels")(memory, table.buffer, plan.buffer, first, runs, out);
}

export function isSame(a: Uint8Array, b: Uint8Array): boolean {
  return native<boolean>("inkwake_frame_isSame")(a, b);
}

export function findDifference(a: Uint8Array, b: Uint8Array, width: number, bits: number, found: Int32Array): number {
  return native<number>("inkwake_frame_findDifference")(a, b, width, bits, found.buffer);
}
