export function placePixels(source: ArrayBufferLike | Uint8Array, offset: number, plan: Int32Array, y: number, rows: Uint8Array): void {
  native("inkwake_frame_placePixels")(source, offset, plan.buffer, y, rows);
}
