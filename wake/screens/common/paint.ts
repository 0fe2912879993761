// What the screens that show picture files have in common.
import type { Response } from "../../../content/net/request.js";
import { contentCodingOf } from "../../../content/net/response.js";
import { checkFileBytes } from "../../../content/picture/limits.js";
import { dithers, fits, type PictureOptions } from "../../../content/picture/options.js";
import { PictureReader } from "../../../content/picture/reader.js";
import type { ScreenContext } from "../../screen.js";
import { number, oneOf, optional, type Fields } from "../../settings/fields.js";

export type Look = Pick<PictureOptions, "fit" | "dither" | "gamma">;

type File = Pick<Response, "read"> & Partial<Pick<Response, "header" | "isSecure">>;

export function lookFields(): Fields<Look> {
  return { fit: optional(oneOf(fits)), dither: optional(oneOf(dithers)), gamma: optional(number(0.2, 5)) };
}

/** Decodes a file onto the canvas as its bytes arrive. */
export async function paint(context: ScreenContext, { fit, dither, gamma }: Look, file: File): Promise<void> {
  const isZipped = contentCodingOf(file) !== "identity";
  const room = { spareBytes: context.device.spareBytes, wrappers: Number(isZipped), isSecure: file.isSecure };
  const reader = new PictureReader(context.canvas, { fit, dither, gamma, ...room });
  try {
    const announcedBytes = Number(file.header?.("content-length"));
    await file.read((bytes) => {
      checkFileBytes(announcedBytes);
      context.draw(() => reader.push(bytes));
    });
    context.draw(() => reader.end());
  } catch (error) {
    reader.abort();
    throw error;
  }
}
