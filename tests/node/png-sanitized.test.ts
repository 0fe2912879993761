// Fuzzes the C that inflates, unfilters, fits and dithers, under AddressSanitizer and UBSan. FUZZ_BATCHES=100 runs it for longer.
import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateRawSync, deflateSync, inflateRawSync } from "node:zlib";
import { compressible, damaged, randomDeflate } from "../portable/picture/streams.js";
import { seeded } from "../support/random.js";
import { buildSanitized } from "../support/sanitized.js";

const folders = ["content/inflate/kernels", "content/picture/kernels", "content/picture/png/kernels", "tests/node/fuzz"];
const refused = -1;

const adlerOf = (bytes) => Buffer.from(deflateSync(bytes, { level: 0 }).subarray(-4)).readUInt32BE();

function unpackedByZlib(stream) {
  try {
    return adlerOf(inflateRawSync(stream));
  } catch {
    return undefined;
  }
}

test("random plans and damaged streams keep the inflate, PNG, fit and dither kernels within their buffers", (context) => {
  // Every other test inflates with this machine's 64-bit words, so this one takes the chip's.
  const run = buildSanitized(context, folders, ["-DDEFLATE_WORD=uint32_t"]);
  if (!run) return;
  const resultsOf = (cases) =>
    run(Buffer.concat(cases.flatMap((bytes) => [new Uint8Array(Uint32Array.of(bytes.length).buffer), bytes])))
      .trim()
      .split("\n")
      .map(Number);

  for (let batch = 0; batch < Number(process.env.FUZZ_BATCHES ?? 1); batch++) {
    const random = seeded(batch);
    const streams = Array.from({ length: 20 }, (_, round) =>
      round % 2
        ? randomDeflate(random, 2, 32_768)
        : deflateRawSync(compressible(random, random.pick([300, 40_000])), { level: random.pick([0, 1, 9]) }),
    ).flatMap((sound) => Array.from({ length: 12 }, (_, copy) => (copy ? damaged(random, sound) : sound)));
    const unpacked = resultsOf(streams.map((stream) => Buffer.concat([Uint8Array.of(0, 7, random.below(14)), stream])));
    streams.forEach((stream, index) => assert.equal(unpacked[index], unpackedByZlib(stream) ?? unpacked[index], `${batch}: ${index}`));
    assert.ok(unpacked.includes(refused));
    resultsOf(streams.map((stream) => Buffer.concat([Uint8Array.of(0, random.below(7), random.below(14)), stream])));

    for (const kernel of [1, 2, 3]) {
      const results = resultsOf(Array.from({ length: 600 }, () => random.bytes(700).fill(kernel, 0, 1)));
      const count = (wanted) => results.filter((result) => result === wanted).length;
      assert.ok(count(0) > 200 && count(refused) > 10, `kernel ${kernel} finished ${count(0)} and refused ${count(refused)}`);
    }
  }
});
