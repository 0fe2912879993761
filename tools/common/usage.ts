import { readFileSync } from "node:fs";
import { nearest } from "../../base/nearest.js";

/** A wrong call or wrong settings: exit status 2. Any other error is a failed job: exit status 1. */
export class UsageError extends Error {}

/** Returns `value` if it is one of `choices`, and otherwise names the nearest. */
export function choose<Choice extends string>(what: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice === undefined) throw new UsageError(`There is no ${what} "${value}". Did you mean "${nearest(value, choices)}"?`);
  return choice;
}

export function wholeNumber(option: string, text: string, least: number, most: number): number {
  const value = Number(text);
  if (/^\d+$/.test(text) && value >= least && value <= most) return value;
  throw new UsageError(`${option} takes a whole number from ${least} to ${most}, not "${text}".`);
}

/** Milliseconds since 1970. A time without an offset is UTC. */
export function instant(option: string, text: string): number {
  const parts = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/.exec(text);
  const ms = parts ? Date.parse(`${parts[1]}T${parts[2] ?? "00:00"}${parts[3] ?? "Z"}`) : NaN;
  // Date.parse rolls 30 February over into March.
  if (parts && !Number.isNaN(ms) && new Date(parts[1]).toISOString().startsWith(parts[1])) return ms;
  throw new UsageError(`${option} takes an ISO time such as 2027-01-04T08:00:00Z, not "${text}".`);
}

/** Reads a file that the user named. */
export function readInput(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = { ENOENT: "there is no such file", EISDIR: "it is a folder", EACCES: "permission is denied" }[code ?? ""];
    throw new UsageError(`Cannot read ${path}: ${reason ?? message}.`);
  }
}
