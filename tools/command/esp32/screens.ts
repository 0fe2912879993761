// Leaves built-in screens out of a build, with every module that only they need.
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { screenTypes } from "../../../wake/screens/index.js";
import { root } from "../../common/paths.js";

const index = "wake/screens/index";
/** Where an app starts, and what it may import. */
const entries = ["main", "library/app", "library/kit"];

const moduleOf = (type: string): string => `wake/screens/${type}/screen`;

/** On XS a module in native/ takes the place of its namesake in kernels/. */
function fileOf(module: string): string {
  const native = join(root, `${module.replace("/kernels/", "/native/")}.ts`);
  return existsSync(native) ? native : join(root, `${module}.ts`);
}

/** These modules and all that they import at run time, but not through the list of screens. */
function reachedFrom(modules: readonly string[]): Set<string> {
  const reached = new Set([index, ...modules]);
  for (const module of reached) {
    if (module === index) continue;
    for (const [, target] of readFileSync(fileOf(module), "utf8").matchAll(/^(?:import|export) (?!type)[^;]*? from "(\.[^"]+)\.js"/gm)) {
      reached.add(posix.join(posix.dirname(module), target));
    }
  }
  return reached;
}

/** The source of a list of just these screens, to stand in for wake/screens/index.ts, and the files that the build can then do without. */
export function onlyScreens(types: readonly string[]): { list: string; unused: string[] } {
  const needed = reachedFrom([...entries, ...types.map(moduleOf)]);
  const unused = [...reachedFrom(screenTypes.map(({ type }) => moduleOf(type)))].filter((module) => !needed.has(module));
  const imports = types.map((type, at) => `import screen${at} from "./${type}/screen.js";\n`).join("");
  return {
    list: `${imports}export const screenTypes = Object.freeze([${types.map((_, at) => `screen${at}`).join(", ")}]);\n`,
    unused: [index, ...unused].map(fileOf),
  };
}
