// Answers in the shape and size that Open-Meteo and Todoist give.

/** What `query` asks for, from the hour `now` in seconds, for Berlin in winter. Most figures are `warmth` and rising. */
export function forecastFor(query: URLSearchParams, now: number, warmth: number): object {
  const series = (count: string, first: number, step: number): number[] =>
    Array.from({ length: Number(query.get(count)) }, (_, index) => first + index * step);
  const midnight = now - ((now + 3600) % 86_400);
  const times = { current: now, hourly: series("forecast_hours", now, 3600), daily: series("forecast_days", midnight, 86_400) };
  const valueOf = (name: string, time: number, index: number): number =>
    ({ weather_code: 61, is_day: 1, sunrise: time + 30_000, sunset: time + 58_000 })[name] ?? warmth + index;
  const sections = Object.entries(times).flatMap(([section, time]): [string, object][] => {
    const names = query.get(section)?.split(",") ?? [];
    const column = (name: string): unknown =>
      Array.isArray(time) ? time.map((at, index) => valueOf(name, at, index)) : valueOf(name, time, 0);
    return [
      [`${section}_units`, Object.fromEntries(names.map((name) => [name, "°C"]))],
      [section, { time, ...Object.fromEntries(names.map((name) => [name, column(name)])) }],
    ];
  });
  return { latitude: 52.52, longitude: 13.42, utc_offset_seconds: 3600, timezone: "Europe/Berlin", ...Object.fromEntries(sections) };
}

export function todoistTask(id: string, content: string, { date = "2027-01-04", isRecurring = false, description = "" } = {}): object {
  const stamp = "2027-01-01T10:00:00.000000Z";
  return {
    id,
    content,
    description,
    user_id: "2671355",
    project_id: "6X7rM8997g3RQmvh",
    parent_id: null,
    section_id: null,
    labels: ["home"],
    priority: 1,
    due: { date, string: "today", lang: "en", is_recurring: isRecurring, timezone: null },
    deadline: null,
    duration: null,
    checked: false,
    child_order: 1,
    day_order: -1,
    added_at: stamp,
    updated_at: stamp,
  };
}

export function pageOf(tasks: readonly object[], query: URLSearchParams): object {
  const from = Number(query.get("cursor") ?? 0);
  const to = from + Number(query.get("limit"));
  return { results: tasks.slice(from, to), next_cursor: to < tasks.length ? String(to) : null };
}
