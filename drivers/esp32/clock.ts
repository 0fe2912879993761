import Timer from "timer";
import type { Cancel, Clock } from "../../base/clock.js";
import type { Chip } from "./chip.js";

interface Alarm {
  at: number;
  timer: Timer;
}

/** The SDK's timers hold a signed 32-bit count. */
const longestMs = 2 ** 31 - 2;

export class Esp32Clock implements Clock {
  readonly #chip: Pick<Chip, "now" | "block">;
  readonly #alarms = new Set<Alarm>();

  constructor(chip: Pick<Chip, "now" | "block">) {
    this.#chip = chip;
  }

  now(): number {
    return this.#chip.now();
  }

  block(ms: number): void {
    this.#chip.block(ms);
  }

  after(ms: number, callback: () => void): Cancel {
    const at = this.now() + ms;
    const alarm: Alarm = { at, timer: Timer.set(() => this.#alarms.delete(alarm) && callback(), this.#ticksUntil(at)) };
    this.#alarms.add(alarm);
    return () => {
      if (this.#alarms.delete(alarm)) Timer.clear(alarm.timer);
    };
  }

  /** The SDK's timers count FreeRTOS ticks, which stand still in light sleep. */
  catchUp(): void {
    for (const { at, timer } of this.#alarms) Timer.schedule(timer, this.#ticksUntil(at));
  }

  /** One more than the milliseconds, since the tick under way is partly spent. */
  #ticksUntil(at: number): number {
    const ms = Math.ceil(at - this.now());
    return ms > 0 ? Math.min(ms, longestMs) + 1 : 0;
  }
}
