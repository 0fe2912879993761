// npm test: lint, type check, then every test.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { root } from "./paths.js";
import { whyNoXs } from "./sdk/locate.js";

async function passes(step: string, parameters: string[]): Promise<boolean> {
  const [status] = await once(spawn(process.execPath, parameters, { cwd: root, stdio: "inherit" }), "exit") as [number | null];
  console.log(`${step} ${status === 0 ? "passed" : "FAILED"}`);
  return status === 0;
}

const files = ["tests/portable", "tests/node"].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".test.ts")).map((file) => join(folder, file)));

const results = await Promise.all([
  passes("Lint", ["node_modules/eslint/bin/eslint.js", "--max-warnings=0", "."]),
  passes("Type check", ["node_modules/typescript/bin/tsc"]),
  passes("Type check of the set-up page", ["node_modules/typescript/bin/tsc", "-p", "tools/set-up-page"]),
]);
results.push(await passes("Tests", ["--import", "tsx", "--test", "--test-reporter=spec", `--test-concurrency=${availableParallelism()}`, ...files]));

const obstacle = whyNoXs();
if (obstacle) console.log(`The tests counted as skipped include all that need XS, Piu or mcconfig. ${obstacle}`);
process.exitCode = results.every(Boolean) ? 0 : 1;
