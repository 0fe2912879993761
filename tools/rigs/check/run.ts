// npm test: format, lint, type check and every test, side by side.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { makeFolder } from "../../common/folders.js";
import { root } from "../../common/paths.js";
import { whyNoXs } from "../../command/sdk/locate.js";

async function run(step: string, parameters: string[]): Promise<{ step: string; hasPassed: boolean }> {
  const [status] = (await once(spawn(process.execPath, parameters, { cwd: root, stdio: "inherit" }), "exit")) as [number | null];
  return { step, hasPassed: status === 0 };
}

// The runner goes by name. Started last, one of these would leave the other cores idle.
const slowFolders = ["library", "server", "set-up", "wake"];

const isTest = (path: string): boolean => path.endsWith(".test.ts");

/** A folder's tests share a process, since loading the firmware costs more than most of them do. Returns the file that imports them. */
function gather(folder: string): string[] {
  const tests = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter(isTest)
    .map((path) => pathToFileURL(join(folder, path)).href);
  if (tests.length === 0) return [];
  const name = basename(folder);
  const file = join(root, "out/tests", `${slowFolders.includes(name) ? "first" : "then"}-${name}.mjs`);
  writeFileSync(file, tests.map((url) => `import ${JSON.stringify(url)};\n`).join(""));
  return [file];
}

makeFolder(join(root, "out/tests"));
const onNode = readdirSync(join(root, "tests/node")).map((name) => join(root, "tests/node", name));
const files = [join(root, "tests/portable"), ...onNode].flatMap((path) => (isTest(path) ? [path] : gather(path)));

const results = await Promise.all([
  run("Format (npm run format mends it)", ["node_modules/prettier/bin/prettier.cjs", "--check", "--cache", "--log-level=warn", "."]),
  run("Type check and lint", ["--import", "tsx", "tools/rigs/check/source.ts"]),
  // One more than there are cores, since the page tests mostly wait.
  run("Tests", ["--import", "tsx", "--test", "--test-reporter=spec", `--test-concurrency=${availableParallelism() + 1}`, ...files]),
]);
console.log(`\n${results.map(({ step, hasPassed }) => `${step}: ${hasPassed ? "passed" : "FAILED"}`).join("\n")}`);

const obstacle = whyNoXs();
if (obstacle) console.log(`The tests counted as skipped include all that need XS, Piu or mcconfig. ${obstacle}`);
process.exitCode = results.every(({ hasPassed }) => hasPassed) ? 0 : 1;
