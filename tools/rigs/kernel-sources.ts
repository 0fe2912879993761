// What kernels.wasm is built from, for its generator and for the test that it is current.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { root } from "../common/paths.js";

export const wasmPath = "base/kernels/wasm/kernels.wasm";

/** The custom section of the file that holds `hashOfSources()`. */
export const hashSection = "inkwake-sources";

export const clangFlags = [
  "--target=wasm32",
  "-O2",
  "-Wall",
  "-Werror",
  "-mbulk-memory",
  "-mmutable-globals",
  "-ffreestanding",
  "-nostdlibinc",
  "-nostdlib",
  "-Ibase/kernels/wasm/include",
  // With the stack first, one that overflows traps.
  "-Wl,--no-entry,--strip-all,--stack-first,--export=__stack_pointer,--export=__heap_base",
];

/** Every file in or below a kernels/ folder, by its path from `folder`. */
export function kernelFiles(folder = root): string[] {
  return ["base", "content", "drivers", "ui", "wake"]
    .flatMap((top) => readdirSync(join(folder, top), { recursive: true, encoding: "utf8" }).map((path) => join(top, path)))
    .map((path) => path.replaceAll(sep, "/"))
    .filter((path) => path.includes("/kernels/"))
    .sort();
}

/** Of the flags, and of each C file's and header's name and text. Git may have changed the ends of its lines. */
export function hashOfSources(folder = root): string {
  const sources = kernelFiles(folder)
    .filter((path) => /\.[ch]$/.test(path))
    .map((path) => [path, readFileSync(join(folder, path), "utf8").replaceAll("\r\n", "\n")]);
  return createHash("sha256")
    .update(JSON.stringify([clangFlags, sources]))
    .digest("hex");
}
