import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { constants, deflate } from "node:zlib";
import { crc32 } from "../../base/kernels/crc32.js";
import type { Inks } from "../../drivers/inks.js";
import { toNative, turnedSize, type Rotation, type Size } from "../../drivers/rotation.js";

/** Packed rows of inks, as drivers/inks.ts describes them. */
export interface Bitmap extends Size {
  inks: Inks;
  rows: Uint8Array;
}

export interface Frame extends Bitmap {
  png: Buffer;
  /** Strong, and of the pixels alone, so a render that changes nothing wakes no panel. */
  etag: string;
}

export const rowBytes = (width: number, { bits }: Inks): number => (width * bits + 7) >> 3;

export function blankBitmap({ width, height }: Size, inks: Inks): Bitmap {
  return { width, height, inks, rows: new Uint8Array(rowBytes(width, inks) * height) };
}

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4);
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

function filtered({ rows, height }: Bitmap, usesRowAbove: boolean): Uint8Array {
  const stride = rows.length / height;
  const lines = new Uint8Array(rows.length + height);
  for (let at = 0, out = 0; at < rows.length; at++) {
    if (at % stride === 0) lines[out++] = usesRowAbove ? 2 : 0;
    lines[out++] = usesRowAbove && at >= stride ? rows[at] - rows[at - stride] : rows[at];
  }
  return lines;
}

/**
 * A PNG whose samples are the ink numbers, so the device copies rows without converting them; sharp and pngjs cannot promise that.
 * `palette` recolours the inks.
 */
export async function encodeBitmap(bitmap: Bitmap, palette?: readonly number[]): Promise<Buffer> {
  const { width, height, inks } = bitmap;
  const colours = palette ?? (inks.kind === "grey" ? undefined : inks.colours);
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, inks.bits, colours ? 3 : 0, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  // Drawings pack best with matches, and dithered photographs often without.
  const attempts = await Promise.all(
    [filtered(bitmap, false), filtered(bitmap, true)].flatMap((lines) =>
      [constants.Z_DEFAULT_STRATEGY, constants.Z_FILTERED, constants.Z_RLE].map((strategy) =>
        promisify(deflate)(lines, { level: 9, strategy }),
      ),
    ),
  );
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", header),
    ...(colours ? [chunk("PLTE", Uint8Array.from(colours.flatMap((colour) => [colour >> 16, colour >> 8, colour])))] : []),
    chunk(
      "IDAT",
      attempts.reduce((best, next) => (next.length < best.length ? next : best)),
    ),
    chunk("IEND", new Uint8Array(0)),
  ]);
}

export async function toFrame(bitmap: Bitmap): Promise<Frame> {
  const { width, height, inks, rows } = bitmap;
  const hash = createHash("sha256").update(`${width}x${height} ${inks.colours.join()} `).update(rows).digest("hex");
  return { width, height, inks, rows, png: await encodeBitmap(bitmap), etag: `"${hash.slice(0, 24)}"` };
}

/** The picture as it lies on the native glass. */
export function turnBitmap(bitmap: Bitmap, rotation: Rotation): Bitmap {
  const {
    inks,
    inks: { bits },
  } = bitmap;
  const turned = blankBitmap(turnedSize(bitmap, rotation), inks);
  const [fromStride, toStride] = [rowBytes(bitmap.width, inks), rowBytes(turned.width, inks)];
  const shift = (x: number): number => 8 - bits - ((x * bits) & 7);
  for (let y = 0; y < bitmap.height; y++) {
    for (let x = 0; x < bitmap.width; x++) {
      const ink = (bitmap.rows[y * fromStride + ((x * bits) >> 3)] >> shift(x)) & ((1 << bits) - 1);
      const to = toNative({ x, y }, turned, rotation);
      turned.rows[to.y * toStride + ((to.x * bits) >> 3)] |= ink << shift(to.x);
    }
  }
  return turned;
}
