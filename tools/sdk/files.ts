import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { cache } from "../paths.js";

/** make goes by dates, so a file that is the same is left alone. */
export function writeIfChanged(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  if (!existsSync(path) || !readFileSync(path).equals(Buffer.from(content))) writeFileSync(path, content);
}

/** A sentence for each of these paths that a build cannot use. */
export function unusablePaths(paths: string[]): string[] {
  return paths.filter((path) => /[\s#$]/.test(path)).map((path) => `The SDK's makefiles cannot take the space, # or $ in ${path}. `
    + (path === cache ? "Set INKWAKE_CACHE to another folder." : "Move it to a path without one."));
}
