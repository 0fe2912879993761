import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeOnNode, decodeOnXs } from "../../../command/decode/decode.js";
import { readPng, type RgbImage } from "../../../common/png.js";
import { whyNoXs } from "../../../command/sdk/locate.js";
import type { ConformanceSuite } from "../run.js";

/** The corpus allows a JPEG the mean error of a decoder that does not smooth chroma, which is greatest on its small drawings. */
const mostMeanError = (name: string): number => (name.includes("32x32x8_ycbcr_2x2") ? 7.1 : 2.1);

function compare(name: string, image: RgbImage, expected: RgbImage): void {
  if (image.width !== expected.width || image.height !== expected.height) {
    throw new Error(`it is ${image.width}x${image.height}, not ${expected.width}x${expected.height}`);
  }
  let sum = 0;
  let worst = 0;
  for (let at = 0; at < image.rgb.length; at++) {
    const error = Math.abs(image.rgb[at] - expected.rgb[at]);
    sum += error;
    worst = Math.max(worst, error);
  }
  const mean = sum / image.rgb.length;
  if (name.endsWith(".jpg") ? mean > mostMeanError(name) : worst > 1) {
    throw new Error(`the mean error is ${mean.toFixed(2)}, the worst ${worst}`);
  }
}

const suite: ConformanceSuite = async (reference, checks) => {
  const obstacle = whyNoXs();
  if (obstacle) checks.skip("pictures on XS", obstacle);
  for (const format of ["bmp", "png", "jpeg"]) {
    const folder = join(reference, "corpus", format);
    for (const name of readdirSync(folder).filter((file) => !file.endsWith(".expected.png"))) {
      const file = readFileSync(join(folder, name));
      const expected = readPng(join(folder, `${name}.expected.png`));
      await checks.check(`${name} on Node`, () => compare(name, decodeOnNode(file), expected));
      if (!obstacle) await checks.check(`${name} on XS`, async () => compare(name, await decodeOnXs(file), expected));
    }
  }
};

export default suite;
