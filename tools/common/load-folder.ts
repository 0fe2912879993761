import { readdirSync } from "node:fs";

export function modulesIn(folder: URL): string[] {
  return readdirSync(folder)
    .filter((file) => file.endsWith(".ts"))
    .map((file) => file.slice(0, -3))
    .sort();
}

/** The default export of one module of a folder of like modules. */
export async function loadFrom<Export>(folder: URL, name: string): Promise<Export> {
  return ((await import(new URL(`${name}.ts`, folder).href)) as { default: Export }).default;
}
