import { Failure } from "../../base/errors.js";
import { dayMs, hourMs, minuteMs, secondMs } from "./days.js";
import { damaged, unsupported } from "./errors.js";
import { Effort, expand } from "./recurrence.js";
import { parseRule } from "./rule.js";
import { instantOf, parseTime, properties, property, unescapeText } from "./values.js";
import { findZone, type Zone } from "./zone.js";

const mostDefined = 24;
const mostRemembered = 3;
const yearMs = 370 * dayMs;

export class UnknownZone extends Failure {}

function fixedZone(offset: number): Zone {
  return { name: "", offsetAt: () => offset };
}

function parseOffset(text = ""): number {
  const parts = /^\s*([+-]?)(\d\d?)(?::?(\d\d)(\d\d)?)?\s*$/.exec(text);
  if (!parts) throw damaged(`bad offset ${text}`);
  return (parts[1] === "-" ? -1 : 1) * (Number(parts[2]) * hourMs + Number(parts[3] ?? 0) * minuteMs + Number(parts[4] ?? 0) * secondMs);
}

/** Also takes a name behind a vendor's prefix, such as /mozilla.org/20050126_1/Europe/Berlin, and a bare offset such as GMT+0200. */
function tableZone(name: string): Zone | undefined {
  const offset = /^(?:GMT|UTC)([+-]\d\d?(?::?\d\d)?)$/i.exec(name);
  if (offset) return fixedZone(parseOffset(offset[1]));
  const parts = name.split("/");
  for (let count = Math.min(3, parts.length); count > 0; count--) {
    const zone = findZone(parts.slice(-count).join("/"));
    if (zone) return zone;
  }
  return undefined;
}

/** Feeds often carry old or partial rules for a place, so the table wins there. A name like EST means whatever the feed says. */
function namesPlace(name: string): boolean {
  return name.includes("/") || name.includes(" ") || name === "UTC";
}

/** A VTIMEZONE, cut down to its changes near the window and the last one before them. */
class DefinedZone implements Zone {
  readonly name: string;
  /** Pairs of an instant and the offset from then on, in no order. The first is the offset before any change. */
  #changes = Float64Array.of(Infinity, 0, -Infinity, 0);

  constructor(name: string) {
    this.name = name;
  }

  add(instant: number, before: number, after: number, isOld: boolean): void {
    const changes = this.#changes;
    if (instant < changes[0]) changes.set([instant, before]);
    if (!isOld) this.#changes = Float64Array.from([...changes, instant, after]);
    else if (instant > changes[2]) changes.set([instant, after], 2);
  }

  offsetAt(instant: number): number {
    const changes = this.#changes;
    let [latest, offset] = [-Infinity, changes[1]];
    for (let index = 2; index < changes.length; index += 2) {
      if (changes[index] <= instant && changes[index] > latest) [latest, offset] = [changes[index], changes[index + 1]];
    }
    return offset;
  }
}

/** What the TZIDs of one feed mean. */
export class FeedZones {
  readonly #from: number;
  readonly #to: number;
  readonly #defined: DefinedZone[] = [];
  readonly #remembered: [name: string, zone: Zone | undefined][] = [];
  #draft?: DefinedZone;
  #isSound = false;

  constructor(from: number, to: number) {
    this.#from = from - yearMs;
    this.#to = to + yearMs;
  }

  /** Throws UnknownZone. Unless it is the `lastChance`, it does so too for a name that a later VTIMEZONE could still define. */
  find(name: string, lastChance: boolean): Zone {
    const defined = this.#defined.find((zone) => zone.name === name.toUpperCase());
    const zone = defined ?? (lastChance || namesPlace(name) ? this.#fromTable(name) : undefined);
    if (!zone) throw new UnknownZone("content/unsupported", `unknown zone ${name}`);
    return zone;
  }

  /** Starts a VTIMEZONE, given its TZID. */
  open(tzid: string): void {
    const name = unescapeText(tzid).replaceAll('"', "").trim();
    const isNeeded = this.#defined.length < mostDefined && !(namesPlace(name) && this.#fromTable(name));
    this.#draft = isNeeded ? new DefinedZone(name.toUpperCase()) : undefined;
    this.#isSound = false;
  }

  /** Takes the lines of a STANDARD or DAYLIGHT part. A bad one leaves the whole zone undefined. */
  observe(lines: string): void {
    try {
      if (this.#draft) this.#addChanges(this.#draft, lines);
      this.#isSound = true;
    } catch {
      this.#draft = undefined;
    }
  }

  close(): void {
    if (this.#draft && this.#isSound) this.#defined.push(this.#draft);
    this.#draft = undefined;
  }

  #addChanges(draft: DefinedZone, lines: string): void {
    const after = parseOffset(property(lines, "TZOFFSETTO")?.value);
    const before = parseOffset((property(lines, "TZOFFSETFROM") ?? property(lines, "TZOFFSETTO"))?.value);
    const clock = fixedZone(before);
    const add = (instant: number): void => {
      if (instant <= this.#to) draft.add(instant, before, after, instant < this.#from);
    };
    const start = parseTime(property(lines, "DTSTART")?.value ?? "16010101T000000", clock);
    add(instantOf(start));
    for (const { value } of properties(lines, "RDATE")) for (const date of value.split(",")) add(instantOf(parseTime(date, clock)));
    for (const { value } of properties(lines, "RRULE")) {
      const rule = parseRule(value, start);
      if (rule.unitMonths * rule.interval < 12) throw unsupported("a zone changes too often");
      const from = rule.count < Infinity ? start.wall : Math.min(this.#from, rule.until) - yearMs;
      expand(rule, start.wall, from, this.#to, new Effort(5000 + (this.#to - this.#from) / dayMs), (wall) => {
        add(wall - before);
        return true;
      });
    }
  }

  #fromTable(name: string): Zone | undefined {
    let entry = this.#remembered.find(([known]) => known === name);
    if (!entry) {
      entry = [name, tableZone(name)];
      if (this.#remembered.push(entry) > mostRemembered) this.#remembered.shift();
    }
    return entry[1];
  }
}
