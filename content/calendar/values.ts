// The value types of RFC 5545. Each parser throws on a value that it cannot read.
// XS compiles a regular expression each time it meets one, so what runs for every event uses none.
import { dayMs, dayNumber, dayOf, daysInMonth, hourMs, minuteMs, modulo, secondMs } from "./days.js";
import { damaged } from "./errors.js";
import { fromWall, toWall, utc, type Zone } from "./zone.js";

/** A date or time as it was written. A date is a midnight in `zone`. */
export interface Time {
  wall: number;
  zone: Zone;
  isDate: boolean;
}

/** Whole days follow the wall clock; `ms` is elapsed time. */
export interface Length {
  days: number;
  ms: number;
}

/** Names one occurrence of a series. */
export interface Stamp {
  instant: number;
  day: number;
  isDate: boolean;
}

export interface Property {
  /** With a semicolon before each. */
  parameters: string;
  value: string;
}

function split(line: string, from: number): Property {
  let colon = line.indexOf(":", from);
  // A quoted parameter may hold a colon.
  for (let quote = line.indexOf('"', from); quote >= 0 && quote < colon;) {
    const close = line.indexOf('"', quote + 1);
    if (close < 0) break;
    colon = line.indexOf(":", close);
    quote = line.indexOf('"', close + 1);
  }
  return colon < 0 ? { parameters: line.slice(from), value: "" } : { parameters: line.slice(from, colon), value: line.slice(colon + 1) };
}

/** Every property called `name` in `lines`, which start with a BEGIN line and end with a line break. */
export function properties(lines: string, name: string): Property[] {
  const found: Property[] = [];
  const key = `\n${name}`;
  for (let at = lines.indexOf(key); at >= 0; at = lines.indexOf(key, at + 1)) {
    found.push(split(lines.slice(at + 1, lines.indexOf("\n", at + 1)), name.length));
  }
  return found;
}

export function property(lines: string, name: string): Property | undefined {
  const at = lines.indexOf(`\n${name}`);
  return at < 0 ? undefined : split(lines.slice(at + 1, lines.indexOf("\n", at + 1)), name.length);
}

/** `name` is in capitals. */
export function parameter(parameters: string, name: string): string | undefined {
  const key = `;${name}=`;
  const at = parameters.includes(key) ? parameters.indexOf(key) : parameters.toUpperCase().indexOf(key);
  if (at < 0) return undefined;
  const rest = parameters.slice(at + key.length);
  return rest.startsWith('"') ? rest.split('"')[1] : rest.split(";")[0];
}

export function unescapeText(text: string): string {
  if (!text.includes("\\")) return text;
  const plain = (part: string): string =>
    part
      .replaceAll("\\n", "\n")
      .replaceAll("\\N", "\n")
      .replaceAll("\\,", ",")
      .replaceAll("\\;", ";")
      .replaceAll("\\:", ":")
      .replaceAll('\\"', '"');
  return text.split("\\\\").map(plain).join("\\");
}

/** NaN unless `text` is `count` digits. */
function digitsIn(text: string, count: number): number {
  const value = parseInt(text, 10);
  return value >= 0 && String(value).padStart(count, "0") === text && text.length === count ? value : NaN;
}

/** Reads YYYYMMDD, with or without THHMMSS. `zone` serves unless the time ends in Z. */
export function parseTime(value: string, zone: Zone): Time {
  const text = value.trim().toUpperCase();
  const isUtc = text.endsWith("Z");
  const [dateText, clockText, extra] = (isUtc ? text.slice(0, -1) : text).split("T");
  const date = digitsIn(dateText, 8);
  const clock = clockText === undefined ? 0 : digitsIn(clockText.length === 4 ? `${clockText}00` : clockText, 6);
  const year = Math.floor(date / 10_000);
  const month = Math.floor(date / 100) % 100;
  const day = date % 100;
  const minute = Math.floor(clock / 100) % 100;
  const isDay = month >= 1 && month <= 12 && day >= 1 && (day <= 28 || day <= daysInMonth(year, month));
  const isTime = extra === undefined && clock <= 240_000 && minute < 60 && clock % 100 <= 60;
  if (!isDay || !isTime) throw damaged(`bad date ${value}`);
  const wall = dayNumber(year, month, day) * dayMs + Math.floor(clock / 10_000) * hourMs + minute * minuteMs + (clock % 100) * secondMs;
  return clockText === undefined ? { wall, zone, isDate: true } : { wall, zone: isUtc ? utc : zone, isDate: false };
}

export function parseLength(value: string): Length {
  const parts = /^\s*\+?P(?=.)(?:(\d{1,5})W)?(?:(\d{1,6})D)?(?:T(?:(\d{1,7})H)?(?:(\d{1,9})M)?(?:(\d{1,10})S)?)?\s*$/i.exec(value);
  if (!parts) throw damaged(`bad duration ${value}`);
  const [weeks, days, hours, minutes, seconds] = parts.slice(1).map((digits) => Number(digits ?? 0));
  return { days: weeks * 7 + days, ms: hours * hourMs + minutes * minuteMs + seconds * secondMs };
}

export function instantOf({ zone, wall }: Time): number {
  return fromWall(zone, wall);
}

/** The date meant by a UTC time that stands for a midnight somewhere, as Exchange writes for all-day series. */
export function dayMeantBy(instant: number, home: Zone): number {
  const wall = toWall(home, instant);
  return modulo(wall, dayMs) === 0 ? dayOf(wall) : dayOf(instant + 12 * hourMs - 1);
}

export function stampOf(time: Time, home: Zone): Stamp {
  const day = time.zone === utc && !time.isDate ? dayMeantBy(time.wall, home) : dayOf(time.wall);
  return { instant: instantOf(time), day, isDate: time.isDate };
}

/** Writers mix dates and times; where either is a date, the day decides. */
export function isSameStamp(a: Stamp, b: Stamp): boolean {
  return a.isDate || b.isDate ? a.day === b.day : a.instant === b.instant;
}

export function isBefore(a: Stamp, b: Stamp): boolean {
  return a.isDate || b.isDate ? a.day < b.day : a.instant < b.instant;
}
