import { cpSync, existsSync, readFileSync, readdirSync, realpathSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, relative } from "node:path";
import type { Command } from "commander";
import { messageOf } from "../../../base/errors.js";
import { makeFolder } from "../../common/folders.js";
import { root } from "../../common/paths.js";
import { unusablePaths } from "../sdk/files.js";
import { UsageError } from "../../common/usage.js";

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

function makeEmptyFolder(path: string): string {
  if (existsSync(path) && !statSync(path).isDirectory()) throw new UsageError(`${path} is a file. Name a new or empty folder.`);
  if (existsSync(path) && readdirSync(path).some((name) => name !== ".git")) {
    throw new UsageError(`${path} is not empty, so nothing was written. Name a new or empty folder.`);
  }
  try {
    makeFolder(path);
  } catch (error) {
    throw new UsageError(`Cannot make ${path}: ${messageOf(error)}.`);
  }
  return realpathSync(path);
}

/** What `npm install` makes of a `file:` dependency, with no download. */
function linkDependencies(folder: string): void {
  const modules = join(folder, "node_modules");
  makeFolder(join(modules, ".bin"));
  symlinkSync(root, join(modules, "inkwake"), "junction");
  symlinkSync(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), join(modules, "typescript"), "junction");
  // Windows needs npm's own shims.
  if (process.platform === "win32") return;
  symlinkSync("../inkwake/tools/bin/inkwake.js", join(modules, ".bin/inkwake"));
  symlinkSync("../typescript/bin/tsc", join(modules, ".bin/tsc"));
}

function createApp(path: string): void {
  const folder = makeEmptyFolder(path);
  const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as { dependencies: Record<string, string> };
  cpSync(join(root, "tools/command/templates/app"), folder, { recursive: true });
  // npm leaves a .gitignore out of a package, and tools would take the other two for this package's own.
  writeFileSync(join(folder, ".gitignore"), "node_modules\nglass.png\n");
  writeFileSync(join(folder, "tsconfig.json"), json({ extends: "inkwake/library/tsconfig", include: ["*.ts"] }));
  writeFileSync(
    join(folder, "package.json"),
    json({
      name:
        basename(folder)
          .toLowerCase()
          .replace(/[^a-z\d]+/g, "-")
          .replace(/^-|-$/g, "") || "app",
      private: true,
      type: "module",
      scripts: { start: "inkwake sim --app . --tap 88,220 --out glass.png", test: "tsc" },
      dependencies: { inkwake: `file:${relative(folder, root).replaceAll("\\", "/")}` },
      devDependencies: { typescript: dependencies.typescript },
    }),
  );
  linkDependencies(folder);
  for (const sentence of unusablePaths([folder])) console.error(`inkwake: ${sentence}`);
  console.log(`Made an app in ${path}. In that folder, \`npm start\` runs it on the virtual board; its README.md has the rest.`);
}

export default function define(command: Command): void {
  command
    .description("Make a small app of your own that uses inkwake as a library")
    .argument("<dir>", "a new or empty folder")
    .addHelpText("after", "\nExample:\n  inkwake new tea-counter")
    .action(createApp);
}
