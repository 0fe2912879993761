// Made-up tasks.
import { hourMs } from "../../../content/calendar/days.js";
import { utc } from "../../../content/calendar/zone.js";
import type { TasksFace } from "./draw.js";
import { tasksFace } from "./face.js";
import type { Task } from "./todoist.js";

const midnight = Date.UTC(2027, 4, 12);

/** `hour` counts from today's midnight. A text that ends in a colon is a heading. */
type Entry = [text: string, hour: number, priority?: Task["priority"], isRecurring?: boolean];

function faceOf(title: string, entries: Entry[], total = entries.length): TasksFace {
  const tasks = entries.map(([text, hour, priority = 1, isRecurring = false], index): Task => ({
    id: String(index),
    text,
    priority,
    due: midnight + hour * hourMs,
    hasTime: hour % 24 !== 0,
    isRecurring,
    isHeading: text.endsWith(":"),
  }));
  return tasksFace({ tasks, total, isComplete: true }, { now: midnight + 9.5 * hourMs, zone: utc, title });
}

export const noTasks = (): TasksFace => faceOf("Today", []);

export const chores = (): TasksFace =>
  faceOf("Today", [
    ["Renew the passport", -24, 4],
    ["Call the plumber", 11, 3],
    ["Post the parcel", 16.5],
    ["Pay the electricity bill", 0, 4],
    ["Book train tickets for the weekend", 0, 2],
    ["Water the ferns", 0, 1, true],
    ["Buy bread and milk", 0],
    ["Practise the piano", 0, 1, true],
    ["Return the library books", 0],
  ]);

/** The longest text, other alphabets, a heading, and more tasks than are kept. */
export const backlog = (): TasksFace =>
  faceOf(
    "Everything for the move to the new flat",
    [
      ["Cancel the old internet contract", -960, 4],
      ["Купить коробки и скотч", -24],
      ["Ask the landlord whether the cellar is included, and get the answer in writing before the deposit is due on Friday…", 8, 3],
      ["Kitchen:", 0],
      ["Donaudampfschifffahrtsgesellschaftskapitänsmütze", 0],
      ["Pack the plates 🍽", 0, 2],
      ...Array.from({ length: 23 }, (_, index): Entry => [`Label box ${index + 1}`, 0]),
      ["Hand back the keys", 34.5, 4, true],
    ],
    42,
  );
