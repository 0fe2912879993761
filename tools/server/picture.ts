import sharp, { type Sharp } from "sharp";
import { BmpDecoder } from "../../content/picture/bmp/decoder.js";
import { Fitter } from "../../content/picture/fitter.js";
import { longestSide } from "../../content/picture/limits.js";
import type { Canvas } from "../../drivers/canvas.js";
import type { Size } from "../../drivers/rotation.js";
import type { ScreenConfig } from "./config.js";
import { blankBitmap, rowBytes, type Bitmap } from "./frame.js";

const spareBytes = 1 << 28;
/** Larger pictures are shrunk by sharp first, off the thread that answers devices. */
const mostPixelsToFit = 4_000_000;

function canvasOn({ width, height, inks, rows }: Bitmap): Canvas {
  const stride = rowBytes(width, inks);
  return {
    width,
    height,
    inks,
    // Pictures come upright from sharp; only a BMP's rows may come last first.
    paint({ bottomUp } = {}) {
      let done = 0;
      return {
        write(band, count) {
          for (let row = 0; row < count; row++, done++) {
            rows.set(band.subarray(row * stride, (row + 1) * stride), (bottomUp ? height - 1 - done : done) * stride);
          }
        },
        finish: () => undefined,
        abort: () => undefined,
      };
    },
  };
}

function shrink(image: Sharp, source: Size, isVector: boolean, { size, fit }: ScreenConfig): Sharp {
  const isLarge = source.width * source.height > mostPixelsToFit || Math.max(source.width, source.height) > longestSide;
  if (fit === "none") {
    const [width, height] = [Math.min(source.width, size.width), Math.min(source.height, size.height)];
    return isLarge ? image.extract({ left: (source.width - width) >> 1, top: (source.height - height) >> 1, width, height }) : image;
  }
  return isLarge || isVector ? image.resize({ ...size, fit: fit === "cover" ? "cover" : "inside" }) : image;
}

async function decodeWithSharp(bytes: Uint8Array, screen: ScreenConfig, fitter: Fitter): Promise<void> {
  // From bytes, an SVG has no folder, so it can load no other file.
  const image = sharp(bytes, { autoOrient: true, failOn: "error" }).timeout({ seconds: screen.timeout });
  const { autoOrient: source, format, channels } = await image.metadata();
  const isGrey = channels < 3;
  const { data, info } = await shrink(image, source, format === "svg", screen)
    .flatten({ background: "white" })
    .toColourspace(isGrey ? "b-w" : "srgb")
    .raw({ depth: "uchar" })
    .toBuffer({ resolveWithObject: true });
  fitter.start({ width: info.width, height: info.height, channels: isGrey ? 1 : 3, bottomUp: false, orientation: 1 });
  fitter.rows(data, info.height);
}

/** Decodes a picture file, and fits and dithers it with the firmware's own code. */
export async function fitPicture(bytes: Uint8Array, screen: ScreenConfig): Promise<Bitmap> {
  const { size, inks, fit, dither, gamma } = screen;
  const bitmap = blankBitmap(size, inks);
  const fitter = new Fitter(canvasOn(bitmap), { fit, dither, gamma, spareBytes });
  if (bytes[0] === 0x42 && bytes[1] === 0x4d) {
    // sharp does not read BMP.
    const decoder = new BmpDecoder(fitter, { spareBytes });
    decoder.push(bytes);
    decoder.end();
  } else {
    await decodeWithSharp(bytes, screen, fitter).catch((error: Error) => {
      const reason = error.message.split("\n")[0].replace(/[.:\s]+$/, "");
      throw new Error(`It is not a whole PNG, JPEG, WebP, GIF, AVIF, TIFF, BMP or SVG picture (${reason}).`);
    });
  }
  fitter.finish();
  return bitmap;
}
