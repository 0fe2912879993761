import { Failure } from "../../base/errors.js";
import { Blocks } from "./blocks.js";
import { dayMs, dayOf, isoDate } from "./days.js";
import { unpackDetails, type Details } from "./details.js";
import { damaged } from "./errors.js";
import { FeedEvent } from "./event.js";
import { FeedZones, UnknownZone } from "./feed-zones.js";
import { marginMs, Planner } from "./planner.js";
import { shorten } from "./shorten.js";
import { property, unescapeText } from "./values.js";
import type { Zone } from "./zone.js";

export interface CalendarOptions {
  /** Occurrences that overlap [from, to) are wanted, in milliseconds since 1970. */
  from: number;
  to: number;
  /** For floating times and all-day events. */
  zone: Zone;
  /** How many of the earliest to keep; default 24. Each costs about 300 bytes of heap while reading. */
  most?: number;
  /** Longer text ends in an ellipsis; default 100. */
  longestText?: number;
}

export interface CalendarEvent extends Details {
  /** Milliseconds since 1970. An all-day event runs between midnights in the zone asked for. */
  start: number;
  end: number;
}

export interface Agenda {
  /** The calendar's own name, or "". */
  name: string;
  /** By start, end and summary. */
  events: CalendarEvent[];
  /** Events that could not be read, less those whose dates are plainly outside the window. */
  skipped: number;
  /** Every occurrence that starts before this is listed. It is the window's end unless there were too many. */
  completeUntil: number;
}

/** How much may come before BEGIN:VCALENDAR, such as a script's warnings. */
const longestPreamble = 8192;

function notACalendar(start: string): Failure {
  const advice = "Use the calendar's iCal (.ics) link, which opens without signing in.";
  if (start === "") return new Failure("content/format", `The calendar is empty. ${advice}`);
  const kind = [
    ["<", "a web page"],
    ["{", "JSON"],
    ["[", "JSON"],
    ["PK", "a ZIP archive"],
  ].find(([mark]) => start.startsWith(mark));
  return new Failure("content/format", `This is ${kind ? `${kind[1]}, ` : ""}not an iCalendar feed. ${advice}`);
}

/** Drops the listed dates outside `first` to `last`, which are YYYYMMDD. The last line stays even if empty, as it may go on. */
function withNearDates(lines: string, first: string, last: string): string {
  const isFar = (date: string): boolean => date >= "1" && date < ":" && (date < first || date.slice(0, 8) > last);
  return lines.replace(/^((?:EX|R)DATE.*:)(.*)\n/gm, (line: string, head: string, list: string, at: number) => {
    const near = list.split(",").filter((date) => date && !isFar(date));
    return near.length > 0 || at + line.length === lines.length ? `${head}${near.join(",")}\n` : "";
  });
}

/** Reads an iCalendar feed as it streams, in memory that does not grow with the feed. `push` and `end` throw sentences for the owner. */
export class CalendarReader {
  readonly #options: Required<CalendarOptions>;
  readonly #blocks: Blocks;
  readonly #zones: FeedZones;
  readonly #planner: Planner;
  /** Characters allowed for one component. The backlog gets three quarters as many. */
  readonly #room: number;
  /** Series wait here, as text, for overrides that follow them; so do events whose zone is not defined yet. */
  readonly #backlog: string[] = [];
  #backlogLength = 0;
  /** The VEVENT, STANDARD or DAYLIGHT being read. */
  #component = "";
  #stage: "before" | "inside" | "after" = "before";
  #bytes = 0;
  #name = "";
  #skipped = 0;

  constructor({ from, to, zone, most = 24, longestText = 100 }: CalendarOptions) {
    this.#options = { from, to, zone, most, longestText };
    this.#room = Math.max(4096, 100 * most);
    this.#zones = new FeedZones(from, to);
    this.#planner = new Planner(from, to, most);
    const longestLine = Math.max(512, 5 * longestText);
    this.#blocks = new Blocks(dayOf(from - marginMs), dayOf(to + marginMs), longestLine, (lines) => this.#takeBlock(lines));
  }

