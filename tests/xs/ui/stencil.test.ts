import * as twin from "../../../ui/twins/stencil.js";
import * as native from "../../../ui/kernels/stencil.js";
import { assert, test } from "../../support/harness.js";
import { seeded } from "../../support/random.js";

function bothGive(random, draw) {
  const [width, top, rows] = [random.between(21, 90), random.between(-4, 40), random.between(1, 20)];
  const [fromTwin, fromC] = [twin, native].map((kernels) => {
    const stencil = new Uint8Array(((width + 7) >> 3) * rows);
    draw(kernels, stencil, width, top, rows);
    return stencil;
  });
  assert.deepEqual(fromC, fromTwin);
  return fromC.some((byte) => byte !== 0);
}

test("the stencil kernels equal their twins", () => {
  const random = seeded(5);
  let inked = 0;
  for (let round = 0; round < 60; round++) {
    const path = new Int16Array(16).map((_, at) => (at % 2 === 0 && random.below(5) === 0 ? twin.penUp : random.between(-10, 100)));
    const [pen, side, cells] = [random.between(1, 7), random.between(1, 21), random.bytes(21 * 21, 2)];
    inked += bothGive(random, (kernels, ...band) => kernels.strokePath(...band, path, pen));
    inked += bothGive(random, (kernels, ...band) => kernels.stampCells(...band, cells, side));
  }
  assert.ok(inked > 60);
});

test("they refuse a stencil that is too small", () => {
  for (const { strokePath } of [twin, native]) {
    assert.throws(() => strokePath(new Uint8Array(3), 16, 0, 2, new Int16Array(2), 1), RangeError);
  }
});
