// What the glass says after mixes of trouble, and when it is left alone.
import assert from "node:assert/strict";
import { test } from "node:test";
import { whyNoXs } from "../../../tools/command/sdk/locate.js";
import { defineScreen } from "../../../wake/screen.js";
import { screenTypes } from "../../../wake/screens/index.js";
import { engines } from "../../support/glass.js";
import { assertSleeps, device, half, site } from "../net/site.js";

const panel = "gdey027t91";
const down = { faults: ["wifi-down"] };
const tap = { points: [{ x: 20, y: 130 }] };
const glassOf = ({ board }) => Buffer.from(board.machine.panel.glass).toString("base64");
const refusing = (status, headers) => (_, response) => response.writeHead(status, headers).end();

async function picture(context, answer = (_, response) => response.end(half("left"))) {
  const server = await site(context, answer);
  return Object.assign(server, { screen: { type: "picture", url: server.url } });
}

/** What a new sign shows when it has no picture and no Wi-Fi. */
async function noWifiNotice(screen, engine) {
  const sign = await device(screen, { engine, panel });
  for (let wakes = 0; wakes < 2; wakes++) await sign.wake(down);
  return glassOf(sign);
}

for (const [engine, options] of engines) {
  test(
    `${engine}: after a power cut the picture stays for an hour without Wi-Fi, and then gives way to the reason`,
    options,
    async (context) => {
      const { screen } = await picture(context);
      const sign = await device(screen, { engine, panel });
      await sign.wake();
      const wakes = [await sign.wake({ faults: ["power-loss", "wifi-down"] })];
      while (wakes.length < 7) wakes.push(await sign.wake(down));
      assert.equal(wakes.map(({ refresh }) => refresh).join(), "none,none,none,none,none,full,none");
      assert.equal(wakes[5].errorCode, "wifi/not-found");
      assert.ok(glassOf(sign) === (await noWifiNotice(screen, engine)));
      await sign.wake();
      assert.equal(sign.side(), "left");
    },
  );

  test(`${engine}: after a recharge, a failure's reason takes the place of "Charge me"`, options, async (context) => {
    const { screen } = await picture(context);
    const notice = await noWifiNotice(screen, engine);
    // The second time, the cell is swapped.
    for (const faults of [["wifi-down"], ["wifi-down", "power-loss"]]) {
      const sign = await device(screen, { engine, panel });
      await sign.wake();
      await sign.wake({ batteryVolts: 3.3 });
      await sign.wake({ faults, batteryVolts: 4.1 });
      assert.ok(glassOf(sign) === notice, faults.join());
    }
  });
}

test("after a power cut the cycle goes on past a screen that answers 404", async (context) => {
  const [missing, sound] = [await picture(context, refusing(404)), await picture(context)];
  const sign = await device([missing.screen, sound.screen], { panel, settings: { cycle: true } });
  const codes = [];
  for (const faults of [[], [], ["power-loss"], []]) codes.push((await sign.wake({ faults })).errorCode);
  assert.deepEqual(codes, ["server/status", undefined, "server/status", undefined]);
  assert.equal(sign.side(), "left");
});

test("the cycle goes on past a screen that hangs, and past one that asks for a long wait", async (context) => {
  const hang = defineScreen({ type: "hang", needsPiu: false, options: () => ({}), open: () => new Promise(() => undefined) });
  const [busy, sound] = [await picture(context, refusing(503, { "Retry-After": 7200 })), await picture(context)];
  const parts = { screens: [hang, ...screenTypes] };
  const sign = await device([{ type: "hang" }, busy.screen, sound.screen], { panel, parts, settings: { cycle: true } });
  assert.match((await sign.wake()).error, /watchdog/);
  assertSleeps(await sign.wake(), 300);
  assert.equal((await sign.wake()).outcome, "drawn");
});

test("a server's Retry-After belongs to its screen, and does not stop the clock beside it", { skip: whyNoXs() }, async (context) => {
  const busy = await picture(context, refusing(503, { "Retry-After": 7200 }));
  const settings = { schedule: { every: "1m" }, touch: { quiet: "10s" } };
  const sign = await device([{ type: "clock" }, busy.screen], { engine: "xs", panel, settings });
  await sign.wake();
  const past = await sign.wake({ wakeBy: tap, strokes: [tap] });
  assert.deepEqual([busy.requests.length, past.outcome], [1, "drawn"]);
  assert.ok(past.sleepSeconds <= 61, `${past.sleepSeconds} s`);
  assertSleeps(await sign.wake({ wakeBy: tap }), 7200);
});

test("in a cycle, the keys that stay on the glass past a failed screen still answer", { skip: whyNoXs() }, async (context) => {
  const missing = await picture(context, refusing(404));
  const sign = await device([{ type: "keypad" }, missing.screen], {
    engine: "xs",
    panel,
    settings: { cycle: true, touch: { quiet: "2s" } },
  });
  await sign.wake();
  assert.equal((await sign.wake()).outcome, "failed");
  const { outcome, refresh, radioMs } = await sign.wake({ wakeBy: { points: [{ x: 88, y: 130 }] } });
  assert.deepEqual([outcome, refresh, radioMs], ["drawn", "partial", 0]);
});
