import { frozen } from "../../base/frozen.js";
import { toLocal } from "../../content/calendar/zone.js";
import { clockView } from "../../ui/screens/clock.js";
import { defineScreen, type ScreenContext } from "../screen.js";
import { oneOf, withDefault } from "../settings/fields.js";

const weekdays = frozen(["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"]);
const months = frozen([
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
]);

/** About as long as the refresh takes, so that the minute is right when it appears. */
const leadMs = 3000;

interface Options {
  hours: 12 | 24;
}

async function open({ hours }: Options, context: ScreenContext): Promise<void> {
  const { month, day, weekday, hour, minute } = toLocal(context.zone, (await context.time()) + leadMs);
  const time = `${hours === 12 ? hour % 12 || 12 : String(hour).padStart(2, "0")}:${String(minute).padStart(2, "0")}`;
  const face = { time, weekday: weekdays[weekday], date: `${day} ${months[month - 1]}` };
  context.show(clockView(face, { onTurn: () => context.turn() }), face);
}

export default defineScreen<Options>({ type: "clock", options: () => ({ hours: withDefault(oneOf([12, 24]), 24) }), open });
