import "../../../base/kernels/native.js";

/**
 * Turns Commodetto pixels, from `offset` in `source`, into inks in `rows`, which start at screen row `y`. A colour between inks gets an
 * ordered dither, which stays put when only part of it is drawn again. `plan` holds the format, x and width of the pixels; the stride
 * and bits of the rows; the white ink; the steps from black to white; the count of colours (0 on grey glass); and then those colours.
 */
export function placePixels(source: ArrayBufferLike | Uint8Array, offset: number, plan: Int32Array, y: number, rows: Uint8Array): void {
  native("inkwake_frame_placePixels")(source, offset, plan.buffer, y, rows);
}
