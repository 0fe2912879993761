// The JPEG decoder beside libjpeg, by way of sharp.
import assert from "node:assert/strict";
import { test } from "node:test";
import sharp from "sharp";
import { JpegDecoder } from "../../../content/picture/jpeg/decoder.js";
import { collect } from "../../portable/bmp/collect.js";
import { buildJpeg, randomPicture, samplings } from "../../portable/jpeg/build.js";
import { seeded } from "../../support/random.js";

const decode = (file, options = {}) => collect(JpegDecoder, new Uint8Array(file), { spareBytes: 1e6, ...options });

function assertClose(ours, theirs, mostMean, most, what) {
  assert.equal(ours.length, theirs.length, what);
  const errors = Array.from(ours, (value, at) => Math.abs(value - theirs[at]));
  const mean = errors.reduce((sum, error) => sum + error) / errors.length,
    worst = Math.max(...errors);
  assert.ok(mean <= mostMean && worst <= most, `${what}: mean error ${mean}, worst ${worst}`);
}

const raw = { width: 112, height: 80, channels: 3 };
const waves = Uint8Array.from({ length: 112 * 80 * 3 }, (_, at) => {
  const channel = at % 3,
    x = Math.floor(at / 3) % 112,
    y = Math.floor(at / 336);
  return 128 + 70 * Math.sin(x / 9 + y / 14) + 50 * Math.cos(x / 30 - y / 25 + 2 * channel);
});

test("what libjpeg writes decodes as libjpeg reads it", async () => {
  const ways = [{}, { chromaSubsampling: "4:4:4", quality: 100 }, { progressive: true }, { mozjpeg: true }, { quality: 3 }];
  for (const way of ways) {
    const file = await sharp(waves, { raw }).extract({ left: 0, top: 0, width: 101, height: 66 }).jpeg(way).toBuffer();
    assertClose(decode(file).pixels, await sharp(file).raw().toBuffer(), 0.1, 3, JSON.stringify(way));
  }
});

test("every sampling decodes as libjpeg reads it", async () => {
  const random = seeded(13);
  for (const sampling of samplings.filter(({ length }) => length === 3)) {
    let picture;
    do picture = randomPicture(random, sampling, 50);
    while (picture.width < 20);
    const file = buildJpeg(picture, { coding: "progressive", interval: 3 });
    // Where one direction is quartered, libjpeg repeats samples in the other too, and we blend them.
    const [mean, worst] = sampling.flat().includes(4) && sampling.flat().includes(2) ? [2, 90] : [0.5, 4];
    assertClose(decode(file).pixels, await sharp(file).raw().toBuffer(), mean, worst, JSON.stringify(sampling));
  }
});

test("a webcam's frame, with no Huffman tables, uses the usual ones", async () => {
  const file = await sharp(seeded(14).bytes(waves.length), { raw }).jpeg({ optimiseCoding: false, quality: 95 }).toBuffer();
  const tablesAt = file.indexOf("ffc4", 0, "hex"),
    scanAt = file.indexOf("ffda", 0, "hex");
  assert.ok(tablesAt > 0 && scanAt - tablesAt > 400);
  assert.deepEqual(decode(Buffer.concat([file.subarray(0, tablesAt), file.subarray(scanAt)])), decode(file));
});

test("a reduced picture is close to the average of the pixels it stands for", async () => {
  const file = await sharp(waves, { raw }).jpeg({ quality: 95 }).toBuffer();
  for (const reduction of [2, 4, 8]) {
    const { width, height, pixels } = decode(file, { wanted: () => reduction });
    const averages = new Float64Array(width * height * 3);
    waves.forEach((value, at) => {
      const x = Math.floor((at % 336) / 3 / reduction),
        y = Math.floor(at / 336 / reduction);
      averages[(y * width + x) * 3 + (at % 3)] += value / reduction ** 2;
    });
    // Colour stays at half the resolution, so the error grows with the reduction.
    assertClose(pixels, averages, 1 + reduction / 3, 4 + 2 * reduction, `1/${reduction}`);
  }
});