  push(bytes: Uint8Array): void {
    this.#blocks.push(bytes);
    this.#bytes += bytes.length;
    if (this.#stage === "before" && this.#bytes > longestPreamble) throw notACalendar(this.#blocks.start);
  }

  /** Call it once. */
  end(): Agenda {
    this.#blocks.end();
    if (this.#stage === "before") throw notACalendar(this.#blocks.start);
    if (this.#stage === "inside") {
      throw damaged(`The calendar is cut short: it stops after ${this.#bytes} bytes, with no END:VCALENDAR. Fetch or export it again.`);
    }
    this.#drainTo(0);
    const { items, horizon } = this.#planner.earliest;
    const { most } = this.#options;
    const completeUntil = items.splice(most)[0]?.start ?? horizon;
    // Each occurrence is let go as its event is made, so the heap never holds both lists.
    const events: CalendarEvent[] = [];
    for (let item = items.pop(); item; item = items.pop()) {
      events.push({ start: item.start, end: item.end, ...unpackDetails(item.details) });
    }
    return { name: this.#name, events: events.reverse(), skipped: this.#skipped, completeUntil };
  }

  #takeBlock(block: string): void {
    const lastStart = block.lastIndexOf("\n", block.length - 2) + 1;
    const last = block.slice(lastStart, -1);
    if (last.startsWith("BEGIN:") || last.startsWith("END:")) {
      this.#append(block.slice(0, lastStart));
      this.#takeBoundary(last);
    } else if (this.#component !== "" || lastStart > 0) {
      this.#append(block);
    } else if (block.startsWith("TZID")) {
      this.#zones.open(property(`\n${block}`, "TZID")?.value ?? "");
    } else if (block.startsWith("X-WR-CALNAME")) {
      this.#name ||= shorten(unescapeText(property(`\n${block}`, "X-WR-CALNAME")?.value.trim() ?? ""), this.#options.longestText);
    }
  }

  #append(lines: string): void {
    if (lines === "" || this.#component.length > this.#room) return;
    const text = (this.#component + lines).replaceAll("\n,", ",");
    if (text.length < this.#room / 4 || !text.startsWith("BEGIN:VEVENT")) {
      this.#component = text;
      return;
    }
    const dateAt = (instant: number): string => isoDate(dayOf(instant)).replaceAll("-", "");
    this.#component = withNearDates(text, dateAt(this.#options.from - marginMs - dayMs), dateAt(this.#options.to + marginMs));
  }

  #takeBoundary(line: string): void {
    const lines = this.#component;
    this.#component = ["BEGIN:VEVENT", "BEGIN:STANDARD", "BEGIN:DAYLIGHT"].includes(line) ? `${line}\n` : "";
    if (lines.startsWith("BEGIN:VEVENT")) {
      if (line === "END:VEVENT" && lines.length <= this.#room) this.#takeEvent(lines);
      else this.#skipped++;
    } else if (line === "END:STANDARD" || line === "END:DAYLIGHT") {
      this.#zones.observe(lines.length <= this.#room ? lines : "");
    }
    if (line === "END:VTIMEZONE") this.#zones.close();
    else if (line === "BEGIN:VCALENDAR") this.#stage = "inside";
    else if (line === "END:VCALENDAR" && this.#stage === "inside") this.#stage = "after";
  }

  #takeEvent(lines: string): void {
    const isSeries = (lines.includes("\nRRULE") || lines.includes("\nRDATE")) && !lines.includes("\nRECURRENCE-ID");
    if (!isSeries && this.#plan(lines, false)) return;
    this.#drainTo(Math.max(0, this.#room * 0.75 - lines.length));
    this.#backlog.push(lines);
    this.#backlogLength += lines.length;
  }

  #drainTo(length: number): void {
    while (this.#backlogLength > length) {
      const lines = this.#backlog.shift() ?? "";
      this.#backlogLength -= lines.length;
      this.#plan(lines, true);
    }
  }

  /** False if the event must wait for its zone. */
  #plan(lines: string, lastChance: boolean): boolean {
    const { zone: home, longestText } = this.#options;
    try {
      const event = new FeedEvent(lines, { home, longestText, findZone: (tzid) => this.#zones.find(tzid, lastChance) });
      // A waiting series must meet its range before that is forgotten.
      if (event.replacesFuture && this.#planner.isFullOfRanges && !lastChance) this.#drainTo(this.#backlog.at(-1)?.length ?? 0);
      this.#planner.add(event);
    } catch (error) {
      if (error instanceof UnknownZone && !lastChance) return false;
      this.#skipped++;
    }
    return true;
  }
}
