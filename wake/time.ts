import type { Power } from "../drivers/board.js";

/** A reading of the sleep clock, and the true time then. */
type Fix = [uptime: number, time: number];

export interface TimeState {
  latest: Fix;
  /** Where the stretch that will next measure the rate began. */
  anchor: Fix;
  /** True milliseconds for each of the sleep clock's. Absent until learned. */
  rate?: number;
  /** The sleep clock when SNTP last failed. */
  askedAt?: number;
}

const hourMs = 3_600_000;
/** A Date header has whole seconds, so a shorter stretch would mostly measure rounding. */
const shortestStretchMs = 10 * 60_000;
/** Past this the true time has jumped, or a server's is wrong. */
const mostDrift = 0.12;

/** The time of day, from a sleep clock whose error it learns. Until the first `sync` it counts from power-up. */
export class Timekeeper {
  readonly #power: Power;
  #state: TimeState | undefined;

  constructor(power: Power, state: TimeState | undefined) {
    this.#power = power;
    this.#state = state;
  }

  get isKnown(): boolean {
    return this.#state !== undefined;
  }

  /** Whether to ask SNTP. Until the rate is learned, the clock may be minutes off within the hour. */
  get isStale(): boolean {
    if (!this.#state) return true;
    const { latest, rate, askedAt = -Infinity } = this.#state;
    const uptime = this.#power.uptime();
    return uptime - latest[0] > (rate ? 6 * hourMs : hourMs / 4) && uptime - askedAt > hourMs;
  }

  /** Puts off the next try, so that a missing network does not cost a scan at every wake. */
  syncFailed(): void {
    this.#state &&= { ...this.#state, askedAt: Math.round(this.#power.uptime()) };
  }

  /** Milliseconds since 1970. */
  now(): number {
    const [uptime, time] = this.#state?.latest ?? [0, 0];
    return Math.round(time + (this.#power.uptime() - uptime) * (this.#state?.rate ?? 1));
  }

  sync(time: number): void {
    const latest: Fix = [Math.round(this.#power.uptime()), time];
    const state = (this.#state = { anchor: latest, ...this.#state, latest });
    const stretch = latest[0] - state.anchor[0];
    if (stretch < shortestStretchMs) return;
    const measured = (time - state.anchor[1]) / stretch;
    if (Math.abs(measured - 1) <= mostDrift) state.rate = ((state.rate ?? measured) + measured) / 2;
    state.anchor = latest;
  }

  /** What to tell the sleep clock so that `ms` truly pass. */
  toSleepClock(ms: number): number {
    return Math.round(ms / (this.#state?.rate ?? 1));
  }

  save(): TimeState | undefined {
    return this.#state;
  }
}
