import { readFileSync } from "node:fs";
import { posix } from "node:path";

/** What the makefile that mcconfig wrote says of an app. */
export interface Makefile {
  /** Where the generated C goes. */
  work: string;
  /** Each module's name on XS, and the JavaScript that xsc compiles for it. */
  modules: Map<string, string>;
  /** Every TypeScript, JavaScript and C file, where its author keeps it. */
  sources: string[];
  cFiles: string[];
  /** Where the build puts each resource. */
  resources: string[];
}

/** The module that XS loads when the module `importer` asks for `specifier`. */
export function moduleNamed(specifier: string, importer: string): string {
  const name = specifier.replace(/\.m?js$/, "").replace(/^moddable:/, "");
  return name.startsWith(".") ? posix.join(posix.dirname(importer), name) : name;
}

const captured = (text: string, pattern: RegExp): string[] => Array.from(text.matchAll(pattern), (match) => match[1]);

export function readMakefile(path: string): Makefile {
  const text = readFileSync(path, "utf8");
  const [work] = captured(text, /^TMP_DIR = (.*)$/gm);
  const modules = new Map<string, string>();
  for (const [, name, script] of text.matchAll(/^\$\(MODULES_DIR\)\/(\S+)\.xsb: (\S+)/gm)) {
    // A file name cannot hold the colon of "embedded:io/spi".
    modules.set(name.replace(/^~\.([^/]+)\//, "$1:"), script.replace("$(TMP_DIR)", work).replace("$(MODULES_DIR)", `${work}/modules`));
  }
  const cFiles = captured(text, /^\$\(TMP_DIR\)\/\S+\.o: (\/\S+\.(?:c|cc|cpp))\s/gm);
  const typescript = captured(text, /^\$\(TMP_DIR\)\/tsc\/\S+ : (\S+\.ts)\s/gm);
  const resources = captured(text, /^\t\$\((?:DATA|RESOURCES)_DIR\)\/([^\s\\]+)\\?$/gm).map((name) => `${work}/resources/${name}`);
  const scripts = [...modules.values()].filter((file) => !file.startsWith(work));
  return { work, modules, cFiles, resources, sources: [...typescript, ...scripts, ...cFiles] };
}
