import { messageOf } from "../base/errors.js";
import type { SleepPlan } from "../drivers/board.js";
import { Device } from "./device.js";
import { backoffMs } from "./next-wake.js";
import type { WakeParts } from "./parts.js";
import { readSettings, type Settings } from "./settings/settings.js";
import { loadSettingsJson } from "./settings/stored.js";
import { fingerprint } from "./storage/envelope.js";
import { loadRetained, saveRetained, type Retained } from "./storage/retained.js";
import { Wake } from "./wake.js";

/** Longer than a scan, a minute's download and two of the slowest refreshes. Someone using the screen starts it afresh. */
const watchdogMs = 240_000;

/** Wrong settings become one screen that fails with the reason, so that it reaches the glass and the board still sleeps. */
function settingsOf({ board, resource, screens }: WakeParts, retained: Retained): Settings {
  try {
    const json = loadSettingsJson(board.flash, resource("settings.json"));
    if (json === undefined) throw new Error("There are no settings. Build some in with `inkwake flash --settings FILE`.");
    const settings = readSettings(json, screens);
    const current = fingerprint(json);
    if (retained.settings !== current) {
      Object.assign(retained, { settings: current, page: 0, rotation: undefined, onGlass: undefined, dueAt: undefined });
    }
    return settings;
  } catch (error) {
    const failing = { type: "settings", needsPiu: true, open: (): Promise<void> => Promise.reject(error as Error) };
    return readSettings({ screens: [{ type: failing.type }] }, [{ type: failing.type, samples: [], configure: () => failing }]);
  }
}

/** Runs one wake, from boot to deep sleep. Whatever goes wrong, it ends asleep with a timer set. */
export async function runWake(parts: WakeParts): Promise<void> {
  const { board, observer } = parts;
  const { power } = board;
  const retained = loadRetained(power);
  let plan: SleepPlan = { ms: backoffMs(retained.failures + 1), wakeOnTouch: false, wakeOnButton: false };
  const feedWatchdog = (): void => power.watchdog(watchdogMs, plan.ms);
  try {
    feedWatchdog();
    // Should this wake die, the next finds one more failure and no trust in the glass.
    const failingSince = retained.failingSince ?? power.uptime();
    saveRetained(power, { ...retained, display: undefined, onGlass: undefined, failures: retained.failures + 1, failingSince });
    plan = await new Wake(new Device(parts, settingsOf(parts, retained), retained), feedWatchdog).run();
    saveRetained(power, retained);
  } catch (error) {
    board.radio.off();
    board.log(`Wake failed. ${messageOf(error)}`);
    observer?.outcome("failed", messageOf(error));
  }
  power.deepSleep(plan);
}
