import { existsSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { makeFolder } from "../../common/folders.js";
import { cache } from "../../common/paths.js";

/** make goes by dates, so a file that is the same is left alone. */
export function writeIfChanged(path: string, content: string | Uint8Array): void {
  makeFolder(dirname(path));
  if (!existsSync(path) || !readFileSync(path).equals(Buffer.from(content))) writeFileSync(path, content);
}

/** A sentence for each of these paths that a build cannot use. */
export function unusablePaths(paths: string[]): string[] {
  return paths
    .filter((path) => /[\s#$]/.test(path))
    .map(
      (path) =>
        `The SDK's makefiles cannot take the space, # or $ in ${path}. ` +
        (path === cache ? "Set INKWAKE_CACHE to another folder." : "Move it to a path without one."),
    );
}

/** Writes the manifest that mcconfig starts from, under `folder`, and returns its path. The build's name is always `app`. */
export function writeManifest(folder: string, manifest: { include?: string | readonly string[]; modules?: object }): string {
  const top = join(folder, "app/manifest.json");
  // The last manifest to set a name wins.
  writeIfChanged(join(folder, "app/name.json"), JSON.stringify({ build: { NAME: "app" } }));
  writeIfChanged(top, JSON.stringify({ ...manifest, include: [manifest.include ?? [], "./name.json"].flat() }, null, 2));
  return top;
}

/** make links again when the top manifest is newer, but not when one that it includes has changed. */
export function forceLink(top: string): void {
  utimesSync(top, new Date(), new Date());
}
