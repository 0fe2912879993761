import { penUp, stampCells, strokePath } from "../../../ui/kernels/stencil.js";
import { assert } from "../../support/harness.js";
import { seeded } from "../../support/random.js";

function drawn(random, draw) {
  const [width, top, rows] = [random.between(21, 90), random.between(-4, 40), random.between(1, 20)];
  const stencil = new Uint8Array(((width + 7) >> 3) * rows);
  draw(stencil, width, top, rows);
  return stencil;
}

export function* stencils() {
  const random = seeded(5);
  let inked = 0;
  for (let round = 0; round < 60; round++) {
    const path = new Int16Array(16).map((_, at) => (at % 2 === 0 && random.below(5) === 0 ? penUp : random.between(-10, 100)));
    const [pen, side, cells] = [random.between(1, 7), random.between(1, 21), random.bytes(21 * 21, 2)];
    const both = [drawn(random, (...band) => strokePath(...band, path, pen)), drawn(random, (...band) => stampCells(...band, cells, side))];
    inked += both.filter((stencil) => stencil.some((byte) => byte !== 0)).length;
    yield both;
  }
  assert.ok(inked > 60);
}
