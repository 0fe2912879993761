// The services over the real HTTP client and real sockets, against loopback servers that answer as Open-Meteo and Todoist do.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { test } from "node:test";
import { createHttp } from "../../../content/net/client.js";
import { fetchAgenda } from "../../../wake/screens/agenda/feed.js";
import { closeTask, fetchTasks, isStillOpen } from "../../../wake/screens/tasks/todoist.js";
import { fetchWeather } from "../../../wake/screens/weather/open-meteo.js";
import { berlin, event, feed, starts } from "../../portable/calendar/feeds.js";

// No server here is silent, so no time limit need ever run out.
const clock = { now: () => 0, after: () => () => undefined };
const network = {
  async connect(host, port) {
    const socket = connect(port, host);
    await once(socket, "connect");
    const pieces = socket[Symbol.asyncIterator]();
    return { read: async () => (await pieces.next()).value, write: async (bytes) => void socket.write(bytes), close: () => socket.end() };
  },
};
const http = createHttp({ network, clock, now: Date.now });

async function serve(context, answer) {
  const server = createServer((request, response) => answer(new URL(request.url, "http://127.0.0.1"), request, response));
  await once(server.listen(0, "127.0.0.1"), "listening");
  context.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test("the weather is asked for by variables that the service has, and arrives chunked", async (context) => {
  const known = {
    current: "temperature_2m apparent_temperature relative_humidity_2m weather_code is_day wind_speed_10m wind_direction_10m",
    hourly: "temperature_2m precipitation_probability",
    daily: "weather_code temperature_2m_max temperature_2m_min sunrise sunset precipitation_probability_max",
  };
  const base = await serve(context, ({ pathname, searchParams: query }, _, response) => {
    if (pathname !== "/v1/forecast" || query.get("timeformat") !== "unixtime") return response.writeHead(404).end();
    const series = (count, step) => Array.from({ length: Number(query.get(count)) }, (_, index) => 1_799_017_200 + index * step);
    const times = { current: 1_799_017_200, hourly: series("forecast_hours", 3600), daily: series("forecast_days", 86_400) };
    response.write('{"utc_offset_seconds":3600');
    for (const [section, time] of Object.entries(times)) {
      const names = query
        .get(section)
        .split(",")
        .filter((name) => known[section].split(" ").includes(name));
      const columns = Object.fromEntries(names.map((name) => [name, time.map?.(() => 3) ?? 3]));
      response.write(`,"${section}":${JSON.stringify({ time, ...columns })}`);
    }
    response.end("}");
  });
  const { now, hours, days } = await fetchWeather(http, { latitude: 52.5, longitude: 13.4, hours: 48, days: 16, baseUrl: `${base}/v1` });
  assert.deepEqual([hours.length, days.length, days[0].date, now.words], [48, 16, "2027-01-04", "Overcast"]);
  assert.doesNotMatch(JSON.stringify([now, hours, days]), /null/);
});

test("tasks are paged, and a close whose answer is lost is found out without a second one", async (context) => {
  const tasks = Array.from({ length: 130 }, (_, index) => ({
    id: `t${index}`,
    content: "Water",
    description: "x".repeat(index < 3 ? 16_383 : 0),
    due: { date: "2027-01-04", is_recurring: true },
  }));
  let closes = 0;
  const base = await serve(context, ({ pathname, searchParams: query }, request, response) => {
    if (request.headers.authorization !== "Bearer good") return response.writeHead(401).end();
    if (request.method === "POST") {
      tasks.find(({ id }) => pathname === `/api/v1/tasks/${id}/close`).due.date = "2027-01-05";
      return ++closes === 1 ? request.socket.destroy() : response.writeHead(204).end();
    }
    const due = tasks.filter((task) => query.get("query") === "today | overdue" && task.due.date <= "2027-01-04");
    const from = Number(query.get("cursor")?.slice(2) ?? 0);
    const to = from + Number(query.get("limit"));
    response.end(JSON.stringify({ results: due.slice(from, to), next_cursor: to < due.length ? `&+${to}` : null }));
  });
  const options = { token: "good", baseUrl: `${base}/api/v1`, zone: berlin };
  const list = await fetchTasks(http, options);
  assert.deepEqual([list.total, list.tasks.length, list.isComplete], [130, 30, true]);
  assert.equal((await closeTask(http, options, list.tasks[0])).outcome, "unknown");
  assert.equal(await isStillOpen(http, options, list.tasks[0]), false);
  assert.deepEqual([await closeTask(http, options, list.tasks[1]), closes], [{ outcome: "done" }, 2]);
  assert.equal((await closeTask(http, { ...options, token: "bad" }, list.tasks[2])).outcome, "refused");
});

test("a calendar is read through a redirect", async (context) => {
  const base = await serve(context, ({ pathname }, _, response) =>
    pathname === "/old"
      ? response.writeHead(302, { location: "/new" }).end()
      : response.end(feed(event("DTSTART:20270104T080000Z|SUMMARY:Call"))),
  );
  const agenda = await fetchAgenda(http, `${base}/old`, () => ({ from: Date.UTC(2027, 0, 4), to: Date.UTC(2027, 0, 5), zone: berlin }));
  assert.deepEqual(starts(agenda), ["01-04 09:00 Call"]);
});
