import assert from "node:assert/strict";
import { test } from "node:test";
import type { WakeReport } from "../../../sim/report.js";
import { simulate } from "../../support/simulate.js";
import { half, site } from "../net/site.js";

test("a server's real delay changes nothing in a wake, even while timers are close together", async (context) => {
  const server = await site(context);
  const wakeWith = async (delayMs: number): Promise<WakeReport> => {
    server.answer = (_, response) => setTimeout(() => response.end(half("left")), delayMs);
    const board = await simulate({ settings: { screens: [{ type: "picture", url: server.url }] } });
    const waking = board.wake();
    const { timeline } = board.boot!;
    for (let ms = 0; ms < 5000; ms += 10) timeline.after(ms, () => undefined);
    return waking;
  };
  const prompt = await wakeWith(0);
  assert.equal(prompt.outcome, "drawn");
  assert.deepEqual(await wakeWith(300), prompt);
});
