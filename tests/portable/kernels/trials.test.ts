import { assert, test } from "../../support/harness.js";
import { outputsOf, trials } from "./trials.js";

for (const [name, trial] of Object.entries(trials)) {
  test(`the kernels pass the trial ${name}`, () => assert.ok(new Set(outputsOf(trial)).size > 1, "its outputs do not vary"));
}
