import { spawnSync } from "node:child_process";
import { join } from "node:path";
import type { PictureHeader } from "../../../content/picture/decoder.js";
import { FileDecoder } from "../../../content/picture/file-decoder.js";
import { mostPixels } from "../../../content/picture/limits.js";
import { rowOrderOf } from "../../../content/picture/plan.js";
import { toNative, turnedSize } from "../../../drivers/rotation.js";
import { root } from "../../common/paths.js";
import { pushInPieces } from "../../common/pieces.js";
import type { RgbImage } from "../../common/png.js";
import { buildXsApp } from "../sdk/build.js";
import type { DecodeResult } from "./on-xs.js";

/** Enough for the coefficients of the largest progressive JPEG. */
const spareBytes = 10 * mostPixels;

/** Turns rows as a decoder sent them into the picture as it is meant to be seen. */
function upright(header: PictureHeader, rows: Uint8Array): RgbImage {
  const { width, height, channels } = header;
  if (rows.length !== width * height * channels) throw new Error("The decoder sent too few or too many rows.");
  const { turn, bottomUp } = rowOrderOf(header);
  const size = turnedSize(header, turn);
  const rgb = new Uint8Array(width * height * 3);
  const step = channels === 3 ? 1 : 0;
  for (let row = 0, from = 0; row < height; row++) {
    const y = bottomUp ? height - 1 - row : row;
    for (let x = 0; x < width; x++, from += channels) {
      const point = toNative({ x, y }, size, turn);
      const to = (point.y * size.width + point.x) * 3;
      for (let channel = 0; channel < 3; channel++) rgb[to + channel] = rows[from + channel * step];
    }
  }
  return { ...size, rgb };
}

export function decodeOnNode(file: Uint8Array): RgbImage {
  let header: PictureHeader | undefined;
  let rowBytes = 0;
  const bands: Uint8Array[] = [];
  const decoder = new FileDecoder(
    {
      start(given) {
        header = given;
        rowBytes = given.width * given.channels;
      },
      rows: (pixels, count) => void bands.push(new Uint8Array(pixels.subarray(0, count * rowBytes))),
    },
    { spareBytes },
  );
  pushInPieces(decoder, file);
  decoder.end();
  if (!header) throw new Error("The picture has no header.");
  return upright(header, Buffer.concat(bands));
}

export async function decodeOnXs(file: Uint8Array): Promise<RgbImage> {
  const main = "inkwake/tools/command/decode/on-xs";
  const { host, library } = await buildXsApp("decode", {
    include: [join(root, "sim/xs/manifest.json"), join(root, "content/picture/manifest.json")],
    modules: { [main]: join(root, "tools/command/decode/on-xs.ts") },
    creation: { main },
  });
  // A file that is refused early is not read to its end, so a broken pipe is no failure.
  const { status, signal, stdout, stderr } = spawnSync(host, [library, String(spareBytes)], { input: file, maxBuffer: 4 * mostPixels });
  if (status !== 0) throw new Error(`The XS engine stopped with ${signal ?? status}. ${String(stderr ?? "").trim()}`);
  const result = JSON.parse(String(stderr)) as DecodeResult;
  if ("error" in result) throw new Error(result.error);
  return upright(result.header, stdout);
}
