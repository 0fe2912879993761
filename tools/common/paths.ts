import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** The package's own folder. Nothing is written here when it is installed. */
export const root = resolve(fileURLToPath(new URL("../..", import.meta.url)));

export const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as { version: string };

export const cache = resolve(process.env.INKWAKE_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "inkwake"));

/** A short, stable folder name for these facts. */
export function fingerprint(...facts: string[]): string {
  return createHash("sha256").update(facts.join("\0")).digest("hex").slice(0, 12);
}
