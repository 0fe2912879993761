import assert from "node:assert/strict";
import { test } from "node:test";
import { yearOfFaults } from "../../../tools/rigs/bench/unattended/year.js";

test("through a seeded year of faults no wake hangs, loses its timer or settings, shows half a picture or leaves the glass untrue", async () => {
  const { wakes, troubles, cases, tenYearErases, broken } = await yearOfFaults("gdey0213b74", "12h", 7);
  assert.deepEqual(broken, []);
  assert.ok(wakes >= 730 && Object.keys(troubles).length === 10, JSON.stringify(troubles));
  assert.equal(Object.keys(cases).length, 5, JSON.stringify(cases));
  assert.ok(tenYearErases < 100_000, `${tenYearErases} erases`);
});
