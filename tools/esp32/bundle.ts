// Joins the firmware's own modules into one. XS keeps each module's path, imports and exports in flash, for as long as it is a module.
import { readFileSync } from "node:fs";
import type { ProgramNode } from "rollup";
import { moduleNamed, type Makefile } from "./makefile.js";

export interface Bundle {
  /** Exports `main` and `setup`. */
  code: string;
  /** The source files that it takes the place of. */
  replaces: string[];
}

const entry = 'export { default as main } from "inkwake/main"; export { default as setup } from "setup/inkwake";';
const isOurs = (name: string): boolean => name.startsWith("inkwake/") || name === "setup/inkwake";
/** xsc takes a native class only at the top of a module. */
const staysApart = (file: string): boolean => readFileSync(file, "utf8").includes("extends Native(");

/** A declared function also has a prototype, at three slots. Its arrow goes first, where the declaration took effect. */
function withArrows(code: string, { body }: ProgramNode): string {
  const textOf = (node: object): string => code.slice((node as ProgramNode).start, (node as ProgramNode).end);
  const [arrows, others]: string[][] = [[], []];
  for (const node of body) {
    if (node.type === "FunctionDeclaration" && !node.generator && !/\b(this|arguments)\b/.test(textOf(node))) {
      arrows.push(`const ${node.id.name} = ${node.async ? "async " : ""}(${node.params.map(textOf).join(", ")}) => ${textOf(node.body)};`);
    } else {
      others.push(textOf(node));
    }
  }
  return [...arrows, ...others].join("\n");
}

/** Rollup keeps a constant a constant. XS would give any other variable a place in RAM. */
export async function bundleOf({ modules, sources }: Makefile): Promise<Bundle> {
  const [{ rollup }, { parseAst }, { transform }] = await Promise.all([import("rollup"), import("rollup/parseAst"), import("esbuild")]);
  const build = await rollup({
    input: "entry",
    logLevel: "silent",
    plugins: [{
      name: "xs-modules",
      resolveId(specifier: string, importer: string | undefined) {
        const id = importer === undefined ? specifier : moduleNamed(specifier, importer);
        return { id, external: importer !== undefined && (!isOurs(id) || staysApart(modules.get(id) ?? id)) };
      },
      load: (id: string) => (id === "entry" ? entry : readFileSync(modules.get(id) ?? id, "utf8")),
    }],
  });
  const { output: [{ code }] } = await build.generate({ format: "es", generatedCode: "es2015" });
  // The name of each function, variable and private field is in flash too.
  const shortened = await transform(withArrows(code, parseAst(code)), { format: "esm", minifyIdentifiers: true, minifySyntax: true, charset: "utf8" });
  return { code: shortened.code, replaces: sources.filter((file) => file.endsWith(".ts") && !staysApart(file)) };
}
