import { word } from "../sieve-state.js";

// A line's `property` is 0 while its name is being read, then -1 if it is unwanted, or else its place in this list plus one.
const wanted = [
  "BEGIN",
  "END",
  "DTSTART",
  "DTEND",
  "DURATION",
  "RECURRENCE-ID",
  "RRULE",
  "RDATE",
  "EXDATE",
  "EXRULE",
  "UID",
  "SEQUENCE",
  "STATUS",
  "SUMMARY",
  "LOCATION",
  "ORGANIZER",
  "TRANSP",
  "CLASS",
  "TZID",
  "TZOFFSETFROM",
  "TZOFFSETTO",
  "X-WR-CALNAME",
];
const [naming, unwanted] = [0, -1];
const [begin, end, dtstart, dtend, duration, recurrenceId, rrule, rdate, exdate] = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const longestName = 16;
const longestList = 200;
const never = 1 << 24;
const [tab, newline, carriageReturn, space, comma, colon, semicolon] = [9, 10, 13, 32, 44, 58, 59];

function currentLine(state: Int32Array, block: Uint8Array): string {
  let line = "";
  for (let index = state[word.lineStart]; index < state[word.used]; index++) line += String.fromCharCode(block[index]);
  return line;
}

/** The day that eight digits at `at` name. Anything else makes the event the caller's to judge. */
function noteDay(state: Int32Array, line: string, at: number): number {
  const digits = /^([1-9]\d{3})(0[1-9]|1[0-2])(\d\d)/.exec(line.slice(at));
  if (digits) return Date.UTC(Number(digits[1]), Number(digits[2]) - 1, Number(digits[3])) / 86_400_000;
  state[word.mustKeep] = 1;
  return 0;
}

/** Never less than the duration's length in days. */
function mostDays(value: string): number {
  let days = 0;
  for (const [, digits, unit] of value.matchAll(/(\d+)(\D)/g)) {
    const count = Math.min(Number(digits), never);
    days = Math.min(never, days + (/w/i.test(unit) ? count * 7 : /d/i.test(unit) ? count : Math.floor(count / 24) + 1));
  }
  return days;
}

/** Widens the span of days that the event may touch. */
function noteSpan(state: Int32Array, line: string): void {
  const property = state[word.property];
  const value = line.lastIndexOf(":") + 1;
  if (property === dtstart || property === recurrenceId) {
    const day = noteDay(state, line, value);
    if (property === dtstart) state[word.startDay] = day;
    state[word.firstDay] = Math.min(state[word.firstDay], day);
    // The occurrence that an override replaces may be far longer than the override.
    const reach = property === dtstart ? day : /RANGE=/i.test(line) ? never : day + 366;
    state[word.lastDay] = Math.max(state[word.lastDay], reach);
  } else if (property === dtend) {
    state[word.endDay] = noteDay(state, line, value);
  } else if (property === duration) {
    state[word.durationDays] = mostDays(line.slice(value));
  } else if (property === rrule) {
    const until = line.search(/UNTIL=/i);
    state[word.lastDay] = Math.max(state[word.lastDay], until < 0 ? never : noteDay(state, line, until + 6));
  } else if (property === rdate) {
    state[word.mustKeep] = 1;
  }
}

function isOutsideWindow(state: Int32Array): boolean {
  if (state[word.mustKeep] || state[word.firstDay] === never) return false;
  const length = Math.max(state[word.durationDays], state[word.endDay] - state[word.startDay]);
  return state[word.firstDay] > state[word.toDay] || state[word.lastDay] + length < state[word.fromDay];
}

/** Takes a BEGIN or END line, and says whether it stays in the block. */
function noteBoundary(state: Int32Array, line: string): boolean {
  const isBegin = state[word.property] === begin;
  const component = line.slice(isBegin ? 6 : 4);
  if (!["VEVENT", "VCALENDAR", "VTIMEZONE", "STANDARD", "DAYLIGHT"].includes(component)) {
    if (/^[VX]/.test(component)) state[word.foreignDepth] = Math.max(0, state[word.foreignDepth] + (isBegin ? 1 : -1));
    return false;
  }
  const wasInEvent = state[word.inEvent];
  state[word.foreignDepth] = 0;
  state[word.inEvent] = isBegin && component === "VEVENT" ? 1 : 0;
  if (wasInEvent && !isBegin && component === "VEVENT" && isOutsideWindow(state)) {
    state[word.lineStart] = 0;
    return false;
  }
  if (wasInEvent) state[word.isReady] = 1;
  state[word.mustKeep] = state[word.durationDays] = state[word.startDay] = 0;
  state[word.firstDay] = never;
  state[word.lastDay] = state[word.endDay] = -never;
  return true;
}

