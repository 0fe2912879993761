import type { Cancel } from "../base/clock.js";

interface Appointment {
  at: number;
  action: () => void;
}

/** Virtual time within one boot. It moves only when told to. */
export class Timeline {
  readonly #onPass: (ms: number) => void;
  #appointments: Appointment[] = [];
  /** Milliseconds since the boot began. */
  now = 0;

  constructor(onPass: (ms: number) => void) {
    this.#onPass = onPass;
  }

  get nextAt(): number {
    return this.#appointments[0]?.at ?? Infinity;
  }

  after(ms: number, action: () => void): Cancel {
    const appointment = { at: this.now + Math.max(0, ms), action };
    const later = this.#appointments.findIndex(({ at }) => at > appointment.at);
    this.#appointments.splice(later < 0 ? this.#appointments.length : later, 0, appointment);
    return () => {
      this.#appointments = this.#appointments.filter((other) => other !== appointment);
    };
  }

  /** Keeps each appointment on the way, and stops early once `isDone`. */
  advanceTo(time: number, isDone?: () => boolean): void {
    while (!isDone?.()) {
      const next = Math.min(time, this.nextAt);
      if (next > this.now) {
        this.#onPass(next - this.now);
        this.now = next;
      }
      if (this.nextAt > time) return;
      this.#appointments.shift()?.action();
    }
  }
}
