// The door sign's reading of a calendar.
import { dayMs, hourMs } from "../../../content/calendar/days.js";
import { shorten } from "../../../content/calendar/shorten.js";
import { dayName, localDay, timeName } from "../../../content/calendar/words.js";
import { fromWall, toWall } from "../../../content/calendar/zone.js";
import { memorable } from "../common/rows.js";
import type { RoomFace, RoomMeeting } from "./draw-room.js";
import { skippedNote, titleOf, type Outlook } from "./face.js";
import type { Agenda, CalendarEvent } from "./feed.js";

type Booking = [start: number, end: number, summary: string, organizer: string];

/** All that the sign needs, small enough to keep through sleep. */
export interface Bookings {
  title: string;
  note: string;
  /** By start. */
  list: Booking[];
  /** Every booking that starts before this is listed. */
  completeUntil: number;
}

const listBytes = 2000;
const mostShown = 8;

function bookingOf({ start, end, summary, organizer, private: isPrivate }: CalendarEvent): Booking {
  return isPrivate ? [start, end, "Private", ""] : [start, end, summary || "Booked", shorten(organizer, 40)];
}

/** An event that leaves its time free, or has no length, is no booking. */
export function bookingsOf(agenda: Agenda, outlook: Outlook): Bookings {
  const all = agenda.events.filter(({ busy, start, end }) => busy && end > start && end > outlook.now).map(bookingOf);
  const list = memorable(all, listBytes);
  const completeUntil = all[list.length]?.[0] ?? agenda.completeUntil;
  return { title: titleOf(agenda, outlook), note: skippedNote(agenda), list, completeUntil };
}

const nextMidnight = ({ now, zone }: Outlook): number => fromWall(zone, (localDay(zone, now) + 1) * dayMs);

/** When the sign will next read differently. */
export function nextChange({ list }: Bookings, outlook: Outlook): number {
  return Math.min(nextMidnight(outlook), ...list.flatMap(([start, end]) => [start, end]).filter((instant) => instant > outlook.now));
}

/** Free or busy, until when, and who is next. Bookings with no break between them are one busy spell. */
export function roomFace({ title, note, list, completeUntil }: Bookings, outlook: Outlook): RoomFace {
  const { now, zone, hour12 } = outlook;
  const today = localDay(zone, now);
  const midnight = nextMidnight(outlook);
  const time = (instant: number): string => timeName(zone, instant, hour12);
  const day = (instant: number): string => dayName(localDay(zone, instant), today);
  const meetingOf = ([start, end, summary, organizer]: Booking): RoomMeeting => {
    const isLong = end - start >= dayMs - hourMs;
    const fillsDay = isLong && (start < now || toWall(zone, start) % dayMs === 0);
    return [start < midnight ? "" : day(start), fillsDay ? "All day" : time(start), isLong ? "" : time(end), summary, organizer];
  };

  const current = list.findLast(([start, end]) => start <= now && end > now);
  const next = list.filter(([start]) => start > now);
  const freeAt = list.reduce((free, [start, end]) => (start <= free ? Math.max(free, end) : free), now);
  const changesAt = current ? freeAt : (next[0]?.[0] ?? Infinity);
  const isSure = !current || changesAt < completeUntil;
  let until = "";
  if (changesAt < midnight) until = `until ${time(changesAt)}${isSure ? "" : " or later"}`;
  else if (current && changesAt > midnight && isSure) until = `until ${day(changesAt).replace("Tomorrow", "tomorrow")} ${time(changesAt)}`;
  else if (current || completeUntil >= midnight) until = "for the rest of the day";
  const meetings = { current: current && meetingOf(current), next: next.slice(0, mostShown).map(meetingOf) };
  return { title, isBusy: current !== undefined, until, ...meetings, note };
}
