import assert from "node:assert/strict";
import { leastFreeBudget } from "../../sim/heap.js";
import { countDifferentPixels } from "../../tools/common/png.js";
import { whyNoXs } from "../../tools/command/sdk/locate.js";
import { glassOf } from "../../tools/command/simulator/simulation.js";

/** Each engine, with the options that skip its test where it cannot run. */
export const engines = [
  ["node", {}],
  ["xs", { skip: whyNoXs() }],
];

export function assertGlass(board, image, rotation = 0, message = "") {
  assert.equal(countDifferentPixels(glassOf(board, rotation), image), 0, `wrong pixels on the glass ${message}`);
}

export function assertAffordable({ leastFreeBytes }) {
  assert.ok(leastFreeBytes >= leastFreeBudget, `only ${leastFreeBytes} bytes stayed free`);
}

/** Runs a wake that must break none of the hardware's rules, and must end with a timer set. */
export async function cleanWake(board, options) {
  const wake = await board.wake(options);
  assert.deepEqual(wake.violations, []);
  assert.ok(wake.sleepSeconds > 0, "no wake timer is set");
  return wake;
}
