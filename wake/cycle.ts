import { messageOf } from "../base/errors.js";
import type { SleepPlan } from "../drivers/board.js";
import type { Device } from "./device.js";
import { backoffMs } from "./next-wake.js";
import type { WakeParts } from "./parts.js";
import { findSettings, type Found } from "./set-up/found.js";
import { Restarts } from "./set-up/restarts.js";
import { runSetUp } from "./set-up/set-up.js";
import { loadRetained, saveRetained } from "./storage/retained.js";
import { Wake } from "./wake.js";

/** Longer than a scan, a minute's download and two of the slowest refreshes. Someone using the screen starts it afresh. */
const watchdogMs = 240_000;

/** Shows the screens, unless there are none or the owner asks for set-up. */
async function wakeOrSetUp(found: Found, feedWatchdog: () => void): Promise<SleepPlan> {
  if (found.device.settings.screens.length === 0) return runSetUp(found, feedWatchdog);
  const restarts = new Restarts(found.device);
  const {
    controls,
    parts: { board },
  } = found.device;
  // No screen starts under a held button, so one that crashes cannot keep the owner out. A touch that woke the board cannot wait.
  const isAskedFor = restarts.askForSetUp || (board.power.cause !== "touch" && (await controls.hold?.settle()));
  const plan = isAskedFor ? undefined : await new Wake(found.device, feedWatchdog).run();
  restarts.forget();
  return plan ?? runSetUp(found, feedWatchdog);
}

/** Runs one wake, from boot to deep sleep. Whatever goes wrong, it ends asleep with a timer set. */
export async function runWake(parts: WakeParts): Promise<void> {
  const { board, observer } = parts;
  const { power } = board;
  const retained = loadRetained(power);
  let plan: SleepPlan = { ms: backoffMs(retained.failures + 1), wakeOnTouch: false, wakeOnButton: false };
  const feedWatchdog = (): void => power.watchdog(watchdogMs, plan.ms);
  let device: Device | undefined;
  try {
    feedWatchdog();
    // Should this wake die, the next finds one more failure and no trust in the glass.
    const failingSince = retained.failingSince ?? power.uptime();
    saveRetained(power, { ...retained, display: undefined, onGlass: undefined, failures: retained.failures + 1, failingSince });
    const found = findSettings(parts, retained);
    device = found.device;
    plan = await wakeOrSetUp(found, feedWatchdog);
    saveRetained(power, retained);
  } catch (error) {
    board.radio.off();
    board.log(`Wake failed. ${messageOf(error)}`);
    observer?.outcome("failed", messageOf(error));
  }
  if (device) board.log(device.stopwatch.summary(device.display.refreshingMs, board.heap()));
  power.deepSleep(plan);
}
