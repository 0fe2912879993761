import { frozen } from "../../base/frozen.js";
import { civilDate, dayMs, dayOf, hourMs, minuteMs, modulo, secondMs, weekdayOf } from "./days.js";
import { damaged, unsupported } from "./errors.js";
import { dayMeantBy, parseTime, type Time } from "./values.js";
import { utc } from "./zone.js";

/** An RRULE, with what it leaves unsaid filled in from its start. Lists are sorted; a negative number counts from the end. */
export interface Rule {
  /** A period is `unitMs` long, or if that is 0, `unitMonths`. */
  unitMs: number;
  unitMonths: number;
  interval: number;
  count: number;
  /** The last start allowed, on the wall clock. */
  until: number;
  weekStart: number;
  months?: number[];
  weeks?: number[];
  yearDays?: number[];
  monthDays?: number[];
  /** Each is the weekday, 0 for Sunday, plus 7 times its ordinal, which is 0 for every one. */
  weekdays?: number[];
  hours?: number[];
  minutes?: number[];
  seconds?: number[];
  positions?: number[];
}

/** A longer one may have lost its end to the limit on lines. */
const longestRule = 480;
const weekdayCodes = frozen(["SU", "MO", "TU", "WE", "TH", "FR", "SA"]);
const units: Readonly<Record<string, readonly [ms: number, months: number]>> = frozen({
  SECONDLY: [secondMs, 0],
  MINUTELY: [minuteMs, 0],
  HOURLY: [hourMs, 0],
  DAILY: [dayMs, 0],
  WEEKLY: [7 * dayMs, 0],
  MONTHLY: [0, 1],
  YEARLY: [0, 12],
});

/** Zero is allowed only where it is the least. */
function numberIn(text: string, least: number, most: number): number {
  const value = Number(text);
  const isInRange = value >= least && value <= most && (value !== 0 || least === 0);
  if (text !== "" && Number.isInteger(value) && isInRange) return value;
  throw damaged(`bad number ${text} in a rule`);
}

function weekdayIn(text: string): number {
  const weekday = weekdayCodes.indexOf(text.slice(-2));
  if (weekday < 0) throw damaged(`bad weekday ${text} in a rule`);
  return weekday + (text.length > 2 ? 7 * numberIn(text.slice(0, -2), -53, 53) : 0);
}

function listOf(text: string, read: (item: string) => number): number[] {
  const items = text.split(",").filter(Boolean).map(read);
  return items.length === 1 ? items : items.filter((item, index) => items.indexOf(item) === index).sort((a, b) => a - b);
}

function numbersIn(text: string, least: number, most: number): number[] {
  return listOf(text, (item) => numberIn(item, least, most));
}

function lastWall(text: string, start: Time): number {
  const { wall, isDate } = parseTime(text, utc);
  if (isDate) return wall + dayMs - 1;
  if (!text.endsWith("Z")) return wall;
  // On an all-day series it is either the last midnight that counts, or the second before the first that does not.
  if (start.isDate) return dayMeantBy(wall + secondMs, start.zone) * dayMs - (modulo(wall, minuteMs) === 59 * secondMs ? 1 : 0);
  return wall + start.zone.offsetAt(wall);
}

function fillFromStart(rule: Rule, start: Time): void {
  const day = dayOf(start.wall);
  if (!rule.weekdays && !rule.monthDays && !rule.yearDays) {
    if (rule.unitMs > dayMs || rule.weeks) {
      rule.weekdays = [weekdayOf(day)];
    } else if (rule.unitMonths) {
      const date = civilDate(day);
      rule.monthDays = [date.day];
      if (rule.unitMonths === 12) rule.months ??= [date.month];
    }
  }
  // Ordinals mean something only within a month or a year.
  if (rule.unitMs) rule.weekdays &&= rule.weekdays.map((entry) => modulo(entry, 7));
  const unit = rule.unitMs || Infinity;
  if (start.isDate) {
    if (unit < dayMs) throw damaged("an all-day event cannot repeat within a day");
    rule.hours = rule.minutes = rule.seconds = undefined;
  }
  const time = start.wall - day * dayMs;
  if (unit > hourMs) rule.hours ??= [Math.floor(time / hourMs)];
  if (unit > minuteMs) rule.minutes ??= [Math.floor(time / minuteMs) % 60];
  if (unit > secondMs) rule.seconds ??= [Math.floor(time / secondMs) % 60];
}

/** Throws on a rule that it cannot follow. */
export function parseRule(text: string, start: Time): Rule {
  if (text.length > longestRule) throw unsupported("a rule is too long");
  const rule: Rule = { unitMs: 0, unitMonths: 0, interval: 1, count: Infinity, until: Infinity, weekStart: 1 };
  for (const part of text.toUpperCase().replaceAll(" ", "").split(";")) {
    const [name, value] = part.split("=");
    if (!value) continue;
    switch (name) {
      case "FREQ":
        [rule.unitMs, rule.unitMonths] = units[value] ?? [0, 0];
        break;
      case "INTERVAL":
        rule.interval = numberIn(value, 1, 1e9);
        break;
      // Some writers put a count of 0 or -1 for none.
      case "COUNT":
        rule.count = Number(value) <= 0 ? Infinity : numberIn(value, 1, Infinity);
        break;
      case "UNTIL":
        rule.until = lastWall(value, start);
        break;
      case "WKST":
        rule.weekStart = modulo(weekdayIn(value), 7);
        break;
      case "BYMONTH":
        rule.months = numbersIn(value, 1, 12);
        break;
      case "BYWEEKNO":
        rule.weeks = numbersIn(value, -53, 53);
        break;
      case "BYYEARDAY":
        rule.yearDays = numbersIn(value, -366, 366);
        break;
      case "BYMONTHDAY":
        rule.monthDays = numbersIn(value, -31, 31);
        break;
      case "BYDAY":
        rule.weekdays = listOf(value, weekdayIn);
        break;
      case "BYHOUR":
        rule.hours = numbersIn(value, 0, 23);
        break;
      case "BYMINUTE":
        rule.minutes = numbersIn(value, 0, 59);
        break;
      case "BYSECOND":
        rule.seconds = numbersIn(value, 0, 60);
        break;
      case "BYSETPOS":
        rule.positions = numbersIn(value, -366, 366);
        break;
      default:
        if (!name.startsWith("X-") && part !== "RSCALE=GREGORIAN" && part !== "SKIP=OMIT") throw unsupported(`unknown rule part ${part}`);
    }
  }
  if (!rule.unitMs && !rule.unitMonths) throw damaged("a rule has no frequency");
  fillFromStart(rule, start);
  return rule;
}
