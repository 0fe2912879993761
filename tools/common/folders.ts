import { existsSync, mkdirSync } from "node:fs";
import { dirname, resolve } from "node:path";

/** Makes a folder and its parents. Node's own recursive mkdir never returns where a file system refuses with ENOENT, as /proc does. */
export function makeFolder(path: string, mode?: number): void {
  const folder = resolve(path);
  if (folder !== dirname(folder) && !existsSync(dirname(folder))) makeFolder(dirname(folder), mode);
  try {
    mkdirSync(folder, { mode });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
}
