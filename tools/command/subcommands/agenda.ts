import type { Command } from "commander";
import { nearest } from "../../../base/nearest.js";
import { dayOf, isoDate } from "../../../content/calendar/days.js";
import { CalendarReader, type CalendarEvent } from "../../../content/calendar/reader.js";
import { findZone, toWall, zoneNames, type Zone } from "../../../content/calendar/zone.js";
import { pushInPieces } from "../../common/pieces.js";
import { formatTable } from "../../common/table.js";
import { instant, readInput, UsageError } from "../../common/usage.js";

export interface Span {
  from: string;
  to: string;
  zone: string;
}

export interface Listing {
  events: { start: string; end: string; allDay: boolean; summary: string }[];
}

const most = 20_000;

export function readAgenda(file: string, span: Span): { zone: Zone; events: CalendarEvent[]; warnings: string[] } {
  const zone = findZone(span.zone);
  if (!zone) throw new UsageError(`There is no time zone "${span.zone}". Did you mean "${nearest(span.zone, zoneNames())}"?`);
  const [from, to] = [instant("--from", span.from), instant("--to", span.to)];
  if (to <= from) throw new UsageError(`--to must be later than --from, which is ${span.from}.`);
  const reader = new CalendarReader({ from, to, zone, most, longestText: 4000 });
  pushInPieces(reader, readInput(file));
  const { events, skipped, completeUntil } = reader.end();
  const warnings = [];
  if (skipped > 0) warnings.push(`Skipped ${skipped} ${skipped === 1 ? "event" : "events"} with a bad date, rule or time zone.`);
  if (completeUntil < to) warnings.push(`The list stops at ${new Date(completeUntil).toISOString()}: too many events. Ask for less time.`);
  return { zone, events, warnings };
}

/** What `--json` prints. */
export function listingOf(events: CalendarEvent[], zone: Zone): Listing {
  const listed = events.map(({ start, end, allDay, summary }) => {
    const show = (time: number): string => (allDay ? isoDate(dayOf(toWall(zone, time))) : new Date(time).toISOString().replace(".000", ""));
    return { start: show(start), end: show(end), allDay, summary };
  });
  const order = (a: string, b: string): number => Number(a > b) - Number(a < b);
  listed.sort((a, b) => order(a.start, b.start) || order(a.end, b.end) || order(a.summary, b.summary));
  return { events: listed };
}

function tableOf(events: CalendarEvent[], zone: Zone): string {
  if (events.length === 0) return "No events in that time.";
  const local = (time: number): string => new Date(toWall(zone, time)).toISOString().slice(0, 16).replace("T", " ");
  const oneLine = (text: string): string => text.replace(/\p{Cc}+/gu, " ");
  return formatTable([
    [`Start (${zone.name})`, "End", "Summary", "Location"],
    ...events.map(({ start, end, allDay, summary, location }) => [
      ...(allDay ? [`${local(start).slice(0, 10)} all day`, local(end - 1).slice(0, 10)] : [local(start), local(end)]),
      oneLine(summary),
      oneLine(location),
    ]),
  ]);
}

export default function (command: Command): void {
  command
    .description("List the events in an iCalendar file, as the firmware reads them")
    .argument("<file>", "an .ics file")
    .requiredOption("--from <iso>", "the start of the window; UTC unless it has an offset")
    .requiredOption("--to <iso>", "the end of the window, which is not included")
    .requiredOption("--zone <iana>", "the time zone for floating times and all-day events")
    .option("--json", "print {events: [{start, end, allDay, summary}]}")
    .addHelpText("after", "\nExample:\n  inkwake agenda work.ics --from 2027-01-04 --to 2027-01-11 --zone Europe/Berlin")
    .action((file: string, options: Span & { json?: boolean }) => {
      const { zone, events, warnings } = readAgenda(file, options);
      console.log(options.json ? JSON.stringify(listingOf(events, zone), null, 2) : tableOf(events, zone));
      for (const warning of warnings) console.error(`inkwake: ${warning}`);
    });
}
