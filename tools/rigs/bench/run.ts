// npm run bench [-- SUITE...] [--reference DIR]. Each file in suites/ prints its own tables.
import { parseArgs } from "node:util";
import { messageOf } from "../../../base/errors.js";
import { loadFrom, modulesIn } from "../../common/load-folder.js";
import { choose } from "../../common/usage.js";

/** Resolves to the targets it missed. `reference` is the folder of recordings and corpus, which may be absent. */
export type BenchSuite = (options: { reference: string }) => Promise<string[]>;

const folder = new URL("suites/", import.meta.url);
const missed: string[] = [];
try {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { reference: { type: "string", default: "../shared" } } });
  const all = modulesIn(folder);
  for (const name of positionals.length > 0 ? positionals.map((asked) => choose("bench suite", asked, all)) : all) {
    console.log(`\n== ${name}\n`);
    missed.push(...(await (await loadFrom<BenchSuite>(folder, name))(values)));
  }
  console.log(
    missed.length > 0 ? `\nTargets missed:\n${missed.map((line) => `  ${line}`).join("\n")}` : "\nEvery target measured was met.",
  );
  process.exitCode = missed.length > 0 ? 1 : 0;
} catch (error) {
  console.error(`bench: ${messageOf(error)}`);
  process.exitCode = 2;
}
