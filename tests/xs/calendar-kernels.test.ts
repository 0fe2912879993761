import { encodeUtf8 } from "inkwake/base/kernels/text";
import * as native from "inkwake/content/calendar/kernels/sieve";
import { word } from "inkwake/content/calendar/sieve-state";
import * as twin from "inkwake/content/calendar/twins/sieve";
import { copyJson } from "inkwake/content/services/kernels/json-items";
import { copyJson as copyJsonTwin } from "inkwake/content/services/twins/json-items";
import { assert, test } from "../support/harness.js";
import { seeded } from "../support/random.js";

/** Runs both kernels over `input` in random pieces, and compares all that they hold after each call. */
function compare(kernels, state, blockSize, input, random) {
  const sides = kernels.map((kernel) => ({ kernel, state: state.slice(), block: new Uint8Array(blockSize) }));
  for (let at = 0; at < input.length;) {
    const piece = input.subarray(0, at + random.between(1, 90));
    const [first, second] = sides.map((side) => side.kernel(side.state, side.block, piece, at));
    assert.equal(first, second);
    assert.deepEqual(sides[0].state, sides[1].state);
    assert.equal(sides[0].block.join(), sides[1].block.join());
    at = first;
  }
}

test("the iCalendar sieve equals its twin", () => {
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
    compare([native.sieve, twin.sieve], state, random.pick([41, 600]), encodeUtf8(text), random);
  }
});

test("UTF-16 narrowing equals its twin", () => {
  const random = seeded(5);
  const states = [Int32Array.of(1, 0, 0), Int32Array.of(1, 0, 0)];
  for (let round = 0; round < 200; round++) {
    states[0][0] = states[1][0] = round < 100 ? 1 : 0;
    const input = random.bytes(random.below(12)).map((byte) => random.pick([byte, 0, 0xd8, 0xdc, 7]));
    const [first, second] = [native, twin].map((side, index) => {
      const output = new Uint8Array(input.length * 2 + 4);
      return output.slice(0, side.narrowUtf16(states[index], input, output));
    });
    assert.deepEqual(first, second);
  }
  assert.throws(() => native.narrowUtf16(states[0], new Uint8Array(8), new Uint8Array(8)), RangeError);
});

test("the JSON copier equals its twin", () => {
  const random = seeded(6);
  const pieces = ['"', '"', "{", "[", "}", "]", "\\", "\\u00e9", "\u{1f600}", "\u00e9", "plain text", ","];
  for (let round = 0; round < 60; round++) {
    const text = `{"a":[${Array.from({ length: 80 }, () => random.pick(pieces)).join("")}`;
    compare([copyJson, copyJsonTwin], Int32Array.of(0, 0, 9, 0, 0, 0, 0), random.between(4, 40), encodeUtf8(text), random);
  }
});
