// Fuzzes the BMP and JPEG decoders, then replays every kernel call on the C under AddressSanitizer and UBSan.
// FUZZ_BATCHES=100 runs it for longer.
import assert from "node:assert/strict";
import { register } from "node:module";
import { test } from "node:test";
import { randomBmp } from "../portable/bmp/build.js";
import { damaged, outcome } from "../portable/bmp/collect.js";
import { randomJpeg, randomOptions } from "../portable/jpeg/build.js";
import { seeded } from "../support/random.js";
import { buildSanitized } from "../support/sanitized.js";

test("damaged BMPs and JPEGs keep the C within its buffers, and equal to its WebAssembly build", async (context) => {
  const run = buildSanitized(context, ["content/picture/bmp/kernels", "content/picture/jpeg/kernels", "tests/node/replay"]);
  if (!run) return;

  register("./replay/hooks.js", import.meta.url);
  const { calls } = await import("./replay/recorded.js");
  const { BmpDecoder } = await import("../../content/picture/bmp/decoder.js");
  const { JpegDecoder } = await import("../../content/picture/jpeg/decoder.js");
  for (let batch = 0; batch < Number(process.env.FUZZ_BATCHES ?? 1); batch++) {
    const random = seeded(batch),
      outcomes = new Set();
    for (let round = 0; round < 40; round++) {
      const [Decoder, whole] = round % 2 ? [BmpDecoder, randomBmp(random)] : [JpegDecoder, randomJpeg(random)];
      for (let count = 0; count < 6; count++) {
        outcomes.add(typeof outcome(Decoder, count ? damaged(whole, random) : whole, randomOptions(random), () => random.between(1, 2000)));
      }
    }
    assert.deepEqual([...outcomes], ["number", "string"]);
    assert.equal(new Set(calls.map(([kernel]) => kernel)).size, 6);
    const count = calls.length;
    assert.equal(Number(run(Buffer.concat(calls.splice(0)))), count, `batch ${batch}`);
  }
});
