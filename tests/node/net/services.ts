// Loopback stand-ins for Open-Meteo and Todoist, with answers of the real size. Set `state.instead` to answer otherwise.
import { forecastFor, pageOf } from "../../../tools/rigs/bench/suites/services/answers.js";
import { monday, site } from "./site.js";

export async function openMeteo(context) {
  const state = { warmth: 4 };
  const server = await site(context, (request, response) => {
    if (state.instead) return state.instead(request, response);
    const { pathname, searchParams: query } = new URL(request.url, "http://127.0.0.1");
    if (pathname !== "/v1/forecast") return response.writeHead(404).end();
    const body = JSON.stringify({ generationtime_ms: server.requests.length, ...forecastFor(query, monday / 1000, state.warmth) });
    // In chunks, as the service sends it.
    response.write(body.slice(0, 500));
    response.end(body.slice(500));
  });
  return { state, server, screen: { type: "weather", latitude: 52.52, longitude: 13.41, title: "Berlin", baseUrl: `${server.url}/v1` } };
}

export const token = "0123456789abcdef0123456789abcdef01234567";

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
    response.end(JSON.stringify(pageOf(open, query)));
  });
  return { state, server, screen: { type: "tasks", token, baseUrl: `${server.url}/api/v1` } };
}
