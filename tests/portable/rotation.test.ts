import { fromNative, rectToNative, rotations, toNative, turnedSize } from "../../drivers/rotation.js";
import { assert, test } from "../support/harness.js";
import { seeded } from "../support/random.js";

const glass = { width: 176, height: 264 };

test("the picture's top left corner walks clockwise round the glass", () => {
  assert.deepEqual(
    rotations.map((rotation) => toNative({ x: 0, y: 0 }, glass, rotation)),
    [
      { x: 0, y: 0 },
      { x: 175, y: 0 },
      { x: 175, y: 263 },
      { x: 0, y: 263 },
    ],
  );
  assert.deepEqual(toNative({ x: 10, y: 20 }, glass, 90), { x: 155, y: 10 });
});

test("touch undoes what pixels do, and a window holds its pixels", () => {
  const random = seeded(1);
  for (let round = 0; round < 200; round++) {
    const rotation = random.pick(rotations);
    const { width, height } = turnedSize(glass, rotation);
    const point = { x: random.below(width), y: random.below(height) };
    const landed = toNative(point, glass, rotation);
    assert.deepEqual(fromNative(landed, glass, rotation), point);
    const window = rectToNative({ x: 0, y: 0, width: point.x + 1, height: point.y + 1 }, glass, rotation);
    assert.ok([window.x, window.x + window.width - 1].includes(landed.x) && [window.y, window.y + window.height - 1].includes(landed.y));
    assert.equal(window.width * window.height, (point.x + 1) * (point.y + 1));
  }
});
