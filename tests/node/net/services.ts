// Loopback stand-ins for Open-Meteo and Todoist, with answers of the real size. Set `state.instead` to answer otherwise.
import { monday, site } from "./site.js";

export async function openMeteo(context) {
  const state = { warmth: 4 };
  const server = await site(context, (request, response) => {
    if (state.instead) return state.instead(request, response);
    const { pathname, searchParams: query } = new URL(request.url, "http://127.0.0.1");
    if (pathname !== "/v1/forecast") return response.writeHead(404).end();
    const series = (count, first, step) => Array.from({ length: Number(query.get(count)) }, (_, index) => first + index * step);
    const start = monday / 1000;
    const times = { current: start, hourly: series("forecast_hours", start, 3600), daily: series("forecast_days", start - 9 * 3600, 86_400) };
    const valueOf = (name, time, index) => ({ weather_code: 61, is_day: 1, sunrise: time + 30_000, sunset: time + 58_000 })[name] ?? state.warmth + index;
    response.write(`{"latitude":52.52,"longitude":13.42,"generationtime_ms":${server.requests.length},"utc_offset_seconds":3600,"timezone":"Europe/Berlin"`);
    for (const [section, time] of Object.entries(times)) {
      const names = query.get(section).split(",");
      const columns = names.map((name) => [name, time.map?.((at, index) => valueOf(name, at, index)) ?? valueOf(name, time, 0)]);
      response.write(`,"${section}_units":${JSON.stringify(Object.fromEntries(names.map((name) => [name, "°C"])))}`);
      response.write(`,"${section}":${JSON.stringify({ time, ...Object.fromEntries(columns) })}`);
    }
    response.end("}");
  });
  return { state, server, screen: { type: "weather", latitude: 52.52, longitude: 13.41, title: "Berlin", baseUrl: `${server.url}/v1` } };
}

export const token = "0123456789abcdef0123456789abcdef01234567";

export function task(id, content, { date = "2027-01-04", isRecurring = false, ...more } = {}) {
  return {
    id, content, description: "", user_id: "2671355", project_id: "6X7rM8997g3RQmvh", parent_id: null, section_id: null, labels: ["home"], priority: 1,
    due: { date, string: "today", lang: "en", is_recurring: isRecurring, timezone: null }, deadline: null, duration: null, checked: false,
    child_order: 1, day_order: -1, added_at: "2027-01-01T10:00:00.000000Z", updated_at: "2027-01-01T10:00:00.000000Z", ...more,
  };
}

/** `state.closes` lists each close that arrived. `state.onClose(finish, response)` may lose or put off the work or the answer. */
export async function todoist(context, tasks) {
  const state = { tasks, closes: [] };
  state.finish = (id) => {
    const found = tasks.find((candidate) => candidate.id === id);
    if (found.due.is_recurring) found.due.date = new Date(Date.parse(found.due.date) + 86_400_000).toISOString().slice(0, 10);
    else found.checked = true;
  };
  const server = await site(context, (request, response) => {
    if (state.instead) return state.instead(request, response);
    if (request.headers.authorization !== `Bearer ${token}`) return response.writeHead(401).end();
    const { pathname, searchParams: query } = new URL(request.url, "http://127.0.0.1");
    const id = request.method === "POST" && /^\/api\/v1\/tasks\/(\w+)\/close$/.exec(pathname)?.[1];
    if (id) {
      state.closes.push(id);
      if (state.onClose) return state.onClose(() => state.finish(id), response);
      state.finish(id);
      return response.writeHead(204).end();
    }
    if (pathname !== "/api/v1/tasks/filter" || query.get("query") !== "today | overdue") return response.writeHead(404).end();
    const open = tasks.filter(({ checked, due }) => !checked && due.date.slice(0, 10) <= "2027-01-04");
    const from = Number(query.get("cursor") ?? 0);
    const to = from + Number(query.get("limit"));
    response.end(JSON.stringify({ results: open.slice(from, to), next_cursor: to < open.length ? String(to) : null }));
  });
  return { state, server, screen: { type: "tasks", token, baseUrl: `${server.url}/api/v1` } };
}
