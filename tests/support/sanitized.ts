import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../../tools/common/paths.js";
import { hungMs } from "./patience.js";

// Without the forced inlining, the build takes far less time.
const flags = ["-g1", "-Dalways_inline=unused", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

/**
 * Builds the C files of `folders` under AddressSanitizer and UBSan, with a stand-in for XS.
 * Returns a function from the program's input to its output, or skips the test where no compiler can.
 */
export function buildSanitized(context, folders, extraFlags = []) {
  const scratch = mkdtempSync(join(tmpdir(), "inkwake-sanitized-")),
    program = join(scratch, "program");
  context.after(() => rmSync(scratch, { recursive: true }));

  const sources = folders.flatMap((folder) => readdirSync(join(root, folder)).map((name) => join(folder, name)));
  const includes = ["tests/node/replay", ...folders].map((folder) => `-I${folder}`);
  const parameters = [...flags, ...extraFlags, ...includes, ...sources.filter((name) => name.endsWith(".c")), "-lm", "-o", program];
  const isBuilt = ["clang", "cc"].some((compiler) => {
    const build = spawnSync(compiler, parameters, { cwd: root, encoding: "utf8" });
    if (build.status === 0) return true;
    const hasSanitizers = spawnSync(compiler, [...flags, "-xc", "-", "-o", program], { input: "int main(){}" }).status === 0;
    assert.ok(!hasSanitizers, build.stderr);
  });
  if (!isBuilt) return void context.skip("no C compiler with AddressSanitizer is installed");
  return (input) => {
    const run = spawnSync(program, { input, env: { ...process.env, ASAN_OPTIONS: "detect_leaks=0" }, timeout: hungMs });
    assert.equal(run.status, 0, String(run.stderr));
    return String(run.stdout);
  };
}
