// Runs mcconfig and ESP-IDF, for `inkwake build` and `inkwake flash`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { withLock } from "../bin/lock.js";
import { cache, fingerprint, root } from "../paths.js";
import { buildFolder } from "../sdk/cache.js";
import { unusablePaths } from "../sdk/files.js";
import { findSdk } from "../sdk/locate.js";
import { pinArguments, writeTopManifest, type Project } from "./project.js";
import { appPartitionBytes } from "./sizes.js";
import { findPort, missingTools } from "./toolchain.js";

const quoted = (word: string): string => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

async function runMcconfig(parameters: string[], env: NodeJS.ProcessEnv): Promise<boolean> {
  // On Windows mcconfig is a batch file.
  const child = spawn("mcconfig", parameters, { cwd: root, env, stdio: "inherit", shell: process.platform === "win32" });
  const [status] = await once(child, "exit") as [number | null];
  return status === 0;
}

async function build(folder: string, project: Project, flash?: { port?: string }): Promise<void> {
  // mcconfig lower-cases its -p argument, so the board is named from the package's folder.
  const platform = `esp32:./variants/boards/${project.board}`;
  const common = [writeTopManifest(folder, project), "-m", "-p", platform, "-o", folder, ...pinArguments(project)];
  const found = flash && findPort(flash.port ?? process.env.UPLOAD_PORT);
  const port = found && "port" in found ? found.port : undefined;

  console.log(`cd ${quoted(root)}`);
  if (port) console.log(`export UPLOAD_PORT=${quoted(port)}`);
  for (const target of flash ? ["build", "deploy"] : ["build"]) console.log(["mcconfig", ...common, "-t", target].map(quoted).join(" "));
  if (project.files) console.log(`# Your settings, secrets too, are copied to ${folder}, which only you can read.`);

  const missing = [...missingTools(process.env), ...unusablePaths([root, cache, ...project.manifests.filter((path) => !path.startsWith(root))])];
  if (found && "missing" in found) missing.push(found.missing);
  if (missing.length > 0) throw new Error([`Nothing was ${flash ? "flashed" : "built"}.`, ...missing].join("\n- "));

  const env = { ...findSdk()?.env, ...(port ? { UPLOAD_PORT: port } : {}) };
  const image = join(folder, "bin/esp32", project.board, "release/app/xs_esp32.bin");
  const idfBuild = join(folder, "tmp/esp32", project.board, "release/app/xsProj-esp32/build");
  // The SDK's makefile goes on after ESP-IDF has failed, and would pass off the last build's image as this one's.
  for (const stale of [image, join(idfBuild, "xs_esp32.bin"), join(idfBuild, "xs_esp32.elf")]) rmSync(stale, { force: true });
  if (!(await runMcconfig([...common, "-t", "build"], env)) || !existsSync(image)) {
    throw new Error("The build failed; its first error is above. `inkwake build --check` tests all but the C.");
  }
  const [used, room] = [statSync(image).size, appPartitionBytes].map((bytes) => Math.ceil(bytes / 1024));
  if (used > room) throw new Error(`The app is ${used} KB, and its partition holds ${room} KB. docs/boards.md says how to make room.`);
  console.log(`Built ${image} (${used} of ${room} KB).`);

  if (!flash) return;
  if (!(await runMcconfig([...common, "-t", "deploy"], env))) {
    throw new Error(`Flashing through ${port} failed. Close any serial monitor; on a board that has one, hold BOOT as it connects.`);
  }
  console.log(`Flashed. The board's log is on ${port} at 115200 baud.`);
}

/** Prints the mcconfig commands, names all that is missing, then builds in the cache; with `flash`, writes the board too. */
export function buildFirmware(project: Project, flash?: { port?: string }): Promise<void> {
  const folder = buildFolder(findSdk(), `esp32-${fingerprint(...project.manifests, project.panel ?? "")}`, project.manifests[0]);
  return withLock(join(folder, "lock"), () => build(folder, project, flash));
}
