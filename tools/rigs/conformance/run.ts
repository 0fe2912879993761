// npm run conformance -- DIR [SUITE...]. DIR holds traces/ and corpus/: other people's data, which is not in this repository.
import { existsSync } from "node:fs";
import { messageOf } from "../../../base/errors.js";
import { loadFrom, modulesIn } from "../../common/load-folder.js";

export interface Checks {
  /** Counts a pass, or a failure if `body` throws. */
  check(name: string, body: () => void | Promise<void>): Promise<void>;
  skip(name: string, reason: string): void;
}

export type ConformanceSuite = (reference: string, checks: Checks) => Promise<void>;

const folder = new URL("suites/", import.meta.url);
const [reference, ...asked] = process.argv.slice(2);
const all = modulesIn(folder);
if (!reference || !existsSync(reference) || asked.some((name) => !all.includes(name))) {
  console.error(`Usage: npm run conformance -- DIR [${all.join("|")}], where the folder DIR holds traces/ and corpus/.`);
  process.exit(2);
}

const counts = { passed: 0, failed: 0, skipped: 0 };
const checks: Checks = {
  async check(name, body) {
    try {
      await body();
      counts.passed++;
    } catch (error) {
      counts.failed++;
      console.log(`FAILED ${name}: ${messageOf(error)}`);
    }
  },
  skip(name, reason) {
    counts.skipped++;
    console.log(`skipped ${name}: ${reason}`);
  },
};
for (const name of asked.length > 0 ? asked : all) {
  const before = counts.passed;
  await (
    await loadFrom<ConformanceSuite>(folder, name)
  )(reference, checks);
  console.log(`${name}: ${counts.passed - before} match`);
}
console.log(`conformance: ${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`);
process.exitCode = counts.failed > 0 ? 1 : 0;
