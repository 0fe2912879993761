import { CalendarReader, type Agenda, type CalendarEvent, type CalendarOptions } from "../calendar/reader.js";
import { expectOk } from "../net/errors.js";
import type { Http } from "../net/request.js";

export type { Agenda, CalendarEvent } from "../calendar/reader.js";

/** Reads the iCalendar feed at `url` as it arrives. */
export async function fetchAgenda(http: Http, url: string, options: CalendarOptions): Promise<Agenda> {
  const response = expectOk(await http.request({ url }), "the calendar");
  const reader = new CalendarReader(options);
  await response.read((bytes) => reader.push(bytes));
  return reader.end();
}

export interface RoomStatus {
  /** The booking under way; the room is free if there is none. */
  current: CalendarEvent | null;
  /** When free turns to busy, or busy to free after any bookings that follow without a break. Null if the agenda does not reach that far. */
  until: number | null;
  next: CalendarEvent | null;
}

/** What a door sign says at `now`. An event that leaves its time free, or has no length, is no booking. */
export function roomStatus({ events, completeUntil }: Agenda, now: number): RoomStatus {
  const bookings = events.filter(({ busy, start, end }) => busy && end > start && end > now);
  const current = bookings.findLast(({ start }) => start <= now) ?? null;
  const next = bookings.find(({ start }) => start > now) ?? null;
  if (!current) return { current, until: next?.start ?? null, next };
  const until = bookings.reduce((free, { start, end }) => (start <= free ? Math.max(free, end) : free), now);
  return { current, until: until < completeUntil ? until : null, next };
}
