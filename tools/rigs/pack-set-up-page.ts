import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { root } from "../common/paths.js";

export const setUpPagePath = join(root, "assets/set-up.html");

/** The page with its style and script inside it. */
export function packSetUpPage(): string {
  const folder = join(root, "tools/set-up-page");
  const packed = (name: string): string =>
    buildSync({
      entryPoints: [join(folder, name)],
      bundle: true,
      minify: true,
      write: false,
      lineLimit: 130,
      target: ["safari15", "chrome90", "firefox90"],
    }).outputFiles[0].text;
  return readFileSync(join(folder, "page.html"), "utf8")
    .replaceAll("\r\n", "\n")
    .replace("<style>", (tag) => tag + packed("page.css"))
    .replace("<script>", (tag) => tag + packed("main.ts"));
}
