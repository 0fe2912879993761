import { civilDate, dayMs, daysInMonth, modulo, weekdayOf } from "../../../content/calendar/days.js";
import { shorten } from "../../../content/calendar/shorten.js";
import { dateName, dayName, localDay, timeName, weekdayName, weekdayNames } from "../../../content/calendar/words.js";
import { fromWall, type Zone } from "../../../content/calendar/zone.js";
import { memorable } from "../common/rows.js";
import type { AgendaFace, AgendaRow } from "./draw.js";
import type { Agenda, CalendarEvent } from "./feed.js";

/** When and where a calendar is looked at, and how the owner likes it. */
export interface Outlook {
  now: number;
  zone: Zone;
  /** How many to show, today included. */
  days: number;
  title?: string;
  hour12?: boolean;
  /** Of the week; 0 is Sunday. Default Monday. */
  firstDay?: number;
}

export const longestText = 80;
const rowsBytes = 2050;
const dayNameBytes = 32;

/** The midnight that ends the last day shown. */
export const endOf = ({ now, zone, days }: Outlook): number => fromWall(zone, (localDay(zone, now) + days) * dayMs);

export const titleOf = ({ name }: Agenda, { title }: Outlook): string => shorten(title ?? name, 48);

export const skippedNote = ({ skipped }: Agenda): string =>
  skipped > 0 ? `${skipped} ${skipped === 1 ? "event" : "events"} unreadable` : "";

function rowOf({ start, end, allDay, summary, location }: CalendarEvent, { now, zone, hour12 }: Outlook): AgendaRow {
  const today = localDay(zone, now);
  const [firstDay, lastDay] = [localDay(zone, start), localDay(zone, Math.max(start, end - 1))];
  const day = Math.max(firstDay, today);
  const fillsDay = allDay || (firstDay < day && lastDay > day);
  const endTime = allDay || end === start ? "" : timeName(zone, end, hour12);
  // A timed event that ends at midnight ends on the day after its last.
  const endDay = dayName(allDay ? lastDay : localDay(zone, end), today).replace("Tomorrow", "tomorrow");
  const until = lastDay > day ? `Until ${endDay} ${endTime}`.trim() : "";
  return [
    day - today,
    fillsDay ? "All day" : firstDay < day ? "Now" : timeName(zone, start, hour12),
    lastDay > day ? "" : endTime,
    summary || "No title",
    [until, shorten(location, 40)].filter((part) => part !== "").join(" · "),
    !fillsDay && start <= now,
  ];
}

/** What the list shows: each event that has not ended, once, on the first of its days that is not past. */
export function agendaFace(agenda: Agenda, outlook: Outlook): AgendaFace {
  const { now, zone, days, firstDay = 1 } = outlook;
  const today = localDay(zone, now);
  const { year, month, day } = civilDate(today);
  const all = agenda.events.filter(({ start, end }) => end > now || start >= now).map((event) => rowOf(event, outlook));
  const isAllDay = (row: AgendaRow): number => Number(row[1] === "All day");
  all.sort((a, b) => a[0] - b[0] || isAllDay(b) - isAllDay(a));
  const rows = memorable(all, rowsBytes, (index) => (all[index][0] === all[index - 1]?.[0] ? 0 : dayNameBytes));
  const ahead = [...new Set(rows.map(([count]) => count))];
  const namesOf = (shown: number): [string, string] => [
    shown < today + 2 ? dayName(shown, today) : weekdayName(shown),
    dateName(shown, true),
  ];
  return {
    title: titleOf(agenda, outlook),
    weekday: weekdayName(today),
    date: dateName(today),
    month: {
      initials: weekdayNames.map((_, column) => weekdayNames[(column + firstDay) % 7][0]).join(""),
      firstColumn: modulo(weekdayOf(today - day + 1) - firstDay, 7),
      length: daysInMonth(year, month),
      today: day,
    },
    dayNames: Object.fromEntries(ahead.map((count) => [count, namesOf(today + count)])),
    rows,
    hasMore: rows.length < all.length || agenda.completeUntil < endOf(outlook),
    days,
    note: skippedNote(agenda),
  };
}
