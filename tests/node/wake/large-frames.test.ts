import assert from "node:assert/strict";
import { test } from "node:test";
import { flashBytes } from "../../../sim/flash.js";
import { findPanel } from "../../../tools/command/simulator/simulation.js";
import { defineScreen } from "../../../wake/screen.js";
import { cleanWake } from "../../support/glass.js";
import { simulate } from "../../support/simulate.js";

test("a panel whose old and new frames do not both fit in flash still changes its whole picture", async () => {
  const { id, width, height } = findPanel("it8951-097");
  assert.ok(width * height > flashBytes - 20 * 4096);
  let ink;
  const open = (_, { canvas }) => {
    const writer = canvas.paint();
    writer.write(new Uint8Array((width / 2) * height).fill(ink * 0x11), height);
    writer.finish();
  };
  const screens = [defineScreen({ type: "flat", needsPiu: false, options: () => ({}), open })];
  const board = await simulate({ panel: id, at: 1e12, settings: { wifi: [], screens: [{ type: "flat" }] }, parts: { screens } });
  for (ink of [3, 9]) {
    await cleanWake(board);
    assert.deepEqual([...new Set(board.machine.panel.glass)], [ink]);
  }
});
