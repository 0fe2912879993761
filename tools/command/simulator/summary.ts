import { batteryDays } from "../../../sim/energy.js";
import type { WakeReport } from "../../../sim/report.js";
import { formatTable } from "../../common/table.js";

function span(seconds: number): string {
  if (seconds < 120) return `${seconds} s`;
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** A row for each wake, then what went wrong. `labels` name the rows in place of their times. */
export function describeWakes(wakes: readonly WakeReport[], labels: readonly string[] = wakes.map(({ at }) => at)): string {
  const hasHeap = wakes.some(({ peakBytes }) => peakBytes !== null);
  const table = formatTable([
    [
      "Wake",
      "Outcome",
      "Refresh",
      "Requests",
      "Bus bytes",
      "Awake ms",
      "Radio ms",
      "Charge µAh",
      ...(hasHeap ? ["Heap bytes", "Least free"] : []),
      "Sleeps",
    ],
    ...wakes.map((wake, index) => [
      labels[index],
      wake.outcome,
      wake.refresh,
      wake.requests,
      wake.busBytes,
      wake.awakeMs,
      wake.radioMs,
      wake.microAmpHours.toFixed(1),
      ...(hasHeap ? [wake.peakBytes ?? "-", wake.leastFreeBytes ?? "-"] : []),
      wake.sleepSeconds > 0 ? span(wake.sleepSeconds) : "stays awake",
    ]),
  ]);
  const notes = wakes.flatMap(({ error, violations, touches }, index) =>
    [
      ...touches.map(({ x, y }) => `touch at (${x}, ${y})`),
      ...(error ? [error] : []),
      ...violations.map((violation) => `violation: ${violation}`),
    ].map((note) => `${labels[index]}: ${note}`),
  );
  return [table, ...notes].join("\n");
}

/** The first wake after power-up pays for a scan and a full refresh once, so it counts only when it is the only one. */
export function projectedDays(milliAmpHours: number, wakes: readonly WakeReport[]): number {
  return Math.round(batteryDays(milliAmpHours, wakes.length > 1 && wakes[0].cause === "power-on" ? wakes.slice(1) : wakes) * 10) / 10;
}
