import { pause, within } from "../../base/clock.js";
import { messageOf } from "../../base/errors.js";
import { growHeapBy } from "../../base/kernels/buffer.js";
import { serveHttp } from "../../content/net/server.js";
import type { Board, SleepPlan } from "../../drivers/board.js";
import { setUpView } from "../../ui/screens/set-up.js";
import { isBatteryLow, lowBatteryCheckMs } from "../battery.js";
import { askForCharge } from "../notices.js";
import { Notes } from "../storage/notes.js";
import { takeUp, type Found } from "./found.js";
import { putUp, savedNotice, unchangedNotice, waitingNotice } from "./notices.js";
import { Portal } from "./portal.js";

const openMs = 10 * 60_000;
const feedEveryMs = 60_000;
const radioLimitMs = 15_000;
const mostNetworks = 12;
const bodyLimit = 9 * 1024;
const restartMs = 1000;
const longestPressMs = 15_000;

/** 50 bits, with no letter that looks like a digit. */
function makePassword(board: Board): string {
  return Array.from(board.random(10), (byte) => "abcdefghijkmnpqrstuvwxyz23456789"[byte & 31]).join("");
}

async function networksInRange({ radio, clock }: Board): Promise<string[]> {
  const heard = await within(clock, radioLimitMs, radio.scan(), () => new Error()).catch(() => []);
  return [
    ...new Set(
      heard
        .sort((a, b) => b.rssi - a.rssi)
        .map(({ ssid }) => ssid)
        .filter(Boolean),
    ),
  ].slice(0, mostNetworks);
}

/** Shows the code and serves the page, until the owner is done or the time is up. Resolves to the settings saved, if any. */
async function servePortal(found: Found, feedWatchdog: () => void): Promise<unknown> {
  const { device } = found;
  const {
    display,
    uplink,
    parts: { board, observer },
  } = device;
  const { clock, radio, network } = board;
  growHeapBy(4 * bodyLimit);
  uplink.isOn = true;
  try {
    // The scan also starts the radio, whose noise the password is made from.
    const networks = await networksInRange(board);
    const own = { ssid: `inkwake-${radio.mac.replaceAll(":", "").slice(-4)}`, password: makePassword(board) };
    const address = await within(clock, radioLimitMs, radio.host(own), () => new Error("The board's own Wi-Fi network did not start."));
    const closesAt = clock.now() + openMs;
    // Should the power go, the next start must not take the code for a picture worth keeping.
    new Notes(board.flash).set("hasDrawn", undefined);
    putUp(device, setUpView({ ...own, url: `http://${address}/` }));
    await display.settled();
    // The glass keeps the code, and Piu's memory is better spent on the page.
    device.stage?.clear();
    await display.sleep();

    const portal = new Portal(found, { address, networks, closesAt });
    const server = serveHttp({ network, clock, port: 80, bodyLimit, handle: (request) => portal.handle(request) });
    board.log(`Set-up is open at http://${address}/ on the network ${own.ssid}.`);
    observer?.outcome("drawn");
    while (!portal.isFinished && clock.now() < closesAt) {
      feedWatchdog();
      await new Promise<void>((resolve) => {
        portal.onFinished = resolve;
        clock.after(Math.min(feedEveryMs, closesAt - clock.now()), resolve);
      });
    }
    server.close();
    // A last reply must get out before the radio stops.
    await pause(clock, 1000);
    return portal.saved;
  } finally {
    uplink.off();
  }
}

/** Opened by a timer, set-up would drain the battery of a device that nobody attends. */
async function isAskedFor({
  device: {
    controls,
    parts: { board },
  },
}: Found): Promise<boolean> {
  // A press that is not a hold is waited out too: asleep under a finger, the board could not be woken by the next.
  return board.power.cause === "power-on" || (await controls.hold?.settle(longestPressMs)) === true;
}

/** A wake with no settings to run on, or the rest of one in which set-up was asked for. With settings, a new wake follows at once. */
export async function runSetUp(found: Found, feedWatchdog: () => void): Promise<SleepPlan> {
  const { device } = found;
  const {
    display,
    controls,
    retained,
    settings,
    parts: { board, observer },
  } = device;
  const hadSettings = settings.screens.length > 0;
  let { problem } = found;
  let saved: unknown;

  retained.isBatteryLow = isBatteryLow(device.batteryVolts, settings.battery.lowVolts, retained.isBatteryLow === true) || undefined;
  if (retained.isBatteryLow) {
    askForCharge(display);
  } else {
    try {
      if (hadSettings || (await isAskedFor(found))) saved = await servePortal(found, feedWatchdog);
    } catch (error) {
      problem = messageOf(error);
    }
    if (saved !== undefined) problem = undefined;
    putUp(device, saved !== undefined ? savedNotice() : hadSettings ? unchangedNotice() : waitingNotice(device, problem));
  }
  const wakeSources = controls.sleep();
  await display.sleep().catch((error: unknown) => (problem = messageOf(error)));

  const willRun = hadSettings || saved !== undefined;
  if (saved !== undefined) takeUp(retained, saved);
  Object.assign(retained, {
    dueAt: undefined,
    failures: 0,
    failingSince: undefined,
    sleptAt: board.power.uptime(),
    // A full refresh leaves no ghost of the code, and whatever goes wrong next, such as a mistyped password, is told at once.
    display: willRun ? undefined : display.save(),
    onGlass: willRun ? { page: retained.page, isMarked: true, isFailure: true } : undefined,
  });
  const outcome = problem !== undefined ? "failed" : display.refreshCount > 0 ? "drawn" : "idle";
  board.log(problem !== undefined ? `Wake failed. ${problem}` : saved !== undefined ? "Set-up: saved." : "Set-up: closed.");
  observer?.outcome(outcome, problem);
  if (retained.isBatteryLow) wakeSources.wakeOnTouch = false;
  return { ...wakeSources, ms: willRun && !retained.isBatteryLow ? restartMs : lowBatteryCheckMs };
}
