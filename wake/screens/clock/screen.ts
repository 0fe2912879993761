import { monthNames, weekdayNames } from "../../../content/calendar/words.js";
import { toLocal } from "../../../content/calendar/zone.js";
import { defineScreen, type ScreenContext } from "../../screen.js";
import { oneOf, withDefault } from "../../settings/fields.js";
import { drawClock, type ClockData } from "./draw.js";

/** About as long as the refresh takes, so that the minute is right when it appears. */
const leadMs = 3000;

interface Options {
  hours: 12 | 24;
}

async function load({ hours }: Options, context: ScreenContext): Promise<ClockData> {
  const { month, day, weekday, hour, minute } = toLocal(context.zone, (await context.time()) + leadMs);
  const time = `${hours === 12 ? hour % 12 || 12 : String(hour).padStart(2, "0")}:${String(minute).padStart(2, "0")}`;
  return { time, weekday: weekdayNames[weekday], date: `${day} ${monthNames[month - 1]}` };
}

export default defineScreen<Options, ClockData>({
  type: "clock",
  options: () => ({ hours: withDefault(oneOf([12, 24]), 24) }),
  load,
  draw: (sheet, box, data, context) => drawClock(sheet, box, data, () => context.turn()),
  page: () => ({ showsUpdated: false }),
});
