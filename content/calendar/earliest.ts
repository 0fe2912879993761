import { unpackDetails } from "./details.js";
import { isSameStamp, type Stamp } from "./values.js";

/** Its stamp is the start that its series gave it, before any override. */
export interface Occurrence extends Stamp {
  start: number;
  end: number;
  uid: number;
  sequence: number;
  isOverride: boolean;
  /** Packed. */
  details: string;
}

function isEarlier(a: Occurrence, b: Occurrence): boolean {
  return a.start !== b.start ? a.start < b.start : a.end !== b.end ? a.end < b.end : a.details < b.details;
}

/** The earliest occurrences seen so far, in order. However they come and go, none that starts before `horizon` is missing. */
export class Earliest {
  readonly #room: number;
  items: Occurrence[] = [];
  horizon: number;

  constructor(room: number, horizon: number) {
    this.#room = room;
    this.horizon = horizon;
  }

  add(occurrence: Occurrence): void {
    const { items } = this;
    if (occurrence.start > this.horizon) return;
    let [low, high] = [0, items.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (isEarlier(items[middle], occurrence)) low = middle + 1;
      else high = middle;
    }
    if (this.#mergesWithTwin(occurrence, low)) return;
    items.splice(low, 0, occurrence);
    if (items.length > this.#room) this.horizon = items.splice(this.#room)[0].start;
  }

  /** Removes and returns those of one series that `matches` picks. */
  take(uid: number, matches: (occurrence: Occurrence) => boolean): Occurrence[] {
    const taken = this.items.filter((item) => item.uid === uid && matches(item));
    if (taken.length > 0) this.items = this.items.filter((item) => !taken.includes(item));
    return taken;
  }

  /** Gives up on everything from `instant` on. */
  closeAt(instant: number): void {
    if (instant > this.horizon) return;
    this.horizon = instant - 1;
    this.items = this.items.filter((item) => item.start < instant);
  }

  /** Feeds repeat events, and rules overlap. Of two with one UID and start, the later revision stays. */
  #mergesWithTwin(occurrence: Occurrence, near: number): boolean {
    const { items } = this;
    while (items[near - 1]?.start === occurrence.start) near--;
    for (let index = near; items[index]?.start === occurrence.start; index++) {
      const twin = items[index];
      if (twin.uid !== occurrence.uid || !isSameStamp(twin, occurrence)) continue;
      if (twin.sequence < occurrence.sequence) {
        items.splice(index, 1);
        this.add(occurrence);
        return true;
      }
      const { summary } = unpackDetails(occurrence.details);
      // Careless writers give different events one UID.
      if (twin.sequence > occurrence.sequence || unpackDetails(twin.details).summary === summary) return true;
    }
    return false;
  }
}
