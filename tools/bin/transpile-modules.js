import { mkdirSync, readFileSync, readdirSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

/**
 * @param {string} config One of the tsconfig files that mcconfig writes for each module.
 * @returns {{ source: string, output: string }}
 */
function readJob(config) {
  const {
    files: [source],
    compilerOptions: { outDir, rootDir },
  } = JSON.parse(readFileSync(config, "utf8"));
  return { source, output: join(outDir, relative(rootDir, source)).replace(/\.ts$/, ".js") };
}

/**
 * @param {string} path
 * @returns {number | undefined}
 */
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs;

/**
 * Whether make would compile this module again. One whose source is gone is left over from an earlier build.
 * @param {string} config
 * @returns {boolean}
 */
export function isStale(config) {
  const { source, output } = readJob(config);
  const sourceAt = changedAt(source);
  return sourceAt !== undefined && (changedAt(output) ?? 0) < sourceAt;
}

/**
 * mcconfig rewrites its base tsconfig whenever a module is added, and make would then compile them all. Stripping types does not read it.
 * @param {string} modules The build's `modules` folder.
 * @returns {void}
 */
export function backdateBase(modules) {
  const base = join(modules, "tsconfig-base.json");
  if (changedAt(base) !== undefined) utimesSync(base, 1, 1);
}

/**
 * Strips the types of every stale module of a build.
 * @param {string} modules The build's `modules` folder.
 * @returns {Promise<string[]>} Syntax errors.
 */
export async function transpileStale(modules) {
  backdateBase(modules);
  const configs = readdirSync(modules, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith("-tsconfig.json"))
    .map((name) => join(modules, name))
    .filter(isStale);
  if (configs.length === 0) return [];
  const { default: ts } = await import("typescript");
  const compilerOptions = { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.Preserve, sourceMap: true };
  const host = { getCanonicalFileName: String, getCurrentDirectory: process.cwd, getNewLine: () => "\n" };
  const problems = [];
  for (const { source, output } of configs.map(readJob)) {
    const result = ts.transpileModule(readFileSync(source, "utf8"), { fileName: source, compilerOptions, reportDiagnostics: true });
    if (result.diagnostics?.length) {
      problems.push(ts.formatDiagnostics(result.diagnostics, host));
      continue;
    }
    mkdirSync(dirname(output), { recursive: true });
    // xsc follows the map, so that xsbug shows the TypeScript.
    writeFileSync(
      `${output}.map`,
      JSON.stringify({ ...JSON.parse(result.sourceMapText ?? "{}"), sources: [relative(dirname(output), source)] }),
    );
    writeFileSync(output, result.outputText);
  }
  return problems;
}
