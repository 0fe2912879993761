// npm run generate -- kernels
// Compiles the C in every kernels/ folder into the one WebAssembly file that Node runs. It needs clang and lld; CLANG names another clang.
import { spawnSync } from "node:child_process";
import { appendFileSync, chmodSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../common/paths.js";
import { clangFlags, hashOfSources, hashSection, kernelFiles, wasmPath } from "../kernel-sources.js";

const entryPointsOf = (path: string): string[] =>
  Array.from(readFileSync(join(root, path), "utf8").matchAll(/^void (inkwake_\w+)\(xsMachine \*the\)/gm), ([, name]) => name);

/** Each length takes one byte, so the two texts must be under 127 bytes together. */
function customSection(name: string, text: string): Buffer {
  return Buffer.from([0, 1 + name.length + text.length, name.length, ...Buffer.from(name + text)]);
}

const sources = kernelFiles().filter((path) => path.endsWith(".c"));
const exported = sources.flatMap(entryPointsOf).map((name) => `-Wl,--export=${name}`);
const clang = process.env.CLANG || "clang";
const { status, error } = spawnSync(clang, [...clangFlags, ...exported, ...sources, "-o", wasmPath], { cwd: root, stdio: "inherit" });

if (status === 0) {
  appendFileSync(join(root, wasmPath), customSection(hashSection, hashOfSources()));
  // The linker marks it as a program.
  chmodSync(join(root, wasmPath), 0o644);
  console.log(`${wasmPath}: ${exported.length} kernels in ${statSync(join(root, wasmPath)).size} bytes`);
} else {
  if (error) console.error(`${clang} could not be run. Install clang and lld, or set CLANG to a clang that can build for wasm32.`);
  process.exitCode = 1;
}
