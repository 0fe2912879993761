import { timeName } from "../content/calendar/words.js";
import type { Status } from "../ui/view.js";
import { batteryPercent } from "./battery.js";
import type { Device } from "./device.js";
import type { ScreenRecord } from "./storage/retained.js";

const drainedPercent = 20;

/** The status bar for a screen whose data has the fingerprint `data`. While that stays, so does the very same bar, unless the battery has moved far. */
export function statusFor(
  { time, settings, wifi, batteryVolts }: Device,
  { page, data: before, status }: ScreenRecord,
  data: number,
): Status {
  const percent = batteryPercent(batteryVolts);
  const hasBatteryMoved = Math.abs((percent ?? 0) - (status?.batteryPercent ?? 0)) >= drainedPercent;
  if (status && before === data && !hasBatteryMoved) return status;
  const count = settings.screens.length;
  return {
    batteryPercent: percent,
    rssi: wifi.rssi ?? status?.rssi,
    updated: time.isKnown ? timeName(settings.zone, time.now()) : undefined,
    page: count > 1 ? { index: page, count } : undefined,
  };
}
