// The type checker and the linter in one process. The linter's rules need the same types, and working them out is a third of the time.
import { dirname, join } from "node:path";
import { ESLint } from "eslint";
import ts from "typescript";
import { root } from "../../common/paths.js";

const host: ts.FormatDiagnosticsHost = { getCanonicalFileName: String, getCurrentDirectory: () => root, getNewLine: () => "\n" };

function programOf(path: string): ts.Program {
  const { config, error } = ts.readConfigFile(path, (file) => ts.sys.readFile(file)) as { config: unknown; error?: ts.Diagnostic };
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(path), undefined, path);
  // The linter walks from a node to its parents.
  return ts.createProgram(fileNames, options, ts.createCompilerHost(options, true), undefined, error ? [error] : errors);
}

const programs = ["tsconfig.json", "tools/set-up-page/tsconfig.json"].map((path) => programOf(join(root, path)));
const typeErrors = programs.flatMap((program) => ts.getPreEmitDiagnostics(program));
process.stdout.write(ts.formatDiagnostics(typeErrors, host));

const parserOptions = { projectService: false, programs };
const eslint = new ESLint({ cwd: root, overrideConfig: { files: ["**/*.ts"], ignores: ["tests/**"], languageOptions: { parserOptions } } });
const results = await eslint.lintFiles(".");
process.stdout.write(await (await eslint.loadFormatter()).format(results));

process.exitCode = typeErrors.length > 0 || results.some(({ messages }) => messages.length > 0) ? 1 : 0;
