// The least free heap of whole wakes on XS that read real-sized answers, on a board without PSRAM.
import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import type { Point, Rotation } from "../../../../drivers/rotation.js";
import { leastFreeBudget } from "../../../../sim/heap.js";
import { whyNoXs } from "../../../command/sdk/locate.js";
import { simulate } from "../../../command/simulator/simulation.js";
import { formatTable } from "../../../common/table.js";
import type { BenchSuite } from "../run.js";
import { benchFeed, benchWindow } from "./calendar/feed.js";
import { forecastFor, pageOf, todoistTask } from "./services/answers.js";

/** The tallest way up, which holds the most rows. Each gets a touch layer. */
const glasses: [panel: string, rotation: Rotation, onRow: (row: number) => Point][] = [
  ["gdew027w3", 0, (row) => ({ x: 100, y: 44 + 28 * row })],
  ["gdew075t7", 90, (row) => ({ x: 695 - 65 * row, y: 200 })],
  ["it8951-097", 90, (row) => ({ x: 1040 - 100 * row, y: 300 })],
];

/** Before each tap. The second and third fall in a refresh, and the last three while the first tick is being sent. */
const tapGapsMs = [undefined, 200, 200, 2200, 200, 200];

const base = "http://service.test";
const screens: [name: string, screen: object][] = [
  ["weather", { type: "weather", latitude: 52.52, longitude: 13.41, title: "Berlin", baseUrl: base }],
  ["agenda, 5 MB", { type: "agenda", url: `${base}/feed`, days: 14 }],
  ["room, 5 MB", { type: "agenda", url: `${base}/feed`, days: 14, layout: "room" }],
  ["tasks, 150 and six taps", { type: "tasks", token: "bench", baseUrl: base }],
];

function services(onClose: () => void): RequestListener {
  const feed = benchFeed(5_000_000);
  const tasks = Array.from({ length: 150 }, (_, index) =>
    todoistTask(String(index).padStart(16, "0"), `Follow up on order ${index}`, {
      date: "2027-03-22",
      isRecurring: index % 5 === 0,
      description: "Notes. ".repeat(index % 50 === 40 ? 2340 : index % 9),
    }),
  );
  return (request, response) => {
    const { pathname, searchParams: query } = new URL(request.url ?? "", base);
    if (request.method === "POST") response.writeHead(204).end(onClose);
    else if (pathname === "/feed") response.end(feed);
    else response.end(JSON.stringify(pathname === "/forecast" ? forecastFor(query, benchWindow.from / 1000, 4.3) : pageOf(tasks, query)));
  };
}

const suite: BenchSuite = async () => {
  if (whyNoXs()) {
    console.log(`Not measured. ${whyNoXs()}`);
    return [];
  }
  let closes = 0;
  const server = createServer(services(() => closes++));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const hosts = { "service.test": (server.address() as AddressInfo).port };
  const missed: string[] = [];
  const table: (string | number)[][] = [["Least free with", ...glasses.map(([panel]) => panel)]];
  try {
    for (const [name, screen] of screens) {
      const row: (string | number)[] = [name];
      for (const [panel, rotation, onRow] of glasses) {
        const settings = { rotation, zone: benchWindow.zone, touch: { enabled: true, quiet: "2s" }, screens: [screen] };
        const board = await simulate({ engine: "xs", board: "generic", panel, at: benchWindow.from, settings, hosts });
        const strokes = name.startsWith("tasks") ? tapGapsMs.map((afterMs, row) => ({ points: [onRow(row)], afterMs })) : [];
        // The second wake also holds what the first remembered.
        const wakes = [await board.wake(), await board.wake({ strokes })];
        const free = Math.min(...wakes.map(({ leastFreeBytes }) => leastFreeBytes ?? 0));
        missed.push(...wakes.flatMap(({ error }) => (error ? `${name} on ${panel}: ${error}` : [])));
        if (free < leastFreeBudget) missed.push(`${name} on ${panel} leaves ${free} bytes free, not ${leastFreeBudget}`);
        row.push(free);
      }
      table.push(row);
    }
  } finally {
    server.close().closeAllConnections();
  }
  const taps = glasses.length * tapGapsMs.length;
  if (closes !== taps) missed.push(`${taps} taps closed ${closes} tasks`);
  console.log(formatTable(table));
  return missed;
};

export default suite;
