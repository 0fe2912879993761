import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../../base/errors.js";
import { makeFolder } from "../common/folders.js";
import type { Studio } from "./job.js";

/** Undefined when there is none. */
export function loadState({ config }: Studio, name: string): Buffer | undefined {
  try {
    return readFileSync(join(config.stateFolder, name));
  } catch {
    return undefined;
  }
}

/** Leaves the old file or the new, never part of one. A full disk does not stop the serving. */
export function saveState({ config, log }: Studio, name: string, content: Uint8Array | string): void {
  const path = join(config.stateFolder, name);
  try {
    makeFolder(config.stateFolder, 0o700);
    writeFileSync(`${path}.new`, content, { flush: true });
    renameSync(`${path}.new`, path);
  } catch (error) {
    log(`Cannot keep ${name} for the next start: ${messageOf(error)}`);
  }
}
