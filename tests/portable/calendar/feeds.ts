import { encodeUtf8 } from "../../../base/kernels/text.js";
import { CalendarReader } from "../../../content/calendar/reader.js";
import { findZone, toWall } from "../../../content/calendar/zone.js";

export const berlin = findZone("Europe/Berlin");

/** Lines are written with | between them. */
export const event = (lines) => `BEGIN:VEVENT|${lines}|END:VEVENT`;
export const feed = (...parts) =>
  `BEGIN:VCALENDAR|VERSION:2.0|${parts.map((part) => `${part}|`).join("")}END:VCALENDAR|`.replaceAll("|", "\r\n");

export function read(source, { from = "2027-03-22", to = "2027-04-05", piece = 1000, ...options } = {}) {
  const reader = new CalendarReader({ from: Date.parse(from), to: Date.parse(to), zone: berlin, ...options });
  const bytes = typeof source === "string" ? encodeUtf8(source) : source;
  for (let at = 0; at < bytes.length; at += piece) reader.push(bytes.subarray(at, at + piece));
  return reader.end();
}

/** Month, day and time in Berlin. */
export const local = (instant) => new Date(toWall(berlin, instant)).toISOString().slice(5, 16).replace("T", " ");
export const starts = (agenda) => agenda.events.map(({ start, summary }) => `${local(start)} ${summary}`.trim());
export const spans = (agenda) => agenda.events.map(({ start, end }) => `${local(start)} to ${local(end)}`);
