// A panel's manifest follows from its record: the record, its controller's modules, and the pixel format of its inks.
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { Panel } from "../../../drivers/panel.js";
import { root } from "../../common/paths.js";

/** The controller modules that a module needs at run time, as paths from the root. */
export function controllerModules(path: string, found = new Set<string>()): string[] {
  for (const [, target] of readFileSync(join(root, `${path}.ts`), "utf8").matchAll(/^import (?!type)[^;]*? from "(\.[^"]+)\.js"/gm)) {
    const imported = posix.join(posix.dirname(path), target);
    if (/^drivers\/(controllers|panels)\//.test(imported) && !found.has(imported)) controllerModules(imported, found.add(imported));
  }
  return [...found].sort();
}

export const variantPath = (id: string): string => join(root, "variants/panels", `${id}.json`);

export function variantText({ id, inks }: Panel): string {
  const record = `drivers/panels/${id}`;
  const modules = Object.fromEntries(controllerModules(record).map((path) => [`inkwake/${path}`, `../../${path}`]));
  const manifest = {
    // make would not notice another panel or pixel format, so each has its own build folder.
    build: { NAME: `$(NAME)-${id}` },
    include: "../../drivers/manifest.json",
    config: { format: inks.kind === "grey" ? "Gray256" : "RGB565LE" },
    modules: { ...modules, "inkwake/drivers/panels/chosen": `../../${record}` },
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}
