// Calendar arithmetic with no zone. A "day" counts from 1970-01-01. A "wall" is a clock reading, in milliseconds as if it were UTC.

export const secondMs = 1000;
export const minuteMs = 60_000;
export const hourMs = 3_600_000;
export const dayMs = 86_400_000;

export interface CivilDate {
  year: number;
  /** 1 to 12. */
  month: number;
  day: number;
}

/** A month or day past its end rolls over. */
export function dayNumber(year: number, month: number, day: number): number {
  // Date.UTC reads years under 100 as 19xx. The calendar repeats after 400 years, which are 146,097 days.
  return Date.UTC(year + 400, month - 1, day) / dayMs - 146_097;
}

export function dayOf(wall: number): number {
  return Math.floor(wall / dayMs);
}

export function civilDate(day: number): CivilDate {
  const date = new Date(day * dayMs);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** The remainder that is never negative. */
export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

/** 0 is Sunday. */
export function weekdayOf(day: number): number {
  return modulo(day + 4, 7);
}

export function daysInMonth(year: number, month: number): number {
  return dayNumber(year, month + 1, 1) - dayNumber(year, month, 1);
}

/** `YYYY-MM-DD`. */
export function isoDate(day: number): string {
  return new Date(day * dayMs).toISOString().slice(0, 10);
}
