// The files that `--settings` builds into the firmware.
import { basename, dirname, resolve } from "node:path";
import { describeOther, descriptionBytes, formatOf } from "../../../content/picture/formats.js";
import type { SettingsJson } from "../inputs/settings-file.js";
import { readInput, UsageError } from "../../common/usage.js";

/** A resource has no folder, and its name passes through a makefile. Some file systems ignore case. */
function resourceName(path: string, taken: readonly string[]): string {
  const plain = basename(path)
    .replace(/[^\w.-]+/g, "_")
    .replace(/^[.-]/, "_");
  // mcconfig takes a name for every file that has it before its extension too.
  const clashes = (name: string): boolean => taken.some((other) => other.toLowerCase().split(".")[0] === name.toLowerCase().split(".")[0]);
  let name = plain;
  for (let count = 2; clashes(name); count++) name = `${count}-${plain}`;
  return name;
}

function readPicture(path: string): Uint8Array {
  const bytes = readInput(path);
  if (!formatOf(bytes)) throw new UsageError(`${path}: ${describeOther(bytes.subarray(0, descriptionBytes))}`);
  return bytes;
}

/** Checked settings as settings.json, and the pictures of their slideshows, which lie beside the file at `settingsPath`. */
export function builtInFiles(json: SettingsJson, settingsPath: string): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  const names = new Map<string, string>();
  const bundle = (picture: string): string => {
    const path = resolve(dirname(settingsPath), picture);
    const name = names.get(path) ?? resourceName(path, ["settings.json", ...files.keys()]);
    if (!names.has(path)) files.set(name, readPicture(path));
    names.set(path, name);
    return name;
  };
  const screens = (json.screens as { type: string; pictures?: string[] }[] | undefined)?.map((screen) =>
    screen.type === "slideshow" ? { ...screen, pictures: screen.pictures?.map(bundle) } : screen,
  );
  return files.set("settings.json", Buffer.from(JSON.stringify({ ...json, screens })));
}
