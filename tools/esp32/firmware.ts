// What `inkwake build` and `inkwake flash` share.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Command } from "commander";
import { cache, fingerprint, root } from "../paths.js";
import { findSdk } from "../sdk/locate.js";
import { readInput, UsageError } from "../usage.js";
import { checkPins, panelManifest, pinArguments, writeTopManifest, type Project } from "./project.js";
import { findPort, missingTools } from "./toolchain.js";

export interface FirmwareOptions {
  panel?: string;
  board: string;
  settings?: string;
  manifest?: string;
  pin?: string[];
  port?: string;
}

const defaultPanel = "gdew027w3";
/** The `factory` partition of drivers/esp32/partitions.csv. */
const appPartitionBytes = 0x1f0000;

export function addFirmwareOptions(command: Command): Command {
  return command
    .option("--panel <id>", `one of \`inkwake panels\` (default: ${defaultPanel})`)
    .option("--board <id>", "tinypico, tinypico-plasticlogic, waveshare-esp32, lilygo-t5 or generic", "tinypico")
    .option("--settings <file>", "build these settings in")
    .option("--pin <name=gpio>", "change the board's wiring, as in panel.busy=4 or button=none; may repeat",
      (pin: string, earlier: string[] = []) => [...earlier, pin])
    .option("--manifest <file>", "build your own app, whose manifest names its panel");
}

export function projectOf({ panel, board, settings, manifest, pin }: FirmwareOptions): Project {
  if (manifest !== undefined && panel !== undefined) throw new UsageError("An app's own manifest names its panel, so leave out --panel.");
  if (manifest !== undefined) readInput(manifest);
  const project = { manifest: manifest === undefined ? panelManifest(panel ?? defaultPanel) : resolve(manifest), board, pins: pin };
  checkPins(project);
  return settings === undefined ? project : { ...project, settings: builtInSettings(settings) };
}

function builtInSettings(path: string): string {
  return JSON.stringify(JSON.parse(readInput(path).toString()));
}

const quoted = (word: string): string => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

function unusablePaths(paths: string[]): string[] {
  return paths.filter((path) => /[\s#$]/.test(path)).map((path) => `The SDK's makefiles cannot take the space, # or $ in ${path}. `
    + (path === cache ? "Set INKWAKE_CACHE to another folder." : "Move it to a path without one."));
}

async function runMcconfig(parameters: string[], env: NodeJS.ProcessEnv): Promise<boolean> {
  // On Windows mcconfig is a batch file.
  const child = spawn("mcconfig", parameters, { cwd: root, env, stdio: "inherit", shell: process.platform === "win32" });
  const [status] = await once(child, "exit") as [number | null];
  return status === 0;
}

/** The SDK's makefile goes on after ESP-IDF has failed, and would pass off the last build's image as this one's. */
function removeImages(folders: string[]): void {
  for (const build of folders.filter(existsSync).flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))) {
    for (const image of ["xs_esp32.bin", "xsProj-esp32/build/xs_esp32.bin", "xsProj-esp32/build/xs_esp32.elf"]) {
      rmSync(join(build, image), { force: true });
    }
  }
}

function findImage(images: string): string | undefined {
  return existsSync(images) ? readdirSync(images).map((name) => join(images, name, "xs_esp32.bin")).find(existsSync) : undefined;
}

/** Prints the mcconfig commands, names all that is missing, then builds in the cache; with `flash`, writes the board too. */
export async function buildFirmware(project: Project, flash?: { port?: string }): Promise<void> {
  const folder = join(cache, "esp32", fingerprint(root, project.manifest));
  // mcconfig lower-cases its -p argument, so the board is named from the package's folder.
  const platform = `esp32:./variants/boards/${project.board}`;
  const common = [writeTopManifest(folder, project), "-m", "-p", platform, "-o", folder, ...pinArguments(project)];
  const found = flash && findPort(flash.port ?? process.env.UPLOAD_PORT);
  const port = found && "port" in found ? found.port : undefined;

  console.log(`cd ${quoted(root)}`);
  if (port) console.log(`export UPLOAD_PORT=${quoted(port)}`);
  for (const target of flash ? ["build", "deploy"] : ["build"]) console.log(["mcconfig", ...common, "-t", target].map(quoted).join(" "));

  const missing = [...missingTools(process.env), ...unusablePaths([root, cache, project.manifest])];
  if (found && "missing" in found) missing.push(found.missing);
  if (missing.length > 0) throw new Error([`Nothing was ${flash ? "flashed" : "built"}.`, ...missing].join("\n- "));

  const env = { ...findSdk()?.env, ...(port ? { UPLOAD_PORT: port } : {}) };
  const images = join(folder, "bin/esp32", project.board, "release");
  removeImages([images, join(folder, "tmp/esp32", project.board, "release")]);
  const image = (await runMcconfig([...common, "-t", "build"], env)) ? findImage(images) : undefined;
  if (!image) throw new Error("The build failed; its first error is above. `inkwake build --check` tests all but the C.");
  const [used, room] = [statSync(image).size, appPartitionBytes].map((bytes) => Math.ceil(bytes / 1024));
  if (used > room) throw new Error(`The app is ${used} KB, and its partition holds ${room} KB. docs/boards.md says how to make room.`);
  console.log(`Built ${image} (${used} of ${room} KB).${project.settings ? " It holds your settings, secrets too." : ""}`);

  if (!flash) return;
  if (!(await runMcconfig([...common, "-t", "deploy"], env))) {
    throw new Error(`Flashing through ${port} failed. Close any serial monitor; on a board that has one, hold BOOT as it connects.`);
  }
  console.log(`Flashed. The board's log is on ${port} at 115200 baud.`);
}
