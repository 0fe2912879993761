// Joins the firmware's own modules into one. XS keeps each module's path, imports and exports in flash, for as long as it is a module.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { ProgramNode } from "rollup";
import { writeIfChanged } from "../sdk/files.js";
import { moduleNamed, type Makefile } from "./makefile.js";
import { tablesOnlyRead } from "./number-tables.js";
import { withIndexedPatterns } from "./indexed-patterns.js";

export interface Bundle {
  /** Its default export holds those of the entries, by their modules' names. */
  code: string;
  entries: readonly string[];
  /** The source files that it takes the place of. */
  replaces: string[];
}

/** xsc takes a native class only at the top of a module. */
const staysApart = (file: string): boolean => readFileSync(file, "utf8").includes("extends Native(");

type Statement = ProgramNode["body"][number];
type Value = Extract<Statement, { type: "VariableDeclaration" }>["declarations"][number]["init"];

/** Whether it is arithmetic on numbers and on these constants alone. */
function isPlainNumber(value: Value, constants: ReadonlySet<string>): boolean {
  if (value?.type === "BinaryExpression") return isPlainNumber(value.left as Value, constants) && isPlainNumber(value.right, constants);
  if (value?.type === "UnaryExpression") return isPlainNumber(value.argument, constants);
  return value?.type === "Identifier" ? constants.has(value.name) : value?.type === "Literal" && typeof value.value === "number";
}

/**
 * Puts the module's statements in one function, so that XS drops the variables that nothing captured. Numbers go first, where esbuild
 * will write them into their uses. Declared functions follow as arrows, which have no prototype at three slots.
 */
function rearranged(code: string, body: readonly Statement[]): string {
  const textOf = (node: object): string => code.slice((node as ProgramNode).start, (node as ProgramNode).end);
  const [imports, numbers, arrows, others]: string[][] = [[], [], [], []];
  const constants = new Set<string>();
  for (const node of body) {
    const [only, second] = node.type === "VariableDeclaration" && node.kind === "const" ? node.declarations : [];
    if (node.type === "ImportDeclaration") {
      imports.push(textOf(node));
    } else if (node.type === "ExportNamedDeclaration") {
      others.push(`return ${textOf(node.specifiers[0].local)};`);
    } else if (only?.id.type === "Identifier" && !second && isPlainNumber(only.init, constants)) {
      constants.add(only.id.name);
      numbers.push(textOf(node));
    } else if (node.type === "FunctionDeclaration" && !node.generator && !/\b(this|arguments)\b/.test(textOf(node))) {
      arrows.push(`const ${node.id.name} = ${node.async ? "async " : ""}(${node.params.map(textOf).join(", ")}) => ${textOf(node.body)};`);
    } else {
      others.push(textOf(node));
    }
  }
  return [...imports, "export default (() => {", ...numbers, ...arrows, ...others, "})();"].join("\n");
}

/** Rollup keeps a constant a constant. XS would give any other variable a place in RAM. */
export async function bundleOf({ modules, sources }: Makefile, entries: readonly string[]): Promise<Bundle> {
  const isOurs = (name: string): boolean => name.startsWith("inkwake/") || entries.includes(name);
  const entry = `${entries.map((name, at) => `import entry${at} from "${name}";`).join("\n")}
    export default Object.freeze({ ${entries.map((name, at) => `"${name}": entry${at}`).join(", ")} });`;
  const [{ rollup }, { parseAst }, { transform }] = await Promise.all([import("rollup"), import("rollup/parseAst"), import("esbuild")]);
  const build = await rollup({
    input: "entry",
    logLevel: "silent",
    plugins: [
      {
        name: "xs-modules",
        resolveId(specifier: string, importer: string | undefined) {
          const id = importer === undefined ? specifier : moduleNamed(specifier, importer);
          return { id, external: importer !== undefined && (!isOurs(id) || staysApart(modules.get(id) ?? id)) };
        },
        load: (id: string) => (id === "entry" ? entry : readFileSync(modules.get(id) ?? id, "utf8")),
      },
    ],
  });
  const joined = (await build.generate({ format: "es", generatedCode: "es2015" })).output[0].code;
  const code = withIndexedPatterns(joined, parseAst(joined));
  const program = parseAst(code);
  const tables = tablesOnlyRead(program);
  const needed = program.body.filter((node) => !tables.some(({ declaration }) => declaration === node));
  // The name of each function, variable and private field is in flash too.
  const shortened = await transform(rearranged(code, needed), {
    format: "esm",
    define: Object.fromEntries(tables.flatMap(({ entries }) => [...entries])),
    minifyIdentifiers: true,
    minifySyntax: true,
    charset: "utf8",
  });
  return { code: shortened.code, entries, replaces: sources.filter((file) => file.endsWith(".ts") && !staysApart(file)) };
}

/** Writes the bundle, and a stand-in for each entry, into `folder`. Returns them as a manifest's modules. */
export function writeBundle(folder: string, { code, entries }: Bundle): Record<string, string> {
  const write = (name: string, text: string): [string, string] => {
    const path = join(folder, `${name.replaceAll("/", "-")}.js`);
    writeIfChanged(path, text);
    return [name, path];
  };
  const standIns = entries.map((name) => write(name, `import firmware from "inkwake/firmware";\nexport default firmware["${name}"];\n`));
  return Object.fromEntries([write("inkwake/firmware", code), ...standIns]);
}
