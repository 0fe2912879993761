import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { makeFolder } from "../../common/folders.js";
import { encodeFont, type Files } from "./bmf.js";
import type { BitmapFont } from "./glyph.js";

/** Replaces the font of this name in `folder`, whichever form it had. */
export function saveFont(folder: string, name: string, font: BitmapFont): Files {
  const files = encodeFont(name, font);
  makeFolder(folder);
  for (const [file, bytes] of files) writeFileSync(join(folder, file), bytes);
  for (const file of [`${name}.fnt`, `${name}-alpha.bm4`, `${name}.bf4`]) if (!files.has(file)) rmSync(join(folder, file), { force: true });
  return files;
}
