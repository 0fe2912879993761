// `testLayout("name", () => view)` checks a view at every size and in both orientations.
import { blackWhite, blackWhiteRed } from "../../../drivers/inks.js";
import { layoutFaults } from "../../../sim/layout-faults.js";
import { heapBytes } from "../../../sim/xs/native/process.js";
import { assert, test } from "../../support/harness.js";
import { screen, show, stage } from "./bench.js";

export const sizes = [
  [148, 72], [180, 100], [312, 76], [212, 104], [250, 122], [296, 128], [240, 146], [264, 176], [200, 200], [400, 300],
  [640, 384], [600, 448], [800, 480], [880, 528], [1200, 825],
].flatMap(([width, height]) => [{ width, height }, { width: height, height: width }]);

/** Piu's display list and pixel buffer at their largest, which it allocates outside the XS heap. */
const nativeBytes = 8192 + 2400;
const budgetBytes = 55 * 1024;

const heapWithoutPiu = heapBytes();

/** All that Piu and the view on show hold. It counts the test file's own code and data too, so it errs high. */
export const piuBytes = () => heapBytes() - heapWithoutPiu + nativeBytes;

export function testLayout(name, makeView, { shortestSide = 0 } = {}) {
  test(`${name} fits every screen, and its memory`, () => {
    const faults = [];
    for (const size of sizes.filter(({ width, height }) => Math.min(width, height) >= shortestSide)) {
      for (const variant of [{ inks: blackWhite, canTouch: true }, { inks: blackWhiteRed, canTouch: false }]) {
        show(makeView(), { ...size, ...variant });
        const found = [...layoutFaults(application), ...(piuBytes() > budgetBytes ? [`takes ${piuBytes()} bytes`] : [])];
        faults.push(...found.map((fault) => `${screen.width}x${screen.height}${variant.canTouch ? " with touch" : ""}: ${fault}`));
      }
    }
    stage.clear();
    assert.ok(faults.length === 0, `${faults.length} faults\n${faults.slice(0, 12).join("\n")}\n`);
  });
}
