// mcconfig runs this in place of tsc, as `transpile.js -p NAME-tsconfig.json`, once for each module.
// A tsc for each of some hundred modules takes minutes, so the first call strips the types of them all. `npm test` checks the types.
import { dirname, join } from "node:path";
import { readFileSync } from "node:fs";
import { ensureDependencies } from "./dependencies.js";
import { withLock } from "./lock.js";
import { backdateBase, isStale, transpileStale } from "./transpile-modules.js";

const config = process.argv[3];
const modules = dirname(JSON.parse(readFileSync(config, "utf8")).extends);
backdateBase(modules);
if (isStale(config)) {
  await ensureDependencies();
  const problems = await withLock(join(modules, "transpile.lock"), () => transpileStale(modules));
  for (const problem of problems) console.error(problem);
  if (problems.length > 0) process.exitCode = 1;
}
