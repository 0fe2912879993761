import type { Boot } from "../boot.js";
import type { PortEvent } from "../port.js";

/** Resolves to whether the real network did something within `ms`. */
function awaitActivity({ network }: Boot, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, false);
    network.onActivity = () => {
      clearTimeout(timer);
      resolve(true);
    };
  });
}

/**
 * Moves virtual time on until the board has an event for the idle firmware. Undefined once the boot is over.
 * A real server that is silent for `patienceMs` of real time is taken to stay so until the next timer.
 */
export async function nextEvent(boot: Boot, patienceMs: number): Promise<PortEvent | undefined> {
  const { timeline, network, conditions, events } = boot;
  while (!boot.isOver && events.length === 0) {
    const gapMs = timeline.nextAt - timeline.now;
    if (network.awaitsOutside && gapMs > 0) {
      const isLive = conditions.isLive === true && network.isListening;
      const start = performance.now();
      const hasActed = await awaitActivity(boot, Math.min(gapMs, isLive ? 1000 : Math.min(patienceMs, 2 ** 30)));
      if (isLive) timeline.advanceTo(timeline.now + Math.min(gapMs, Math.ceil(performance.now() - start)));
      if (hasActed || isLive) continue;
    }
    boot.advance();
  }
  return boot.isOver ? undefined : events.shift();
}
