import { pause, type Cancel, type Clock } from "../../base/clock.js";
import type { Point } from "../../drivers/rotation.js";
import type { Input } from "../touch/inbox.js";

export const holdMs = 3000;
/** Time to reach the button after a reset. GPIO 0 cannot be held through one, as that starts the chip's loader. */
const latestStartMs = 5000;
const lookEveryMs = 100;
const wanderPixels = 20;

/** Watches for the long press, at the start of a wake, that opens set-up. */
export class Hold {
  readonly #clock: Clock;
  readonly #isPressed: () => boolean;
  readonly #lastStart: number;
  #cancel: Cancel | undefined;
  #from: Point | undefined;
  #isComplete = false;

  constructor(clock: Clock, isPressed: () => boolean) {
    this.#clock = clock;
    this.#isPressed = isPressed;
    this.#lastStart = clock.now() + latestStartMs;
  }

  get isComplete(): boolean {
    return this.#isComplete;
  }

  get isUnderWay(): boolean {
    return this.#cancel !== undefined;
  }

  /** Waits while something is pressed, for `mostMs` at most, and says whether that made a hold. */
  async settle(mostMs = holdMs + 2 * lookEveryMs): Promise<boolean> {
    const end = this.#clock.now() + mostMs;
    while (this.#isPressed() && !this.#isComplete && this.#clock.now() < end) await pause(this.#clock, 25);
    return this.#isComplete;
  }

  notice(input: Input): void {
    if (!("phase" in input)) return input.kind === "button" ? this.#begin() : undefined;
    if (input.phase === "began") return this.#begin(input);
    // A finger that moves is drawing or dragging.
    if (this.#from && Math.hypot(input.x - this.#from.x, input.y - this.#from.y) > wanderPixels) this.#drop();
  }

  #begin(from?: Point): void {
    this.#drop();
    this.#from = from;
    if (this.#clock.now() <= this.#lastStart) this.#watch(this.#clock.now() + holdMs);
  }

  #drop(): void {
    this.#cancel?.();
    this.#cancel = undefined;
  }

  #watch(until: number): void {
    this.#cancel = this.#clock.after(lookEveryMs, () => {
      this.#cancel = undefined;
      if (!this.#isPressed()) return;
      if (this.#clock.now() >= until) this.#isComplete = true;
      else this.#watch(until);
    });
  }
}
