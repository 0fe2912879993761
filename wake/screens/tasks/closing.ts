// Completing a task, never twice: a second close would move a recurring task past its next date.
import { messageOf } from "../../../base/errors.js";
import { minuteMs } from "../../../content/calendar/days.js";
import type { ScreenContext } from "../../screen.js";
import type { Tick } from "./draw.js";
import { closeTask, isStillOpen, type TaskOptions } from "./todoist.js";

/** A task, and for a recurring one the due date that tells which time round it is. */
export interface Occurrence {
  id: string;
  due: number | null;
}

type Sent = [id: string, due: number | null, at: number];

const noteKey = "closing";
/** For this long a close may still be on its way through Todoist, and a list that has the task proves nothing. */
const settlingMs = 5 * minuteMs;
const mostNoted = 30;

/** The closes that may not have settled. They are in flash, so they outlive a crash and a power cut. */
function unsettled({ notes }: ScreenContext, now: number): Sent[] {
  return ((notes.get(noteKey) ?? []) as Sent[]).filter(([, , at]) => Math.abs(now - at) < settlingMs);
}

/** Of each task, until when it must not be offered although a list has it; undefined for most. */
export function heldUntil(context: ScreenContext, now: number, tasks: readonly Occurrence[]): (number | undefined)[] {
  const sent = unsettled(context, now);
  return tasks.map((task) => {
    const entry = sent.find(([id, due]) => id === task.id && due === task.due);
    return entry && entry[2] + settlingMs;
  });
}

/** Sends at most one close, and never rejects. Only after "failed", when Todoist has certainly not acted, may it be called again. */
export async function complete(context: ScreenContext, options: TaskOptions, task: Occurrence): Promise<Tick> {
  const { http, notes } = context;
  let others: Sent[];
  try {
    await context.online();
    // The list on the glass may be hours old, and the task done on a phone since.
    if (task.due !== null && !(await isStillOpen(http, options, task))) return "done";
    const now = await context.time();
    others = unsettled(context, now).slice(1 - mostNoted);
    notes.set(noteKey, [...others, [task.id, task.due, now]]);
  } catch (error) {
    context.log(`The task was not completed. ${messageOf(error)}`);
    return "failed";
  }

  const closing = await closeTask(http, options, { id: task.id, isHeading: false });
  if (closing.outcome === "done") return "done";
  context.log(`The task ${closing.outcome === "refused" ? "was not" : "may not have been"} completed. ${closing.reason}`);
  try {
    if (closing.outcome === "unknown") return (await isStillOpen(http, options, task)) ? "unsure" : "done";
    notes.set(noteKey, others);
    return "failed";
  } catch {
    return "unsure";
  }
}
