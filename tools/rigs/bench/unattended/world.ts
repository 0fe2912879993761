// What befalls a sign from wake to wake in the seeded year.
import type { ServerResponse } from "node:http";
import type { Fault } from "../../../../sim/conditions.js";

type Answer = (response: ServerResponse, file: Buffer) => void;

export const badAnswers: Record<string, Answer | undefined> = {
  "server error": (response) => response.writeHead(503).end(),
  "not a picture": (response) => response.end("<html>Sign in</html>"),
  "cut short": (response, file) =>
    response.writeHead(200, { "Content-Length": file.length }).write(file.subarray(0, 400), () => response.destroy()),
  "silent server": () => undefined,
};
export const boardFaults: Fault[] = ["wifi-down", "busy-stuck", "busy-dead", "i2c-nack", "power-loss"];
const troubles = [...boardFaults, ...Object.keys(badAnswers), "power cut", "power cut", "power cut"];

/** Each lasts several wakes, and they overlap. The last two are the first screen's answers. */
const spells = ["outage", "flat battery", "404", "Retry-After"] as const;
type Spell = (typeof spells)[number];

/** The conditions of one wake. */
export interface Conditions {
  trouble?: string;
  spells: Spell[];
  /** Someone wakes the sign with a tap, which turns the page, and then turns it again. */
  isPaged: boolean;
  cycle: boolean;
}

/** One wake in five meets some trouble. `below` gives a whole number under its limit. */
export function* conditionsByWake(below: (limit: number) => number): Generator<Conditions, never> {
  const left = new Map<Spell, number>();
  let today: Conditions = { spells: [], isPaged: false, cycle: false };
  for (;;) {
    yield today;
    const isStillDown = today.trouble === "wifi-down" && below(4) > 0;
    let trouble = isStillDown ? today.trouble : below(5) === 0 ? troubles[below(troubles.length)] : undefined;
    for (const [spell, wakes] of left) {
      if (wakes > 1) left.set(spell, wakes - 1);
      else left.delete(spell);
    }
    const isRecharged = today.spells.includes("flat battery") && !left.has("flat battery");
    if (below(isRecharged ? 2 : 30) === 0) {
      left.set(spells[below(spells.length)], 2 + below(12));
      if (below(2) === 0) trouble = "power-loss";
    }
    const isPaged = trouble === undefined && !left.has("flat battery") && below(left.has("Retry-After") ? 3 : 30) === 0;
    today = { trouble, spells: [...left.keys()], isPaged, cycle: below(60) === 0 ? !today.cycle : today.cycle };
  }
}
