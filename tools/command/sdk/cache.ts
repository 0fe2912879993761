// Builds are kept under the user's cache folder, one folder for each install of inkwake and SDK.
import { existsSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { makeFolder } from "../../common/folders.js";
import { cache, fingerprint, root, version } from "../../common/paths.js";
import type { Sdk } from "./locate.js";

const dayMs = 86_400_000;
const keptDays = 30;
const mostBuilds = 24;
/** Each folder that may be pruned holds this file. Its date is the last use, and its text the path that the build is of. */
const stamp = "used";

const usedAt = (folder: string): number | undefined => statSync(join(folder, stamp), { throwIfNoEntry: false })?.mtimeMs;

/** Removes from `parent` the builds whose source has gone, those unused for a month, and the oldest beyond two dozen. */
export function prune(parent: string, now = Date.now()): void {
  const builds = readdirSync(parent, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => join(parent, name))
    .map((folder) => ({ folder, idleMs: now - (usedAt(folder) ?? NaN) }))
    .filter(({ idleMs }) => !Number.isNaN(idleMs))
    .sort((a, b) => a.idleMs - b.idleMs);
  for (const [rank, { folder, idleMs }] of builds.entries()) {
    try {
      // Empty while another process is writing it.
      const source = readFileSync(join(folder, stamp), "utf8");
      // A build that was used today may be running now.
      const isSurplus = idleMs > (rank < mostBuilds ? keptDays : 1) * dayMs;
      if (isSurplus || (source !== "" && !existsSync(source))) rmSync(folder, { recursive: true, force: true });
    } catch {
      // Another process is pruning it too.
    }
  }
}

/** The folder `name` in `parent`, marked as in use for as long as `source` exists. */
export function useFolder(parent: string, name: string, source: string): string {
  const folder = join(parent, name);
  makeFolder(folder);
  writeFileSync(join(folder, stamp), source);
  prune(parent);
  return folder;
}

/** A folder for one app's build, which only this install and SDK share. `source` is a path without which it is of no use. */
export function buildFolder(sdk: Pick<Sdk, "path" | "version"> | undefined, name: string, source = root): string {
  // An update may leave files with older dates, which make would not notice.
  const install = useFolder(cache, fingerprint(root, version, sdk?.path ?? "", sdk?.version ?? ""), root);
  return useFolder(install, name, source);
}
