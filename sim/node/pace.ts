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

/** Lets virtual time keep step with real time for up to a second. */
async function followRealTime(boot: Boot, gapMs: number): Promise<void> {
  const { timeline } = boot;
  const start = performance.now();
  await awaitActivity(boot, Math.min(gapMs, 1000));
  if (!boot.isOver) timeline.advanceTo(timeline.now + Math.min(gapMs, Math.ceil(performance.now() - start)));
}

/** How long the real network may be silent before it is taken to stay so until the next timer, which is `gapMs` away. */
function silenceMs({ network }: Boot, isLive: boolean, gapMs: number, patienceMs: number | undefined): number {
  const isOwed = network.awaitsServer || (isLive && !network.isDelivering);
  if (patienceMs !== undefined && isOwed) return patienceMs;
  return Math.min(gapMs, patienceMs ?? Infinity);
}

/** Moves virtual time on until the board has an event for the idle firmware. Undefined once the boot is over. */
export async function nextEvent(boot: Boot, patienceMs: number | undefined): Promise<PortEvent | undefined> {
  const { timeline, network, conditions, events } = boot;
  while (!boot.isOver && events.length === 0) {
    const gapMs = timeline.nextAt - timeline.now;
    const isLive = conditions.isLive === true && network.isListening;
    if (!network.awaitsOutside || gapMs <= 0) boot.advance();
    else if (isLive && patienceMs === undefined) await followRealTime(boot, gapMs);
    else if (!(await awaitActivity(boot, Math.min(silenceMs(boot, isLive, gapMs, patienceMs), 2 ** 30)))) boot.advance();
  }
  return boot.isOver ? undefined : events.shift();
}
