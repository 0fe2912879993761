import { secondMs } from "./days.js";
import { isSameStamp, type Stamp } from "./values.js";

// A record is the UID's hash, the seconds since `origin`, the day doubled plus 1 for a date, and the override's SEQUENCE.
const recordWords = 4;

/** The occurrences that overrides have replaced, packed, for series that are yet to be expanded. */
export class Replaced {
  readonly #origin: number;
  readonly #most: number;
  #words = new Int32Array(0);
  #used = 0;

  constructor(origin: number, most: number) {
    this.#origin = Math.floor(origin / secondMs);
    this.#most = most;
  }

  /** The SEQUENCE of the override of that occurrence, if there is one. */
  sequenceOf(uid: number, stamp: Stamp): number | undefined {
    const at = this.#find(uid, stamp);
    return at < 0 ? undefined : this.#words[at + 3];
  }

  /** When full it forgets the latest occurrence, and returns its instant; otherwise Infinity. */
  add(uid: number, stamp: Stamp, sequence: number): number {
    let at = this.#find(uid, stamp);
    let forgotten = Infinity;
    if (at < 0 && this.#used < this.#most * recordWords) {
      at = this.#append();
    } else if (at < 0) {
      at = 0;
      for (let next = recordWords; next < this.#used; next += recordWords) if (this.#words[next + 1] > this.#words[at + 1]) at = next;
      forgotten = this.#stampAt(at).instant;
      if (stamp.instant >= forgotten) return stamp.instant;
    }
    this.#words.set([uid, stamp.instant / secondMs - this.#origin, stamp.day * 2 + Number(stamp.isDate), sequence], at);
    return forgotten;
  }

  #append(): number {
    if (this.#used === this.#words.length) {
      const words = new Int32Array(this.#used + 16 * recordWords);
      words.set(this.#words);
      this.#words = words;
    }
    this.#used += recordWords;
    return this.#used - recordWords;
  }

  #stampAt(at: number): Stamp {
    const words = this.#words;
    return { instant: (words[at + 1] + this.#origin) * secondMs, day: words[at + 2] >> 1, isDate: (words[at + 2] & 1) === 1 };
  }

  #find(uid: number, stamp: Stamp): number {
    for (let at = this.#words.indexOf(uid); at >= 0 && at < this.#used; at = this.#words.indexOf(uid, at + 1)) {
      if (at % recordWords === 0 && isSameStamp(this.#stampAt(at), stamp)) return at;
    }
    return -1;
  }
}
