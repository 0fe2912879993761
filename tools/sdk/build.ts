import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { withLock } from "../bin/lock.js";
import { transpileStale } from "../bin/transpile-modules.js";
import { cache, fingerprint, root } from "../paths.js";
import { UsageError } from "../usage.js";
import { findSdk, whyNoXs, type Sdk } from "./locate.js";

/** A release build for the headless XS engine. Run it as `host library ...arguments`. */
export interface XsApp {
  host: string;
  library: string;
  /** What the tools printed, when they had work to do. */
  log: string;
}

const builds = new Map<string, Promise<XsApp>>();

function run(sdk: Sdk, command: string, parameters: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, parameters, { env: sdk.env, maxBuffer: 1 << 26 }, (error, stdout, stderr) => {
      if (!error) return resolve(stdout + stderr);
      const complaints = `${stdout}${stderr}`.split("\n").filter((line) => line && !/^# (cc|xsc|tsc|xsid|copy) /.test(line));
      reject(new Error(`The XS build failed in ${command}:\n${complaints.slice(-30).join("\n") || error.message}`));
    });
  });
}

function writeIfChanged(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  if (!existsSync(path) || readFileSync(path, "utf8") !== text) writeFileSync(path, text);
}

async function buildHost(sdk: Sdk, folder: string): Promise<string> {
  const source = join(root, "tools/sdk/host.c");
  const host = join(folder, "host");
  await withLock(`${host}.lock`, async () => {
    if (existsSync(host) && statSync(host).mtimeMs > statSync(source).mtimeMs) return;
    const glib = (await run(sdk, "pkg-config", ["--cflags", "--libs", "glib-2.0"])).trim().split(/\s+/);
    await run(sdk, "cc", ["-O2", "-DmxLinux=1", `-I${sdk.path}/build/simulators/modules`, source, "-o", host, ...glib, "-ldl"]);
  });
  return host;
}

async function build(name: string, manifest: object): Promise<XsApp> {
  const sdk = findSdk();
  const obstacle = whyNoXs();
  if (!sdk || obstacle) throw new UsageError(obstacle);
  const folder = join(cache, fingerprint(root, sdk.path, sdk.version));
  const host = await buildHost(sdk, folder);
  const work = join(folder, "tmp/lin/mc/release", name);
  // XS itself is most of a first build, and the same for every app.
  const engine = join(cache, `xs-${fingerprint(sdk.path, sdk.version)}`);
  const engineIsBuilt = join(engine, "built");

  const log = await withLock(join(folder, `${name}.lock`), async () => {
    const manifestPath = join(folder, "apps", name, "manifest.json");
    writeIfChanged(manifestPath, JSON.stringify(manifest, null, 2));
    const resolved = await run(sdk, "mcconfig", [manifestPath, "-p", "lin", "-t", "build", "-o", folder]);
    const problems = await transpileStale(join(work, "modules"));
    if (problems.length > 0) throw new Error(problems.join(""));
    const make = (): Promise<string> => run(sdk, "make", ["-f", join(work, "makefile"), `LIB_DIR=${engine}`, "build"]);
    if (existsSync(engineIsBuilt)) return resolved + (await make());
    return withLock(`${engine}.lock`, async () => {
      mkdirSync(engine, { recursive: true });
      const made = await make();
      writeFileSync(engineIsBuilt, "");
      return resolved + made;
    });
  });
  return { host, library: join(folder, "bin/lin/mc/release", name, "mc.so"), log };
}

/**
 * Builds an app with mcconfig, in the cache, compiling only what changed. Processes share builds by `name`.
 * Paths in `manifest` must be absolute; include sim/xs/manifest.json for the link to the parent process.
 */
export function buildXsApp(name: string, manifest: object): Promise<XsApp> {
  const app = builds.get(name) ?? build(name, manifest);
  builds.set(name, app);
  return app;
}
