import { crc32 } from "../../../base/kernels/crc32.js";
import { encodeUtf8 } from "../../../base/kernels/text.js";

const hourSeconds = 3600;
/** It also bounds the writes to flash, to this many an hour. */
export const mostGuests = 256;

/** Who has said hello within the hour, in a ring of fixed size. */
export class Guests {
  readonly #who = new Uint32Array(mostGuests);
  /** The second from which each may be counted again. */
  readonly #freeAt = new Uint32Array(mostGuests);
  #oldest = 0;

  /** `full` rather than forgetting anyone early, who could then be counted twice. */
  admit(address: string, nowMs: number): "new" | "again" | "full" {
    const who = crc32(encodeUtf8(address));
    const now = nowMs / 1000;
    for (let at = this.#who.indexOf(who); at >= 0; at = this.#who.indexOf(who, at + 1)) if (now < this.#freeAt[at]) return "again";
    if (now < this.#freeAt[this.#oldest]) return "full";
    this.#who[this.#oldest] = who;
    this.#freeAt[this.#oldest] = Math.ceil(now) + hourSeconds;
    this.#oldest = (this.#oldest + 1) % mostGuests;
    return "new";
  }
}
