import { encodeUtf8 } from "../../../base/kernels/text.js";
import { narrowUtf16, sieve } from "../../../content/calendar/kernels/sieve.js";
import { word } from "../../../content/calendar/sieve-state.js";
import { copyJson } from "../../../content/json/kernels/json-items.js";
import { assert } from "../../support/harness.js";
import { seeded } from "../../support/random.js";

/** Runs a kernel over `input` in random pieces, and gives all that it holds after each call. */
function* inPieces(kernel, state, blockSize, input, random) {
  const block = new Uint8Array(blockSize);
  for (let at = 0; at < input.length;) {
    at = kernel(state, block, input.subarray(0, at + random.between(1, 90)), at);
    yield [at, state, block];
  }
}

export function* calendarSieve() {
  const random = seeded(4);
  const lines = [
    "BEGIN:VEVENT",
    "begin:vevent ",
    "END:VEVENT",
    "END:VEVENT",
    "BEGIN:VALARM",
    "END:VALARM",
    "END:VCALENDAR",
    "END;",
    "BEGIN:STANDARD",
    "DTSTART:20200229",
    "DTSTART;TZID=a:b:20270301T090000",
    "DTSTART:2020",
    "DTEND:20991301",
    "DTEND:20200301",
    "DURATION:P1w2DT99999999999H",
    "DURATION:PT1H",
    "RECURRENCE-ID;range=x:20200101",
    "RECURRENCE-ID:20260601",
    "RRULE:until=20200101",
    "RRULE:FREQ=DAILY",
    "RDATE:1",
    `EXDATE:${"20200101,".repeat(40)}`,
    `SUMMARY:${"\u00e9\u0001".repeat(200)}`,
    " folded",
    "",
    "X-A-VERY-LONG-NAME-INDEED:1",
    "\ufeffUID:1",
    ":",
  ];
  for (let round = 0; round < 30; round++) {
    const state = new Int32Array(word.count);
    state.set([20_850, 20_900]);
    const text = Array.from({ length: 50 }, () => random.pick(lines) + random.pick(["\r\n", "\n"])).join("");
    yield* inPieces(sieve, state, random.pick([41, 600]), encodeUtf8(text), random);
  }
}

export function* utf16Narrowing() {
  const random = seeded(5);
  const state = Int32Array.of(1, 0, 0);
  for (let round = 0; round < 200; round++) {
    state[0] = round < 100 ? 1 : 0;
    const input = random.bytes(random.below(12)).map((byte) => random.pick([byte, 0, 0xd8, 0xdc, 7]));
    const output = new Uint8Array(input.length * 2 + 4);
    yield output.subarray(0, narrowUtf16(state, input, output));
  }
  assert.throws(() => narrowUtf16(state, new Uint8Array(8), new Uint8Array(8)), RangeError);
}

export function* jsonCopier() {
  const random = seeded(6);
  const pieces = ['"', '"', "{", "[", "}", "]", "\\", "\\u00e9", "\u{1f600}", "\u00e9", "plain text", ","];
  for (let round = 0; round < 60; round++) {
    const text = `{"a":[${Array.from({ length: 80 }, () => random.pick(pieces)).join("")}`;
    yield* inPieces(copyJson, Int32Array.of(0, 0, 9, 0, 0, 0, 0), random.between(4, 40), encodeUtf8(text), random);
  }
}
