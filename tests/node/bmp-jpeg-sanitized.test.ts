// Fuzzes the BMP and JPEG decoders, then replays every kernel call on the C under AddressSanitizer and UBSan.
// FUZZ_BATCHES=100 runs it for longer.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { register } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../tools/paths.js";
import { randomBmp } from "../portable/bmp/build.js";
import { damaged, outcome } from "../portable/bmp/collect.js";
import { randomJpeg, randomOptions } from "../portable/jpeg/build.js";
import { seeded } from "../support/random.js";

const flags = ["-g", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"];
const sources = ["content/picture/bmp/native", "content/picture/jpeg/native", "tests/node/replay"]
  .flatMap((folder) => readdirSync(join(root, folder)).filter((name) => name.endsWith(".c")).map((name) => join(root, folder, name)));

test("damaged BMPs and JPEGs keep the C within its buffers, and equal to its twins", async (context) => {
  const folder = mkdtempSync(join(tmpdir(), "inkwake-replay-")), program = join(folder, "replay");
  context.after(() => rmSync(folder, { recursive: true }));
  const compiler = ["clang", "cc"].find((name) =>
    spawnSync(name, [...flags, "-xc", "-", "-o", program], { input: "int main(){}" }).status === 0);
  if (!compiler) return context.skip("no C compiler with AddressSanitizer is installed");
  const build = spawnSync(compiler, [...flags, `-I${join(root, "tests/node/replay")}`, ...sources, "-o", program], { encoding: "utf8" });
  assert.equal(build.status, 0, build.stderr);

  register("./replay/hooks.js", import.meta.url);
  const { calls } = await import("./replay/recorded.js");
  const { BmpDecoder } = await import("../../content/picture/bmp/decoder.js");
  const { JpegDecoder } = await import("../../content/picture/jpeg/decoder.js");
  for (let batch = 0; batch < Number(process.env.FUZZ_BATCHES ?? 1); batch++) {
    const random = seeded(batch), outcomes = new Set();
    for (let round = 0; round < 60; round++) {
      const [Decoder, whole] = round % 2 ? [BmpDecoder, randomBmp(random)] : [JpegDecoder, randomJpeg(random)];
      for (let count = 0; count < 6; count++) {
        outcomes.add(typeof outcome(Decoder, count ? damaged(whole, random) : whole, randomOptions(random), () =>
          random.between(1, 2000)));
      }
    }
    assert.deepEqual([...outcomes], ["number", "string"]);
    assert.equal(new Set(calls.map(([kernel]) => kernel)).size, 6);
    const count = calls.length, env = { ...process.env, ASAN_OPTIONS: "detect_leaks=0" };
    const run = spawnSync(program, { input: Buffer.concat(calls.splice(0)), env, timeout: 60_000 });
    assert.equal(run.status, 0, `batch ${batch}: ${run.stderr}`);
    assert.equal(Number(run.stdout), count);
  }
});
