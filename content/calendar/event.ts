import { crc32 } from "../../base/kernels/crc32.js";
import { encodeUtf8 } from "../../base/kernels/text.js";
import { dayMs, dayOf } from "./days.js";
import { packDetails } from "./details.js";
import { damaged } from "./errors.js";
import { parseRule, type Rule } from "./rule.js";
import { shorten } from "./shorten.js";
import { instantOf, parameter, parseLength, parseTime, properties, property, stampOf, unescapeText } from "./values.js";
import type { Length, Property, Stamp, Time } from "./values.js";
import type { Zone } from "./zone.js";

export interface EventContext {
  /** The zone of floating times and all-day events. */
  home: Zone;
  findZone(tzid: string): Zone;
  longestText: number;
}

export interface Recurrence {
  rules: Rule[];
  exclusionRules: Rule[];
  dates: { start: Time; length: Length }[];
  exclusions: Stamp[];
}

function lengthBetween(start: Time, end: Time): Length {
  // An all-day event whose end is a time runs to the end of that day.
  const days = start.isDate ? Math.ceil(end.wall / dayMs) - dayOf(start.wall) : 0;
  const ms = start.isDate ? 0 : instantOf(end) - instantOf(start);
  // A start in a skipped hour moves on, and can pass an end that is later on the wall clock.
  if (ms < 0 && start.zone === end.zone && end.wall >= start.wall) return { days, ms: end.wall - start.wall };
  if (days < 0 || ms < 0) throw damaged("an event ends before it starts");
  return { days, ms };
}

/** One VEVENT. Parts are read when asked for, since most events need only their times; any of them may throw. */
export class FeedEvent {
  readonly #lines: string;
  readonly #context: EventContext;
  #details?: string;
  /** A hash of the UID. */
  readonly uid: number;
  readonly sequence: number;
  readonly isCancelled: boolean;
  readonly start: Time;
  readonly length: Length;
  /** The occurrence that this event replaces, if it is an override. */
  readonly replaces?: Stamp;
  readonly replacesFuture: boolean;

  constructor(lines: string, context: EventContext) {
    this.#lines = lines;
    this.#context = context;
    this.uid = crc32(encodeUtf8(this.#value("UID") || lines)) | 0;
    this.sequence = Number(this.#value("SEQUENCE")) | 0;
    this.isCancelled = this.#value("STATUS").toUpperCase().startsWith("CANCEL");
    const id = property(lines, "RECURRENCE-ID");
    const start = property(lines, "DTSTART") ?? id;
    if (!start) throw damaged("an event has no start");
    this.start = this.#time(start, context.home);
    this.replaces = id && stampOf(this.#time(id, this.start.zone), context.home);
    this.replacesFuture = id !== undefined && id.parameters.toUpperCase().includes("THISANDFUTURE");
    const end = property(lines, "DTEND");
    const { days, ms } = end?.value.trim() ? lengthBetween(this.start, this.#time(end, this.start.zone)) : this.#duration();
    this.length = this.start.isDate ? { days: Math.max(1, days + Math.ceil(ms / dayMs)), ms: 0 } : { days, ms };
  }

  /** Packed. */
  get details(): string {
    const text = (value = ""): string => shorten(unescapeText(value), this.#context.longestText);
    if (this.#details) return this.#details;
    const organizer = property(this.#lines, "ORGANIZER");
    return (this.#details = packDetails({
      allDay: this.start.isDate,
      summary: text(property(this.#lines, "SUMMARY")?.value),
      location: text(this.#value("LOCATION")),
      organizer: organizer ? text(parameter(organizer.parameters, "CN") || organizer.value.trim().replace(/^mailto:/i, "")) : "",
      busy: this.#value("TRANSP").toUpperCase() !== "TRANSPARENT",
      private: ["PRIVATE", "CONFIDENTIAL"].includes(this.#value("CLASS").toUpperCase()),
    }));
  }

  readRecurrence(): Recurrence {
    const rulesIn = (name: string): Rule[] =>
      properties(this.#lines, name)
        .filter(({ value }) => value.trim())
        .map(({ value }) => parseRule(value, this.start));
    const listed = <Item>(name: string, read: (item: Property) => Item): Item[] => {
      // Not flatMap: on XS that takes a stack slot for each item.
      const items: Item[] = [];
      for (const { parameters, value } of properties(this.#lines, name)) {
        for (const item of value.split(",")) if (item.trim()) items.push(read({ parameters, value: item }));
      }
      return items;
    };
    return {
      rules: rulesIn("RRULE"),
      exclusionRules: rulesIn("EXRULE"),
      dates: listed("RDATE", (item) => this.#period(item)),
      exclusions: listed("EXDATE", (item) => stampOf(this.#time(item, this.start.zone), this.#context.home)),
    };
  }

  #period({ parameters, value }: Property): { start: Time; length: Length } {
    const [from, to] = value.slice(value.lastIndexOf(":") + 1).split("/");
    const start = this.#time({ parameters, value: value.slice(0, value.lastIndexOf(":") + 1) + from }, this.start.zone);
    if (this.start.isDate || start.isDate) {
      // A listed date keeps the series' time of day.
      const wall = stampOf(start, this.#context.home).day * dayMs + this.start.wall - dayOf(this.start.wall) * dayMs;
      return { start: { ...this.start, wall }, length: this.length };
    }
    if (!to) return { start, length: this.length };
    return { start, length: /P/i.test(to) ? parseLength(to) : lengthBetween(start, parseTime(to, start.zone)) };
  }

  #duration(): Length {
    const text = this.#value("DURATION");
    return text ? parseLength(text) : { days: 0, ms: 0 };
  }

  #value(name: string): string {
    return property(this.#lines, name)?.value.trim() ?? "";
  }

  #time({ parameters, value }: Property, floating: Zone): Time {
    // A TZID with a colon in it is often left unquoted.
    const colon = value.lastIndexOf(":");
    const text = value.slice(colon + 1).trim();
    if (text.length < 10) return parseTime(text, this.#context.home);
    const tzid = text.endsWith("Z") ? undefined : parameter(colon < 0 ? parameters : `${parameters}:${value.slice(0, colon)}`, "TZID");
    return parseTime(text, tzid ? this.#context.findZone(unescapeText(tzid).trim()) : floating);
  }
}
