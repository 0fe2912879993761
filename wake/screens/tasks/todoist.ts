import { Failure, messageOf } from "../../../base/errors.js";
import { dayOf } from "../../../content/calendar/days.js";
import { shorten } from "../../../content/calendar/shorten.js";
import { fromWall, toWall, type Zone } from "../../../content/calendar/zone.js";
import { expectOk, NetError } from "../../../content/net/errors.js";
import type { Http, Response } from "../../../content/net/request.js";
import { BadJson, JsonItems, membersOf } from "../../../content/json/items.js";

const todoistUrl = "https://api.todoist.com/api/v1";

export interface TodoistAccount {
  token: string;
  baseUrl?: string;
}

export interface TaskOptions extends TodoistAccount {
  zone: Zone;
  /** In Todoist's filter language; default "today | overdue". */
  filter?: string;
  /** How many of the most pressing to keep; default 30. */
  most?: number;
}

export interface Task {
  id: string;
  /** Without Markdown, and at most 120 characters. */
  text: string;
  /** 4 is the most urgent, which Todoist's apps call P1. */
  priority: 1 | 2 | 3 | 4;
  /** Milliseconds since 1970; local midnight unless `hasTime`. */
  due: number | null;
  hasTime: boolean;
  isRecurring: boolean;
  /** A heading has no box to tick, and cannot be closed. */
  isHeading: boolean;
}

export interface TaskList {
  /** By day; within a day those with a time come first, then by priority. */
  tasks: Task[];
  /** How many were seen, kept or not. */
  total: number;
  /** False if there were more pages than the device reads, so that `total` is a lower bound. */
  isComplete: boolean;
}

/** After "unknown", ask `isStillOpen` before offering the task again: a second close would skip a recurrence. */
export type Closing = { outcome: "done" } | { outcome: "refused" | "unknown"; reason: string };

const pageSize = 100;
const mostPages = 5;
const longestText = 120;
/** Room for `longestText` characters as \u escapes, or for a link's address that will be dropped. */
const longestString = 1000;

function requestParts({ token, baseUrl = todoistUrl }: TodoistAccount): { base: string; headers: Record<string, string> } {
  if (!/^[!-~]+$/.test(token.trim()))
    throw new Failure("settings/invalid", "Todoist needs an API token. Copy it from Settings, Integrations, Developer.");
  return { base: baseUrl.replace(/\/+$/, ""), headers: { Authorization: `Bearer ${token.trim()}`, Accept: "application/json" } };
}

function expectAccepted(response: Response, what: string): Response {
  const { status } = response;
  const advice =
    status === 401
      ? "Todoist does not accept the API token. Copy it again from Settings, Integrations, Developer."
      : status === 410
        ? `Todoist has retired the API at this base URL. Use ${todoistUrl}.`
        : undefined;
  if (!advice) return expectOk(response, what);
  response.close();
  throw new NetError("server/status", advice, status);
}

function plainText(markdown: string): string {
  const text = /[[*_`~]/.test(markdown)
    ? markdown.replace(/\[([^\]]+)\]\([^)\s]*(?:\)|$)/g, "$1").replace(/(\*\*|__|~~|`)(\S|\S.*?\S)\1/g, "$2")
    : markdown;
  return shorten(text.trim(), longestText);
}

function dueOf(date: unknown, zone: Zone): Pick<Task, "due" | "hasTime"> {
  const parts = typeof date === "string" ? /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d(?::\d\d)?)(?:\.\d+)?(Z|[+-]\d\d:\d\d)?)?$/.exec(date) : null;
  const written = parts ? Date.parse(`${parts[1]}T${parts[2] ?? "00:00"}${parts[3] ?? "Z"}`) : NaN;
  if (!parts || Number.isNaN(written)) return { due: null, hasTime: false };
  return { due: parts[3] ? written : fromWall(zone, written), hasTime: parts[2] !== undefined };
}

function taskOf(item: unknown, zone: Zone): Task | undefined {
  const { id, content, priority, due, checked } = membersOf(item);
  if (typeof id !== "string" || typeof content !== "string" || checked === true) return undefined;
  const isHeading = content.startsWith("* ");
  return {
    id,
    text: plainText(isHeading ? content.slice(2) : content),
    priority: priority === 2 || priority === 3 || priority === 4 ? priority : 1,
    ...dueOf(membersOf(due).date, zone),
    isRecurring: membersOf(due).is_recurring === true,
    isHeading,
  };
}

