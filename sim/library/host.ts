import type { Host } from "../../library/options.js";

/** set-up.ts leaves the host in a global, since a preloaded module keeps no state. */
export default function openHost(): Host {
  const { inkwakeHost } = globalThis as { inkwakeHost?: Host };
  if (!inkwakeHost) throw new Error("The virtual board is not switched on yet. Use the screen from main, and not from a set-up module.");
  return inkwakeHost;
}
