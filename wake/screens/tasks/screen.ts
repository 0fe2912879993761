import { defineScreen, type ScreenContext } from "../../screen.js";
import { flag, optional, refined, secret, text, url } from "../../settings/fields.js";
import { pageFor } from "../common/rows.js";
import { wrongSetting } from "../../settings/wrong-setting.js";
import { complete, heldUntil, type Occurrence } from "./closing.js";
import { drawTasks, type TaskRow, type TasksData, type TasksFace, type TasksState, type Tick, type TickBoxes } from "./draw.js";
import { tasksFace } from "./face.js";
import { backlog, chores, noTasks } from "./samples.js";
import { fetchTasks, type TaskOptions } from "./todoist.js";

interface Options extends Pick<TaskOptions, "token" | "baseUrl" | "filter"> {
  title?: string;
  hour12?: boolean;
}

type Fresh = Omit<TasksState, "page">;
type Close = (row: TaskRow) => Promise<Tick>;

const occurrenceOf = ([, , , , id, due]: TaskRow): Occurrence => ({ id, due });

function checkToken(token: string, path: string): string {
  if (!/^[!-~]+$/.test(token.trim())) throw wrongSetting(path, "must be the API token from Todoist's Settings, Integrations, Developer.");
  return token;
}

async function fetchFresh(options: Options, context: ScreenContext): Promise<Fresh> {
  const { zone } = context;
  const list = await fetchTasks(context.http, { ...options, zone });
  const now = await context.time();
  const face = tasksFace(list, { now, zone, title: options.title ?? (options.filter ? "Tasks" : "Today"), hour12: options.hour12 });
  const holds = heldUntil(context, now, face.rows.map(occurrenceOf));
  const ends = holds.filter((end) => end !== undefined);
  if (ends.length > 0) context.wakeBy(Math.max(...ends));
  return { face, ticks: Object.fromEntries(holds.flatMap((end, index) => (end === undefined ? [] : [[index, "unsure"]]))) };
}

/** A ticked row keeps its place until the next list comes, so that a second tap cannot fall on another task. */
async function loadList(context: ScreenContext, fetch: () => Fresh | Promise<Fresh>, close: Close): Promise<TasksData | undefined> {
  if (context.reason !== "resume") {
    const fresh = await fetch();
    context.memory = { ...fresh, page: pageFor(fresh.face, context) } satisfies TasksState;
  }
  const state = context.memory as TasksState | undefined;
  if (!state) return undefined;
  // One function serves every tick, since a closure for each would fill the heap in a run of taps.
  const unsent: number[] = [];
  let shown: TickBoxes;
  const sendNext = (): Promise<void> => {
    const [index] = unsent.splice(0, 1);
    return close(state.face.rows[index]).then((tick) => shown.setTick(index, tick));
  };
  const onTap = (index: number, boxes: TickBoxes): void => {
    if (state.ticks[index] === "done" || state.ticks[index] === "unsure") return;
    if (context.mayBeSwipe) return boxes.setTick(index, "asked");
    shown = boxes;
    boxes.setTick(index, "done");
    unsent.push(index);
    context.act(sendNext);
  };
  return { state, onTap };
}

function sample(context: ScreenContext, face: TasksFace, ticks: TasksState["ticks"] = {}): Promise<TasksData | undefined> {
  return loadList(
    context,
    () => ({ face, ticks }),
    () => Promise.resolve("done"),
  );
}

export default defineScreen<Options, TasksData>({
  type: "tasks",
  options: () => ({
    token: refined(secret, checkToken),
    filter: optional(text),
    title: optional(text),
    hour12: optional(flag),
    baseUrl: optional(url),
  }),
  load(options, context) {
    const close: Close = (row) => complete(context, { ...options, zone: context.zone }, occurrenceOf(row));
    return loadList(context, () => fetchFresh(options, context), close);
  },
  draw: drawTasks,
  page: ({ state }) => ({ note: state.face.note }),
  samples: {
    "tasks": (context) => sample(context, chores(), { 2: "done" }),
    "tasks-long": (context) => sample(context, backlog()),
    "tasks-unsent": (context) => sample(context, chores(), { 0: "failed", 1: "unsure", 2: "done", 3: "asked" }),
    "tasks-empty": (context) => sample(context, noTasks()),
  },
});