/** The service promises no order, so this one is total: the same tasks always make the same picture. */
function compare(a: Task, b: Task, zone: Zone): number {
  const day = ({ due }: Task): number => (due === null ? 1e9 : dayOf(toWall(zone, due)));
  return (
    day(a) - day(b) ||
    Number(b.hasTime) - Number(a.hasTime) ||
    (a.due ?? 0) - (b.due ?? 0) ||
    b.priority - a.priority ||
    (a.id < b.id ? -1 : 1)
  );
}

/** Hands over the page's tasks, and returns the cursor of the next page, if any. */
async function readPage(response: Response, onItem: (item: unknown) => void): Promise<string | undefined> {
  const items = new JsonItems(longestString, onItem);
  try {
    await response.read((bytes) => items.push(bytes));
    const { results, next_cursor: cursor } = membersOf(items.end());
    if (Array.isArray(results)) return typeof cursor === "string" && cursor !== "" ? cursor : undefined;
  } catch (error) {
    if (!(error instanceof BadJson)) throw error;
  }
  const { host = "Todoist" } = response;
  throw new NetError("server/protocol", `${host} did not send a list of tasks. Check the base URL, and whether the Wi-Fi wants a login.`);
}

/** Hands over each task as it arrives. False if there were more pages than the device reads. */
async function readTasks(http: Http, options: TaskOptions, onTask: (task: Task) => void): Promise<boolean> {
  const { zone, filter } = options;
  const { base, headers } = requestParts(options);
  const query = filter ? encodeURIComponent(filter) : "today%20%7C%20overdue&lang=en";
  let cursor: string | undefined;
  for (let page = 0; page < mostPages; page++) {
    const url = `${base}/tasks/filter?query=${query}&limit=${pageSize}${cursor ? `&cursor=${encodeURIComponent(cursor)}` : ""}`;
    const response = await http.request({ url, headers });
    if (response.status === 400 && filter) {
      response.close();
      throw new NetError("server/status", "Todoist does not understand the filter. Try it in Todoist's search box first.", 400);
    }
    cursor = await readPage(expectAccepted(response, "the tasks"), (item) => {
      const task = taskOf(item, zone);
      if (task) onTask(task);
    });
    if (cursor === undefined) return true;
  }
  return false;
}

export async function fetchTasks(http: Http, options: TaskOptions): Promise<TaskList> {
  const { zone, most = 30 } = options;
  const tasks: Task[] = [];
  let total = 0;
  const isComplete = await readTasks(http, options, (task) => {
    // A task that moves while the pages are read can come twice.
    if (tasks.some(({ id }) => id === task.id)) return;
    total++;
    tasks.splice(tasks.findLastIndex((other) => compare(other, task, zone) < 0) + 1, 0, task);
    tasks.splice(most);
  });
  return { tasks, total, isComplete };
}

/** Sends one request, never a second, and never rejects. */
export async function closeTask(http: Http, account: TodoistAccount, task: Pick<Task, "id" | "isHeading">): Promise<Closing> {
  if (task.isHeading) return { outcome: "refused", reason: "A heading cannot be completed." };
  let mayHaveLeft = false;
  try {
    const { base, headers } = requestParts(account);
    const url = `${base}/tasks/${encodeURIComponent(task.id)}/close`;
    mayHaveLeft = true;
    const response = await http.request({ url, method: "POST", headers });
    response.close();
    if (response.status === 404) return { outcome: "refused", reason: "Todoist no longer has that task." };
    expectAccepted(response, "the task to be completed");
    // A Wi-Fi login page also answers 200.
    if (response.status === 204 || !/html/i.test(response.header("content-type") ?? "")) return { outcome: "done" };
    return { outcome: "unknown", reason: "A web page came in place of Todoist's answer. The Wi-Fi may want a login." };
  } catch (error) {
    const status = error instanceof NetError ? (error.status ?? 0) : 0;
    const isRefused = !mayHaveLeft || (status >= 400 && status < 500) || (error instanceof NetError && error.kind === "certificate");
    return { outcome: isRefused ? "refused" : "unknown", reason: messageOf(error) };
  }
}

/** Asks whether the list still has `task` with this due date, which closing a recurring task changes. Null stands for any date. */
export async function isStillOpen(http: Http, options: TaskOptions, task: Pick<Task, "id" | "due">): Promise<boolean> {
  let found: Task | undefined;
  const isComplete = await readTasks(http, options, (other) => {
    if (other.id === task.id) found = other;
  });
  if (!found && !isComplete)
    throw new Failure("content/too-large", `The task is not among the first ${mostPages * pageSize}. Narrow the filter.`);
  return found !== undefined && (task.due === null || found.due === task.due);
}
