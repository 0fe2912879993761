// `testLayout("name", () => view)` checks a view at every size and in both orientations.
import { blackWhite, blackWhiteRed } from "../../../drivers/inks.js";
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

const describe = (content) => `${JSON.stringify(content.string) ?? content.name ?? "part"} at ${Object.values(content.bounds)}`;
const holds = (outer, inner) => inner.x >= outer.x && inner.y >= outer.y
  && inner.x + inner.width <= outer.x + outer.width && inner.y + inner.height <= outer.y + outer.height;
const meet = (a, b) => Math.max(a.x, b.x) < Math.min(a.x + a.width, b.x + b.width) && Math.max(a.y, b.y) < Math.min(a.y + a.height, b.y + b.height);

/** What is clipped, too wide or overlapping in the Piu tree. A part may lie wholly on an earlier "backdrop", and an "overlay" on anything. */
export function layoutFaults(container = application) {
  const faults = [];
  const earlier = [];
  for (let content = container.first; content; content = content.next) {
    if (content.name === "overlay") continue;
    const { bounds } = content;
    if (!holds(container.bounds, bounds)) faults.push(`${describe(content)} is clipped`);
    if (content.string && content.style.measure(content.string).width > bounds.width) faults.push(`${describe(content)} is too wide`);
    for (const other of earlier) {
      const liesOn = other.content.name === "backdrop" && holds(other.bounds, bounds);
      if (meet(other.bounds, bounds) && !liesOn) faults.push(`${describe(content)} overlaps ${describe(other.content)}`);
    }
    earlier.push({ content, bounds });
    if (content.first) faults.push(...layoutFaults(content));
  }
  return faults;
}

const heapWithoutPiu = heapBytes();

/** All that Piu and the view on show hold. It counts the test file's own code and data too, so it errs high. */
export const piuBytes = () => heapBytes() - heapWithoutPiu + nativeBytes;

export function testLayout(name, makeView, { shortestSide = 0 } = {}) {
  test(`${name} fits every screen, and its memory`, () => {
    const faults = [];
    for (const size of sizes.filter(({ width, height }) => Math.min(width, height) >= shortestSide)) {
      for (const variant of [{ inks: blackWhite, canTouch: true }, { inks: blackWhiteRed, canTouch: false }]) {
        show(makeView(), { ...size, ...variant });
        const found = [...layoutFaults(), ...(piuBytes() > budgetBytes ? [`takes ${piuBytes()} bytes`] : [])];
        faults.push(...found.map((fault) => `${screen.width}x${screen.height}${variant.canTouch ? " with touch" : ""}: ${fault}`));
      }
    }
    stage.clear();
    assert.ok(faults.length === 0, `${faults.length} faults\n${faults.slice(0, 12).join("\n")}\n`);
  });
}
