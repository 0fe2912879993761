// Made-up calendars.
import { dayMs, hourMs } from "../../../content/calendar/days.js";
import { utc } from "../../../content/calendar/zone.js";
import type { Outlook } from "./face.js";
import type { Agenda, CalendarEvent } from "./feed.js";

const midnight = Date.UTC(2027, 4, 12);

/** Times are hours since the sample's first midnight. */
type Entry = [from: number, to: number, summary: string, location?: string, organizer?: string];

function agendaOf(name: string, entries: Entry[], skipped = 0): Agenda {
  const events = entries.map(([from, to, summary, location = "", organizer = ""]): CalendarEvent => {
    const [start, end] = [midnight + from * hourMs, midnight + to * hourMs];
    return { start, end, summary, location, organizer, allDay: from % 24 === 0 && to % 24 === 0, busy: true, private: summary === "" };
  });
  return { name, events, skipped, completeUntil: midnight + 7 * dayMs };
}

export const sampleOutlook = (hour: number, hour12 = false): Outlook => ({ now: midnight + hour * hourMs, zone: utc, days: 7, hour12 });

export const emptyWeek = (name: string): Agenda => agendaOf(name, []);

export const familyWeek = (): Agenda =>
  agendaOf("Family", [
    [0, 24, "Recycling goes out"],
    [9, 10.5, "Design review", "Studio"],
    [12.5, 13.5, "Lunch at the market"],
    [17, 18, "Swimming lesson", "Stadtbad Mitte"],
    [32.25, 33, "Dentist", "Lindenstraße 12"],
    [43.5, 46, "Choir rehearsal"],
    [48, 120, "Weekend at the lake", "Müritz"],
    [58, 59, "Pick up the rental car"],
    [129, 130, "Parents’ evening", "Room 2b"],
    [162.5, 165, "Cinema"],
  ]);

/** The longest text, other alphabets, and an event that could not be read. */
export const crowdedWeek = (): Agenda =>
  agendaOf(
    "Engineering, Operations and Customer Success (shared)",
    [
      [-30, 60, "On call"],
      [
        -2,
        11,
        "Database migration window for the billing cluster, with a read-only period and a rollback rehearsal…",
        "Microsoft Teams Meeting",
      ],
      [10.75, 12.75, "Обсуждение квартального плана", "Переговорная 3"],
      [13, 13, "Zażółć gęślą jaźń 🎉"],
      [22.5, 25, "Donaudampfschifffahrtsgesellschaftskapitänsversammlung", "https://meet.example.com/abc-defg-hij"],
      [34, 35, "Συνάντηση ομάδας"],
      [36, 37, ""],
      ...Array.from({ length: 17 }, (_, index): Entry => [57 + 2 * index, 58 + 2 * index, `Shift ${index + 1}`, "Gate 4"]),
    ],
    1,
  );

export const roomDay = (): Agenda =>
  agendaOf("Orion", [
    [9, 10.5, "Quarterly planning", "", "Product team"],
    [10.5, 11, "Stand-up", "", "Firmware team"],
    [13, 14, ""],
    [14.5, 16, "Customer workshop: onboarding and first steps", "", "Sales"],
    [16.5, 17, "Retrospective", "", "Design team"],
    [33, 34, "Budget review", "", "Finance"],
  ]);
