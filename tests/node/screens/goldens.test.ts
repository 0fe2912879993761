import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { goldenFolder, inspect, piuSamples, pixelsOffGolden } from "../../../tools/rigs/screens/goldens.js";
import { whyNoXs } from "../../../tools/command/sdk/locate.js";

test("there is a golden for each sample, and no other", () => {
  assert.deepEqual(readdirSync(goldenFolder).sort(), [...piuSamples().keys()].map((name) => `${name}.png`).sort());
});

for (const [name, sample] of piuSamples()) {
  test(`${name} fits every size of panel and matches its golden`, { skip: whyNoXs() }, async () => {
    const { sheet, faults } = await inspect(sample);
    assert.deepEqual(faults, []);
    assert.equal(pixelsOffGolden(name, sheet), 0, `Look at \`npm run screens -- ${name}\`, and add --write if it is right.`);
  });
}
