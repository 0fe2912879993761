// Reads the feed on standard input. Arguments: from, to, zone, and "heap" or "time". Prints one line of JSON.
import { CalendarReader } from "../../../../../content/calendar/reader.js";
import { findZone, utc, type Zone } from "../../../../../content/calendar/zone.js";
import { argument, cpuMs, exit, heapBytes, print, read } from "../../../../../sim/xs/native/process.js";

export default function (): void {
  const piece = new Uint8Array(1460);
  const home = findZone(argument(2) ?? "") ?? utc;
  const isHeap = argument(3) === "heap";
  let peak = 0;
  const sample = (): void => {
    if (isHeap) peak = Math.max(peak, heapBytes());
  };
  // The reader asks for offsets in the midst of its work, which is when it holds the most.
  const zone: Zone = {
    name: home.name,
    offsetAt(instant) {
      sample();
      return home.offsetAt(instant);
    },
  };
  const before = heapBytes();
  const reader = new CalendarReader({ from: Number(argument(0)), to: Number(argument(1)), zone });
  const started = cpuMs();
  for (let count = read(0, piece); count > 0; count = read(0, piece)) {
    reader.push(piece.subarray(0, count));
    sample();
  }
  const agenda = reader.end();
  sample();
  print(JSON.stringify({ ms: cpuMs() - started, peakBytes: peak - before, agenda }));
  exit(0);
}
