import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { countDifferentPixels, fromIndexed, readPng } from "../../../common/png.js";
import { readTrace, replay } from "../../../command/simulator/replay.js";
import type { Checks } from "../run.js";

/** Other drivers' recordings, as traces/PANEL/NAME.trace.gz, must leave exactly NAME.png on the model's glass. */
export default async function checkTraces(reference: string, checks: Checks): Promise<void> {
  const folder = join(reference, "traces");
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".trace.gz"))
    .sort();
  if (names.length === 0) await checks.check("traces", () => assert.fail(`${folder} holds no recordings`));
  for (const name of names) {
    const trace = readTrace(join(folder, name));
    if (trace.headers.caveat) {
      checks.skip(name, trace.headers.caveat);
      continue;
    }
    await checks.check(name, () => {
      const { width, height, glass, colours, refreshes } = replay(trace, dirname(name));
      const wanted = readPng(join(folder, name.replace(/\.trace\.gz$/, ".png")));
      const wrong = countDifferentPixels(fromIndexed(width, height, glass, colours), wanted);
      assert.ok(wrong === 0, `${wrong} pixels differ`);
      assert.ok(refreshes.length === Number(trace.headers.refreshes), `${refreshes.length} refreshes, not ${trace.headers.refreshes}`);
    });
  }
}
