import { broken, cutShort } from "./errors.js";

/** A piece of parsing that yields whenever it has run out of bytes. */
export type Reading<Result = void> = Generator<void, Result, void>;

/** The bytes last pushed, read as if the file were whole. */
export class Input {
  bytes: Uint8Array = new Uint8Array(0);
  at = 0;
  ended = false;
  /** What remains of the current segment. */
  left = 0;

  *openSegment(): Reading {
    this.left = 2;
    this.left = (yield* this.word()) - 2;
    if (this.left < 0) throw broken("a header has no length");
  }

  *word(): Reading<number> {
    const bytes = yield* this.take(2);
    return (bytes[0] << 8) | bytes[1];
  }

  *take(count: number): Reading<Uint8Array> {
    const taken = new Uint8Array(count);
    yield* this.skip(count, taken);
    return taken;
  }

  *skip(count: number, copy?: Uint8Array): Reading {
    if (count > this.left) throw broken("a header is shorter than what it holds");
    this.left -= count;
    for (let done = 0; ; yield) {
      const step = Math.min(count - done, this.bytes.length - this.at);
      copy?.set(this.bytes.subarray(this.at, this.at + step), done);
      this.at += step;
      done += step;
      if (done === count) return;
      if (this.ended) throw cutShort();
    }
  }
}
