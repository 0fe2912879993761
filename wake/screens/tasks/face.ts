import { shorten } from "../../../content/calendar/shorten.js";
import { dateName, dayName, localDay, timeName, weekdayName } from "../../../content/calendar/words.js";
import type { Zone } from "../../../content/calendar/zone.js";
import { memorable } from "../common/rows.js";
import type { TaskRow, TasksFace } from "./draw.js";
import type { Task, TaskList } from "./todoist.js";

export interface TasksOutlook {
  now: number;
  zone: Zone;
  title: string;
  hour12?: boolean;
}

/** Leaves room in the screen's memory for a tick on every row. */
const rowsBytes = 2100;

function rowOf({ id, text, priority, due, hasTime, isRecurring, isHeading }: Task, { now, zone, hour12 }: TasksOutlook): TaskRow {
  const today = localDay(zone, now);
  const day = due === null || isHeading ? today : localDay(zone, due);
  const showsTime = hasTime && !isHeading && day >= today;
  const time = due !== null && showsTime ? timeName(zone, due, hour12) : "";
  const isOverdue = day < today || (time !== "" && due !== null && due <= now);
  const when = day === today ? time : `${dayName(day, today)} ${time}`.trim();
  return [text || "No title", when, isOverdue, isHeading ? 0 : priority, id, isRecurring ? due : null];
}

/** What the screen shows. */
export function tasksFace({ tasks, total, isComplete }: TaskList, outlook: TasksOutlook): TasksFace {
  const today = localDay(outlook.zone, outlook.now);
  const rows = memorable(
    tasks.map((task) => rowOf(task, outlook)),
    rowsBytes,
  );
  return {
    title: shorten(outlook.title, 40),
    date: `${weekdayName(today)} ${dateName(today)}`,
    rows,
    note: rows.length < total || !isComplete ? `First ${rows.length} of ${total}${isComplete ? "" : "+"}` : "",
  };
}