function finishLine(state: Int32Array, block: Uint8Array): void {
  const property = state[word.property];
  let isKept = property > naming;
  if (property === begin || property === end) isKept = noteBoundary(state, currentLine(state, block));
  else if (isKept && property <= rdate && state[word.inEvent]) noteSpan(state, currentLine(state, block));
  if (!isKept) {
    state[word.used] = state[word.lineStart];
    return;
  }
  block[state[word.used]++] = newline;
  state[word.lineStart] = state[word.used];
  // The caller must see the end of an event whose start it has seen.
  if (state[word.isReady] || !state[word.inEvent] || state[word.used] > block.length >> 1) state[word.isReady] = state[word.mustKeep] = 1;
}

function takeByte(state: Int32Array, block: Uint8Array, byte: number): void {
  const length = state[word.used] - state[word.lineStart];
  if (state[word.property] === naming && (byte === colon || byte === semicolon || length === longestName)) {
    const property = wanted.indexOf(currentLine(state, block)) + 1;
    state[word.property] = property === 0 || (property > end && state[word.foreignDepth] > 0) ? unwanted : property;
  }
  if (state[word.property] === unwanted || length >= (block.length >> 1) - 1) return;
  if (state[word.property] > end) {
    if (byte >= space || byte === tab) block[state[word.used]++] = byte;
  } else if (byte > space && byte < 127) {
    block[state[word.used]++] = byte >= 97 && byte <= 122 ? byte - 32 : byte;
  }
}

/**
 * Unfolds iCalendar text from `input[at]` on into `block`, and returns how far it read: to the end, or until the block is ready.
 * It keeps only the properties that the reader uses, with names in capitals, and no event that is plainly outside the window.
 * A ready block holds one line from outside any event, or lines of one event up to a BEGIN or END, or to half the block's size.
 * Longer lines are cut at that size, but a list of dates goes on in a new line that starts with its comma.
 */
export function sieve(state: Int32Array, block: Uint8Array, input: Uint8Array, at: number): number {
  if (state[word.isReady]) state[word.isReady] = state[word.used] = state[word.lineStart] = 0;
  for (; at < input.length; at++) {
    const byte = input[at];
    if (byte === newline || byte === carriageReturn) {
      state[word.afterBreak] = 1;
      continue;
    }
    const property = state[word.property];
    if (state[word.afterBreak]) {
      state[word.afterBreak] = 0;
      if (byte === space || byte === tab) continue;
      finishLine(state, block);
      state[word.property] = naming;
    } else if (property === unwanted) {
      continue;
    } else if (byte === comma && (property === rdate || property === exdate) && state[word.used] - state[word.lineStart] > longestList) {
      finishLine(state, block);
    }
    if (state[word.isReady]) break;
    takeByte(state, block, byte);
  }
  return at;
}

/**
 * UTF-16 to UTF-8; returns the count written. `output` needs twice the room of `input`, and four bytes more.
 * `state` is three words: 1 for big-endian, then two zeros that carry a split character to the next call.
 */
export function narrowUtf16(state: Int32Array, input: Uint8Array, output: Uint8Array): number {
  let count = 0;
  for (const byte of input) {
    if (state[1] === 0) {
      state[1] = 0x100 | byte;
      continue;
    }
    let point = state[0] ? ((state[1] & 255) << 8) | byte : (byte << 8) | (state[1] & 255);
    const high = state[2];
    state[1] = 0;
    state[2] = point >> 10 === 0x36 ? point : 0;
    if (state[2]) continue;
    if (point >> 10 === 0x37) point = high ? 0x10000 + ((high & 0x3ff) << 10) + (point & 0x3ff) : 0xfffd;
    const tail = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    output[count++] = tail ? (0xff80 >> tail) | (point >> (6 * tail)) : point;
    for (let left = tail - 1; left >= 0; left--) output[count++] = 0x80 | ((point >> (6 * left)) & 63);
  }
  return count;
}
