import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { cache, root } from "../../common/paths.js";
import { unusablePaths } from "./files.js";

export interface Sdk {
  path: string;
  version: string;
  /** The folder of mcconfig, mcsim and the XS tools. */
  bin: string;
  /** The environment that those tools need. */
  env: NodeJS.ProcessEnv;
}

const path = process.env.MODDABLE || join(homedir(), ".local/share/moddable");
const bin = join(path, "build/bin", { darwin: "mac", win32: "win" }[process.platform as string] ?? "lin", "release");

export const howToInstall = "Install it with `npx xs-dev setup`, or set MODDABLE to where it is.";

/** The Moddable SDK: at $MODDABLE, else where xs-dev puts it. Undefined when it is absent or its tools are not built. */
export function findSdk(): Sdk | undefined {
  const versionFile = join(path, "tools/VERSION");
  if (!existsSync(versionFile) || !["mcconfig", "mcconfig.bat"].some((name) => existsSync(join(bin, name)))) return undefined;
  const env = { ...process.env, MODDABLE: path, PATH: `${bin}${delimiter}${process.env.PATH}` };
  return { path, version: readFileSync(versionFile, "utf8").trim(), bin, env };
}

/** Why the headless XS engine cannot run here, or undefined when it can. Fits the `skip` option of a test. */
export function whyNoXs(): string | undefined {
  if (!findSdk()) return `The Moddable SDK was not found at ${path}. ${howToInstall}`;
  if (process.platform !== "linux") return "The headless XS engine needs Linux; here, use `mcconfig -m -p sim`.";
  return unusablePaths([root, cache]).join(" ") || undefined;
}
