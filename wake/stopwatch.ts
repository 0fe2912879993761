import type { Clock } from "../base/clock.js";
import type { HeapFigures } from "../drivers/board.js";

export type Phase = "joining" | "fetching" | "drawing";

const seconds = (ms: number): string => `${(ms / 1000).toFixed(2)} s`;
const kilobytes = (bytes: number): string => `${Math.floor(bytes / 1000)} KB`;

/** Where the time of one wake goes. Phases overlap, and time counts for the busiest: drawing, then joining, then fetching. */
export class Stopwatch {
  readonly #clock: Clock;
  readonly #ms = { joining: 0, fetching: 0, drawing: 0 };
  readonly #isOn = { joining: false, fetching: false, drawing: false };
  #countedTo = 0;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  set(phase: Phase, isOn: boolean): void {
    const now = this.#clock.now();
    const { drawing, joining, fetching } = this.#isOn;
    if (drawing || joining || fetching) this.#ms[drawing ? "drawing" : joining ? "joining" : "fetching"] += now - this.#countedTo;
    this.#countedTo = now;
    this.#isOn[phase] = isOn;
  }

  draw(work: () => void): void {
    this.set("drawing", true);
    try {
      work();
    } finally {
      this.set("drawing", false);
    }
  }

  /** One line for the owner's serial monitor. */
  summary(refreshingMs: number, heap: HeapFigures | undefined): string {
    const phases = Object.entries({ ...this.#ms, refreshing: refreshingMs }).map(([phase, ms]) => `${phase} ${seconds(ms)}`);
    const largest = heap?.largestBlockBytes === undefined ? "" : `, largest block ${kilobytes(heap.largestBlockBytes)}`;
    return `Awake for ${seconds(this.#clock.now())}: ${phases.join(", ")}.${heap ? ` Lowest free heap ${kilobytes(heap.leastFreeBytes)}${largest}.` : ""}`;
  }
}
