// Expands a rule on the wall clock. Period 0 is the one that holds the start; period 1 is one interval later.
import { civilDate, dayMs, dayNumber, dayOf, daysInMonth, hourMs, minuteMs, modulo, secondMs, weekdayOf } from "./days.js";
import { unsupported } from "./errors.js";
import type { Rule } from "./rule.js";

/** Bounds the work spent on one event, whatever its rules say. */
export class Effort {
  #left: number;

  constructor(steps: number) {
    this.#left = steps;
  }

  spend(): void {
    if (--this.#left < 0) throw unsupported("a rule takes too long to follow");
  }
}

/** Whether `list` names the item at `index` of `length`, counting from either end. */
function names(list: number[] | undefined, index: number, length: number): boolean {
  return !list || list.includes(index + 1) || list.includes(index - length);
}

function isInWeeks({ weeks, weekStart }: Rule, day: number): boolean {
  // A week belongs to the year that holds its fourth day.
  const fourth = day - modulo(weekdayOf(day) - weekStart, 7) + 3;
  const { year } = civilDate(fourth);
  const before = Math.floor((fourth - dayNumber(year, 1, 1)) / 7);
  return names(weeks, before, before + 1 + Math.floor((dayNumber(year, 12, 31) - fourth) / 7));
}

/** 0 if the rule allows `day`, and otherwise how many days can be passed over. */
function daysToSkip(rule: Rule, day: number): number {
  const { months, monthDays, yearDays, weekdays } = rule;
  const weekday = weekdayOf(day);
  const isEvery = !weekdays || weekdays.includes(weekday);
  if (!isEvery && (rule.unitMs || !weekdays.some((entry) => (entry - weekday) % 7 === 0))) return 1;
  const limitsDates = months || monthDays || yearDays || rule.weeks;
  if (isEvery && !limitsDates) return 0;
  const date = civilDate(day);
  const monthLength = daysInMonth(date.year, date.month);
  if (months && !months.includes(date.month)) return monthLength - date.day + 1;
  if (!names(monthDays, date.day - 1, monthLength)) return 1;
  const newYear = dayNumber(date.year, 1, 1);
  const yearLength = dayNumber(date.year + 1, 1, 1) - newYear;
  if (!names(yearDays, day - newYear, yearLength) || (rule.weeks && !isInWeeks(rule, day))) return 1;
  if (isEvery) return 0;
  const [index, length] = rule.unitMonths === 1 || months ? [date.day - 1, monthLength] : [day - newYear, yearLength];
  const ordinals = [Math.floor(index / 7) + 1, -Math.ceil((length - index) / 7)];
  return ordinals.some((ordinal) => weekdays.includes(weekday + 7 * ordinal)) ? 0 : 1;
}

/** For a period shorter than a day: 0 if the rule allows it, and otherwise the size of the span that is ruled out. */
function spanToSkip(rule: Rule, wall: number): number {
  const allows = (list: number[] | undefined, unit: number, count: number): boolean =>
    !list || rule.unitMs > unit || list.includes(modulo(Math.floor(wall / unit), count));
  if (daysToSkip(rule, dayOf(wall))) return dayMs;
  if (!allows(rule.hours, hourMs, 24)) return hourMs;
  if (!allows(rule.minutes, minuteMs, 60)) return minuteMs;
  return allows(rule.seconds, secondMs, 60) ? 0 : secondMs;
}

/** Whether every period holds the same number of occurrences, so that COUNT needs no walk from the start. */
function isSteady({ unitMs, unitMonths, months, weeks, yearDays, monthDays, weekdays, hours, minutes, seconds, positions }: Rule): boolean {
  const variesByPeriod = weeks || yearDays || positions || Boolean(months) !== (unitMonths === 12);
  if (variesByPeriod) return false;
  if (unitMonths) {
    if (!weekdays) return monthDays?.every((day) => day > 0 && day <= 28) ?? false;
    const ordinal = Math.abs(Math.floor(weekdays[0] / 7));
    return !monthDays && weekdays.length === 1 && ordinal >= 1 && ordinal <= 4;
  }
  const isLimited = (weekdays && unitMs <= dayMs) || (hours && unitMs <= hourMs) || (minutes && unitMs <= minuteMs);
  return !monthDays && !isLimited && !(seconds && unitMs === secondMs);
}

class Periods {
  readonly #rule: Rule;
  readonly #origin: number;
  readonly #hours: number[];
  readonly #minutes: number[];
  readonly #seconds: number[];
  /** How many times each day, or each shorter period, expands to. */
  readonly times: number;

