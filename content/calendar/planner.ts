import { dayMs, dayOf, hourMs } from "./days.js";
import { Earliest } from "./earliest.js";
import type { FeedEvent, Recurrence } from "./event.js";
import { Effort, expand } from "./recurrence.js";
import { Replaced } from "./replaced.js";
import { instantOf, isBefore, isSameStamp, type Length, type Stamp, type Time } from "./values.js";
import { fromWall, toWall, type Zone } from "./zone.js";

/** How far outside the window an override or a listed date is still taken to matter. */
export const marginMs = 14 * dayMs;

/** Occurrences held beyond those asked for, to fill the places of any that a late override removes. */
const spare = 8;

/** An override of one occurrence and all after it. */
interface Range {
  from: Stamp;
  event: FeedEvent;
}

interface Stretch {
  first: number;
  shift: number;
  /** Allows for clock changes within a shift or a length of whole days. */
  slack: number;
}

// Near a clock change, more than one wall time can stand for an instant.
const earliestWall = (zone: Zone, at: number): number => at + Math.min(zone.offsetAt(at - dayMs), zone.offsetAt(at + dayMs));
const latestWall = (zone: Zone, at: number): number => at + Math.max(zone.offsetAt(at - dayMs), zone.offsetAt(at + dayMs));

const spanOf = ({ days, ms }: Length): number => days * dayMs + ms;

function stampAt(time: Time): Stamp {
  return { instant: instantOf(time), day: dayOf(time.wall), isDate: time.isDate };
}

/** Where `range` puts the occurrence of `stamp`: as far on the wall clock from its own start as that is from the one it replaces. */
function moved({ from, event: { start } }: Range, stamp: Stamp, seriesZone: Zone): Time {
  if (start.isDate || stamp.isDate || from.isDate) return { ...start, wall: start.wall + (stamp.day - from.day) * dayMs };
  const wall = toWall(seriesZone, instantOf(start)) + toWall(seriesZone, stamp.instant) - toWall(seriesZone, from.instant);
  return { wall, zone: seriesZone, isDate: false };
}

/** Turns events and their overrides, in any order, into the earliest occurrences that overlap a window. */
export class Planner {
  readonly earliest: Earliest;
  readonly #from: number;
  readonly #to: number;
  readonly #steps: number;
  readonly #mostRanges: number;
  readonly #replaced: Replaced;
  readonly #ranges: Range[] = [];

  constructor(from: number, to: number, most: number) {
    this.#from = from;
    this.#to = to;
    this.#steps = 20_000 + 4 * most + (10 * (to - from)) / dayMs;
    this.#mostRanges = Math.max(4, most >> 3);
    this.#replaced = new Replaced(from, Math.max(256, 4 * most));
    this.earliest = new Earliest(most + spare, to);
  }

  /** Whether one more RANGE=THISANDFUTURE override would push out an earlier one. */
  get isFullOfRanges(): boolean {
    return this.#ranges.length >= this.#mostRanges;
  }

  add(event: FeedEvent): void {
    if (event.replaces) this.#addOverride(event, event.replaces);
    else if (!event.isCancelled) this.#addSeries(event, event.readRecurrence());
  }

  #addOverride(event: FeedEvent, stamp: Stamp): void {
    const { uid, sequence } = event;
    if ((this.#replaced.sequenceOf(uid, stamp) ?? -Infinity) > sequence) return;
    this.earliest.take(uid, (item) => isSameStamp(item, stamp));
    const isNear = stamp.instant + 2 * spanOf(event.length) + marginMs > this.#from && stamp.instant - marginMs < this.earliest.horizon;
    if (isNear || event.replacesFuture) this.earliest.closeAt(this.#replaced.add(uid, stamp, sequence));
    this.#place(event, event.start, event.length, stamp, true);
    if (!event.replacesFuture) return;

    if (this.isFullOfRanges) this.#ranges.shift();
    const range = { from: stamp, event };
    this.#ranges.push(range);
    for (const item of this.earliest.take(uid, (listed) => !listed.isOverride && this.#rangeOver(uid, listed) === range)) {
      this.#place(event, moved(range, item, event.start.zone), event.length, item, false);
    }
  }

  /** The range that governs an occurrence: the last to begin at or before it. */
  #rangeOver(uid: number, stamp: Stamp): Range | undefined {
    let found: Range | undefined;
    for (const range of this.#ranges) {
      const applies = range.event.uid === uid && !isBefore(stamp, range.from);
      if (applies && !(found && isBefore(range.from, found.from))) found = range;
    }
    return found;
  }

  #addSeries(event: FeedEvent, { rules, exclusionRules, dates, exclusions }: Recurrence): void {
    const { uid, start } = event;
    const effort = new Effort(this.#steps);
    const offer = (time: Time, length: Length): void => {
      const stamp = stampAt(time);
      if (exclusions.some((excluded) => isSameStamp(excluded, stamp)) || this.#replaced.sequenceOf(uid, stamp) !== undefined) return;
      let isRuledOut = false;
      for (const rule of exclusionRules) expand(rule, start.wall, time.wall, time.wall, effort, () => (isRuledOut = true));
      if (isRuledOut) return;
      const range = this.#rangeOver(uid, stamp);
      if (range) this.#place(range.event, moved(range, stamp, start.zone), range.event.length, stamp, false);
      else this.#place(event, time, length, stamp, false);
    };
    for (const date of dates) offer(date.start, date.length);
    // A series that ends before it starts is how some servers delete one.
    if (rules.length === 0 || rules.some((rule) => rule.until >= start.wall)) offer(start, event.length);

    for (const { first, shift, slack } of this.#stretchesOf(event)) {
      const last = (): number => latestWall(start.zone, this.earliest.horizon - shift + slack);
      for (const rule of rules) {
        expand(rule, start.wall, first, last(), effort, (wall) => {
          offer({ ...start, wall }, event.length);
          return wall <= last();
        });
      }
    }
  }

  /** Where to look along a series' rules: at the window, and wherever a range brings occurrences into it from. */
  #stretchesOf({ uid, start, length: ownLength }: FeedEvent): Stretch[] {
    const stretch = (shift: number, length: Length): Stretch => {
      const slack = shift ? dayMs : length.days ? 2 * hourMs : 0;
      return { first: earliestWall(start.zone, this.#from - spanOf(length) - shift - slack), shift, slack };
    };
    const ranges = this.#ranges.filter(({ event }) => event.uid === uid);
    return [stretch(0, ownLength), ...ranges.map(({ from, event }) => stretch(instantOf(event.start) - from.instant, event.length))];
  }

  #place(event: FeedEvent, time: Time, length: Length, { instant, day, isDate }: Stamp, isOverride: boolean): void {
    const start = instantOf(time);
    if (event.isCancelled || start >= this.#to || start > this.earliest.horizon) return;
    const end = (length.days ? fromWall(time.zone, time.wall + length.days * dayMs) : start) + length.ms;
    if (end <= this.#from && start < this.#from) return;
    const { uid, sequence, details } = event;
    this.earliest.add({ start, end, instant, day, isDate, uid, sequence, isOverride, details });
  }
}
