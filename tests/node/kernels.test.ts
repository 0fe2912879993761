// The WebAssembly build of the kernels, and how Node calls it. tests/portable/kernels has what they compute.
import assert from "node:assert/strict";
import { appendFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { crc32 as zlibCrc32 } from "node:zlib";
import { leaveWithKernels, takeFromKernels } from "../../base/kernels/buffer.js";
import { crc32 } from "../../base/kernels/crc32.js";
import { PngRows } from "../../content/picture/png/kernels/png-rows.js";
import { readPixels } from "../../drivers/frame/kernels/pixels.js";
import { root } from "../../tools/common/paths.js";
import { hashOfSources, hashSection, kernelFiles, wasmPath } from "../../tools/rigs/kernel-sources.js";
import { stampCells } from "../../ui/kernels/stencil.js";
import { scratchFolder } from "../support/cli.js";

const wasm = new WebAssembly.Module(readFileSync(join(root, wasmPath)));

test("kernels.wasm was built from the C as it is now", () => {
  const [hash] = WebAssembly.Module.customSections(wasm, hashSection);
  assert.equal(Buffer.from(hash).toString(), hashOfSources(), `${wasmPath} is out of date. Run npm run generate -- kernels.`);
});

test("the hash follows the text of each C file and header, but not dates or line ends", () => {
  const copy = scratchFolder();
  const sources = kernelFiles().filter((path) => /\.[ch]$/.test(path));
  mkdirSync(join(copy, "wake"));
  for (const path of sources) {
    cpSync(join(root, path), join(copy, path));
    writeFileSync(join(copy, path), readFileSync(join(root, path), "utf8").replace(/\r?\n/g, "\r\n"));
  }
  const hashes = new Set([hashOfSources(), hashOfSources(copy)]);
  assert.equal(hashes.size, 1);
  for (const path of sources) {
    appendFileSync(join(copy, path), " ");
    hashes.add(hashOfSources(copy));
  }
  assert.equal(hashes.size, 1 + sources.length);
});

test("the modules bind just the kernels that the file exports, and each loads `native` itself", () => {
  const bound = kernelFiles()
    .filter((path) => path.endsWith(".ts"))
    .flatMap((path) => {
      const source = readFileSync(join(root, path), "utf8");
      const names = Array.from(source.matchAll(/\bnative(?:<\w+>)?\("(\w+)"\)/g), ([, name]) => name);
      if (names.length > 0) assert.match(source, /^import "[^"]*\/native\.js";$/m, path);
      return names;
    });
  const exported = WebAssembly.Module.exports(wasm).filter(({ kind }) => kind === "function");
  assert.deepEqual(new Set(bound), new Set(exported.map(({ name }) => name)));
});

test("memory grows for a large buffer, between one buffer of a call and the next too", () => {
  const large = Buffer.alloc(20_000_000, "inkwake").subarray(3);
  assert.equal(crc32(large), zlibCrc32(large));
  const stencil = Uint8Array.of(7, 1, 7);
  stampCells(stencil.subarray(1, 2), 8, 0, 1, new Uint8Array(40_000_000).fill(1, 0, 1), 2);
  assert.deepEqual(stencil, Uint8Array.of(7, 0xf1, 7));
});

test("a buffer that is passed twice is one buffer to C", () => {
  const rows = new PngRows({ width: 3, depth: 8, samples: 1, channels: 0 });
  rows.aim(2, 0, 0);
  rows.run(Uint8Array.of(0, 1, 2, 3, 2, 10, 10, 10), 0, rows.row);
  assert.deepEqual(rows.row, Uint8Array.of(11, 12, 13));

  // Each run reads the row that the one before it wrote.
  const memory = Uint8Array.of(0xa5, 0, 0, 0);
  const plan = new Int32Array(32);
  plan.set([8, 3, 1, 1, 3, 3, 0, 0, 1, 0, 0, 1, 8, 1, 1, 0, 0, 1]);
  readPixels(memory, Uint16Array.of(0), plan, 0, 3, memory.subarray(1));
  assert.deepEqual(memory, new Uint8Array(4).fill(0xa5));
});

test("refused calls do not use up C's stack", () => {
  const refused = () => readPixels(new Uint8Array(4), new Uint16Array(1), new Int32Array(32), 0, 1, new Uint8Array(4));
  for (let round = 0; round < 2000; round++) assert.throws(refused, /^RangeError: bad walk$/);
});

test("a buffer left with the kernels is not copied back until it is taken, or another is left", () => {
  const [first, second] = [Uint8Array.of(1, 2), Uint8Array.of(4)];
  const stamp = (stencil) => stampCells(stencil, 8, 0, 1, Uint8Array.of(1, 0, 0, 0), 2);
  leaveWithKernels(first);
  stamp(first.subarray(1));
  crc32(new Uint8Array(50_000_000));
  assert.equal(crc32(first), zlibCrc32(Uint8Array.of(1, 0xf2)));
  assert.deepEqual([...first], [1, 2]);
  leaveWithKernels(second);
  stamp(first);
  stamp(second);
  takeFromKernels(first);
  assert.deepEqual([...first, ...second], [0xf1, 0xf2, 4]);
  takeFromKernels(second);
  assert.deepEqual([...second], [0xf4]);
});