  constructor(rule: Rule, start: number) {
    this.#rule = rule;
    this.#origin = this.#unitOf(start);
    const unit = rule.unitMs || Infinity;
    this.#hours = (unit > hourMs && rule.hours) || [0];
    this.#minutes = (unit > minuteMs && rule.minutes) || [0];
    this.#seconds = (unit > secondMs && rule.seconds) || [0];
    this.times = this.#hours.length * this.#minutes.length * this.#seconds.length;
  }

  /** Where units are counted from: 1970 began on a Thursday. */
  get #phase(): number {
    return this.#rule.unitMs > dayMs ? (this.#rule.weekStart - 4) * dayMs : 0;
  }

  #unitOf(wall: number): number {
    const { unitMs, unitMonths } = this.#rule;
    if (unitMs) return Math.floor((wall - this.#phase) / unitMs);
    const { year, month } = civilDate(dayOf(wall));
    return Math.floor((year * 12 + month - 1) / unitMonths);
  }

  /** The first period that ends after `wall`. */
  reaching(wall: number): number {
    return Math.ceil((this.#unitOf(wall) - this.#origin) / this.#rule.interval);
  }

  /** Where `period` starts, or with `units` of 1, ends. NaN past the last year that a Date holds. */
  wallOf(period: number, units = 0): number {
    const { unitMs, unitMonths, interval } = this.#rule;
    const unit = this.#origin + period * interval + units;
    return unitMs ? unit * unitMs + this.#phase : dayNumber(0, unit * unitMonths + 1, 1) * dayMs;
  }

  /** The period's candidate at `index`, in order of time. */
  candidate(bases: number[], index: number): number {
    const [seconds, minutes] = [this.#seconds.length, this.#minutes.length];
    const time = index % this.times;
    return (
      bases[Math.floor(index / this.times)] +
      this.#hours[Math.floor(time / seconds / minutes)] * hourMs +
      this.#minutes[Math.floor(time / seconds) % minutes] * minuteMs +
      this.#seconds[time % seconds] * secondMs
    );
  }
}

function allowedDays(rule: Rule, first: number, last: number, effort: Effort): number[] {
  const midnights: number[] = [];
  for (let day = first; day <= last;) {
    effort.spend();
    const skip = daysToSkip(rule, day);
    if (!skip) midnights.push(day * dayMs);
    day += skip || 1;
  }
  return midnights;
}

function chosenIndexes(positions: number[], size: number): number[] {
  const indexes = positions.map((position) => (position > 0 ? position - 1 : size + position));
  return indexes.filter((index, at) => index >= 0 && index < size && indexes.indexOf(index) === at).sort((a, b) => a - b);
}

/**
 * Calls `visit` in order with each wall time from `from` to `to` that `rule` gives, until it returns false.
 * `start` counts as the first occurrence, but is visited only if the rule gives it.
 */
export function expand(rule: Rule, start: number, from: number, to: number, effort: Effort, visit: (wall: number) => boolean): void {
  const first = Math.max(from, start);
  const last = Math.min(to, rule.until);
  if (first > last) return;
  const periods = new Periods(rule, start);
  const wanted = periods.reaching(first);
  const isCounted = rule.count < Infinity;
  const canLeap = isCounted && isSteady(rule);
  if (canLeap && wanted > rule.count) return;
  let seen = 1;
  for (let period = isCounted ? 0 : wanted; periods.wallOf(period) <= last; period++) {
    effort.spend();
    const opens = periods.wallOf(period);
    let bases = [opens];
    if (rule.unitMs && rule.unitMs < dayMs) {
      const span = spanToSkip(rule, opens);
      if (span) {
        period = periods.reaching(opens - modulo(opens, span) + span) - 1;
        continue;
      }
    } else {
      const [firstDay, lastDay] = [dayOf(opens), dayOf(periods.wallOf(period, 1)) - 1];
      bases =
        isCounted || rule.positions
          ? allowedDays(rule, firstDay, lastDay, effort)
          : allowedDays(rule, Math.max(firstDay, dayOf(first)), Math.min(lastDay, dayOf(last)), effort);
    }
    const size = bases.length * periods.times;
    const chosen = rule.positions && chosenIndexes(rule.positions, size);
    for (let index = 0; index < (chosen?.length ?? size); index++) {
      effort.spend();
      const wall = periods.candidate(bases, chosen ? chosen[index] : index);
      if (wall > last || (wall > start && ++seen > rule.count)) return;
      if (wall >= first && !visit(wall)) return;
    }
    if (canLeap && period + 1 < wanted) {
      seen += (wanted - period - 1) * size;
      period = wanted - 1;
    }
    if (seen >= rule.count) return;
  }
}
