import { encodeUtf8 } from "../../../base/kernels/text.js";
import { assert, test } from "../../support/harness.js";
import { seeded } from "../../support/random.js";
import { event, feed, local, read, spans, starts } from "./feeds.js";

const at = (time) => `;TZID=Europe/Berlin:2027${time}00`;
const weekly = event(`UID:w|SUMMARY:Team|DTSTART${at("0104T0900")}|DTEND${at("0104T1000")}|RRULE:FREQ=WEEKLY;BYDAY=MO,TH`);
const teamDays = ["03-22 09:00 Team", "03-25 09:00 Team", "03-29 09:00 Team", "04-01 09:00 Team"];
const override = (id, lines) => event(`UID:w|RECURRENCE-ID${id}|${lines}`);
/** Enough series to push those before them out of the reader's backlog. */
const crowd = Array.from({ length: 80 }, (_, index) => event(`UID:c${index}|DTSTART:20200101T000000Z|RRULE:FREQ=DAILY;COUNT=2`)).join("|");

function orders(items) {
  return items.length < 2
    ? [items]
    : items.flatMap((item) => orders(items.filter((other) => other !== item)).map((rest) => [item, ...rest]));
}

test("an event's text is unescaped, and an alarm's is not taken for it", () => {
  const agenda = read(
    feed(
      "X-WR-CALNAME:Room 4\\, west",
      event(
        [
          "BEGIN:VALARM|SUMMARY:Alarm|DURATION:P9D|END:VALARM",
          `dtstart${at("0323T0900")}|DURATION:PT45M|SUMMARY;ALTREP="http://a/b":a\\, b\\;\\nc\\\\n: d`,
          'LOCATION:Hall|ORGANIZER;CN="Doe: J";ROLE=CHAIR:mailto:j@example.org|TRANSP:TRANSPARENT|CLASS:PRIVATE',
        ].join("|"),
      ),
      "BEGIN:VTODO|DTSTART:20270324T090000Z|SUMMARY:Not an event|END:VTODO",
    ),
  );
  const start = Date.parse("2027-03-23T08:00:00Z");
  assert.deepEqual(agenda, {
    name: "Room 4, west",
    skipped: 0,
    completeUntil: Date.parse("2027-04-05"),
    events: [
      {
        start,
        end: start + 45 * 60_000,
        allDay: false,
        summary: "a, b;\nc\\n: d",
        location: "Hall",
        organizer: "Doe: J",
        busy: false,
        private: true,
      },
    ],
  });
  const [long] = read(feed(event(`DTSTART:20270323|ORGANIZER:MAILTO:j@example.org|SUMMARY:${"\u{1f600}".repeat(900)}`))).events;
  assert.deepEqual([long.organizer, long.summary], ["j@example.org", `${"\u{1f600}".repeat(99)}\u2026`]);
});

test("a feed reads the same however it is encoded, folded and cut into pieces", () => {
  const summary = "Gr\u00fc\u00dfe \u6771\u4eac \u{1f600}";
  const text = feed(weekly, event(`DTSTART:20270323T120000Z|DESCRIPTION:${"END:VEVENT ".repeat(300)}|SUMMARY:${summary}`));
  const expected = read(text);
  assert.equal(expected.events[1].summary, summary);
  const utf16 = (source, big) => {
    const bytes = [];
    for (const character of source) {
      const above = character.codePointAt(0) - 0x10000;
      for (const unit of above < 0 ? [above + 0x10000] : [0xd800 + (above >> 10), 0xdc00 + (above & 1023)]) {
        bytes.push(...(big ? [unit >> 8, unit] : [unit, unit >> 8]));
      }
    }
    return Uint8Array.from(bytes);
  };
  const random = seeded(3);
  const folded = [];
  for (const byte of encodeUtf8(text)) folded.push(byte, ...(byte > 13 && random.below(3) === 0 ? [13, 10, random.pick([9, 32])] : []));
  const forms = [
    `\ufeff${text}`,
    text.replaceAll("\r\n", "\n"),
    text.replaceAll("\r\n", "\r"),
    text.replaceAll("\r\n", "\r\r\n\n"),
    text.trimEnd(),
    `<b>Warning</b>\n${text}`,
    text + text,
    Uint8Array.from(folded),
    utf16(`\ufeff${text}`, false),
    utf16(`\ufeff${text}`, true),
    utf16(text, false),
  ];
  forms.forEach((form, index) => {
    for (const piece of [1, 13, 100_000]) assert.deepEqual(read(form, { piece }), expected, `form ${index} in pieces of ${piece}`);
  });
});

test("lengths: days follow the wall clock, hours do not, and the window's edges are exact", () => {
  const spansOf = (lines) => spans(read(feed(event(lines))));
  assert.deepEqual(spansOf(`DTSTART${at("0327T1200")}|DURATION:P1D`), ["03-27 12:00 to 03-28 12:00"]);
  assert.deepEqual(spansOf(`DTSTART${at("0327T1200")}|DURATION:PT24H`), ["03-27 12:00 to 03-28 13:00"]);
  assert.deepEqual(spansOf(`DTSTART${at("0328T0230")}|DTEND${at("0328T0300")}`), ["03-28 03:30 to 03-28 04:00"]);
  assert.deepEqual(spansOf("DTSTART;VALUE=DATE:20270328"), ["03-28 00:00 to 03-29 00:00"]);
  assert.deepEqual(spansOf("DTSTART;VALUE=DATE:20260101|DURATION:P70W"), ["01-01 00:00 to 05-06 00:00"]);
  assert.deepEqual(spansOf("DTEND:20260601|DTSTART:20251201|RRULE:FREQ=YEARLY;UNTIL=20261201"), ["12-01 00:00 to 06-01 00:00"]);
  assert.deepEqual(spansOf("DTSTART:20270321T230000Z|DTEND:20270322T000000Z"), []);
  assert.deepEqual(spansOf("DTSTART:20270322T000000Z"), ["03-22 01:00 to 03-22 01:00"]);
  assert.deepEqual(spansOf("DTSTART:20270405T000000Z"), []);
  assert.deepEqual(spansOf("DTSTART:20200101T090000Z|RDATE;VALUE=PERIOD:20270323T090000Z/PT2H,20270324T090000Z/20270324T093000Z"), [
    "03-23 10:00 to 03-23 12:00",
    "03-24 10:00 to 03-24 10:30",
  ]);
});

test("EXDATE and EXRULE remove occurrences, however long the list", () => {
  const without = (lines) => starts(read(feed(weekly.replace("UID:w", lines))));
  assert.deepEqual(without("EXDATE:20270322T080000Z,20270329T070000Z|EXDATE;VALUE=DATE:20270401"), [teamDays[1]]);
  assert.deepEqual(without("EXRULE:FREQ=WEEKLY;BYDAY=MO"), [teamDays[1], teamDays[3]]);
  const thursdays = Array.from(
    { length: 900 },
    (_, week) => `${new Date(Date.UTC(2015, 0, 1 + 7 * week)).toISOString().slice(0, 10).replaceAll("-", "")}T090000`,
  );
  assert.deepEqual(without(`EXDATE;TZID=Europe/Berlin:${thursdays.join(",")}`), [teamDays[0], teamDays[2]]);
  assert.deepEqual(without(thursdays.map((time) => `EXDATE;TZID=Europe/Berlin:${time}`).join("|")), [teamDays[0], teamDays[2]]);
});

test("moved and cancelled occurrences come out the same in any order", () => {
  const changes = [
    override(at("0322T0900"), `DTSTART${at("0601T0900")}`),
    override(":20270325T080000Z", "STATUS:CANCELLED"),
    override(at("0107T0900"), `DTSTART${at("0330T1500")}|SUMMARY:Late`),
  ].join("|");
  const draft = override(at("0329T0900"), `SEQUENCE:1|DTSTART${at("0329T1000")}|SUMMARY:Draft`);
  const final = override(at("0329T0900"), `SEQUENCE:2|DTSTART${at("0329T1100")}|SUMMARY:Final`);
  for (const order of orders([weekly, changes, draft, final])) {
    for (const between of ["|", `|${crowd}|`]) {
      assert.deepEqual(starts(read(feed(order.join(between)))), ["03-29 11:00 Final", "03-30 15:00 Late", "04-01 09:00 Team"]);
    }
  }
});

test("THISANDFUTURE moves the rest of a series, into the window too", () => {
  const later = override(`;RANGE=THISANDFUTURE${at("0201T0900")}`, `DTSTART${at("0205T1400")}|SUMMARY:Later`);
  const ended = override(`;RANGE=THISANDFUTURE${at("0329T0900")}`, "STATUS:CANCELLED");
  const single = override(at("0322T0900"), `DTSTART${at("0323T0800")}|SUMMARY:Once`);
  for (const order of orders([weekly, later, ended, single])) {
    assert.deepEqual(starts(read(feed(...order))), ["03-22 14:00 Later", "03-23 08:00 Once", "03-29 14:00 Later"]);
  }
  const afternoon = override(`;RANGE=THISANDFUTURE${at("0325T0900")}`, `DTSTART${at("0325T1400")}|SUMMARY:Pm`);
  assert.deepEqual(starts(read(feed(weekly, crowd, afternoon))), [teamDays[0], "03-25 14:00 Pm", "03-29 14:00 Pm", "04-01 14:00 Pm"]);
});

test("all-day series understand Exchange's UTC midnights", () => {
  const days = (lines) => starts(read(feed(event(`DTSTART;VALUE=DATE:20270322|${lines}`))));
  assert.deepEqual(days("RRULE:FREQ=DAILY;UNTIL=20270323T230000Z|EXDATE:20270322T230000Z"), ["03-22 00:00", "03-24 00:00"]);
  assert.deepEqual(days("RRULE:FREQ=DAILY;UNTIL=20270323T235959Z"), ["03-22 00:00", "03-23 00:00"]);
  assert.deepEqual(days("RRULE:FREQ=DAILY;UNTIL=20270323T000000Z"), ["03-22 00:00", "03-23 00:00"]);
});

test("zones come from the table or from a VTIMEZONE, before or after its events", () => {
  const zone = (tzid) =>
    `BEGIN:VTIMEZONE|TZID:${tzid}|` +
    "BEGIN:STANDARD|DTSTART:16010101T020000|TZOFFSETFROM:-0400|TZOFFSETTO:-0500|RRULE:FREQ=YEARLY;BYDAY=1SU;BYMONTH=11|END:STANDARD|" +
    "BEGIN:DAYLIGHT|DTSTART:16010101T020000|TZOFFSETFROM:-0500|TZOFFSETTO:-0400|RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3|END:DAYLIGHT|" +
    "END:VTIMEZONE";
  const series = (tzid) => event(`DTSTART;TZID=${tzid}:20200106T090000|RRULE:FREQ=WEEKLY`);
  const single = (tzid) => event(`DTSTART;TZID=${tzid}:20270327T090000`);
  for (const [defined, used] of [
    ["Custom", "Custom"],
    ["EST", "EST"],
    ["(UTC-05:00) A\\, B", '"(UTC-05:00) A, B"'],
    ["A 5:0", "A 5:0"],
  ]) {
    for (const order of orders([zone(defined), series(used), single(used)])) {
      assert.deepEqual(starts(read(feed(...order))), ["03-22 15:00", "03-27 15:00", "03-29 15:00"], used);
    }
  }
  for (const tzid of ["Tokyo Standard Time", "/mozilla.org/20050126_1/Asia/Tokyo", "Japan", '"GMT+09:00"']) {
    assert.deepEqual(starts(read(feed(single(tzid)))), ["03-27 01:00"], tzid);
  }
  const listed =
    "BEGIN:VTIMEZONE|TZID:L|BEGIN:STANDARD|DTSTART:19900101T000000|RDATE:20200101T000000|TZOFFSETFROM:+0100|TZOFFSETTO:+0330|" +
    "END:STANDARD|BEGIN:DAYLIGHT|DTSTART:20100101T000000|TZOFFSETFROM:+0330|TZOFFSETTO:+0100|END:DAYLIGHT|END:VTIMEZONE";
  assert.deepEqual(starts(read(feed(listed, single("L")))), ["03-27 06:30"]);
});

test("a bad event is skipped and counted", () => {
  const bad = [
    event("SUMMARY:No start"),
    event("DTSTART:tomorrow"),
    event("DTSTART:20270332"),
    event("DTSTART:20270323T-90000"),
    event("DTSTART;TZID=Nowhere:20270323T090000"),
    event("DTSTART:20270323T090000Z|DTEND:20270323T080000Z"),
    event("DTSTART:20270323|RRULE:FREQ=OFTEN"),
    event("DTSTART:20270323T090000Z|DURATION:1h"),
    "BEGIN:VEVENT|DTSTART:20270323|SUMMARY:Never closed",
    event(`DTSTART:20270323|RRULE:FREQ=YEARLY;BYYEARDAY=${"1,".repeat(300)}83`),
    event(`DTSTART:20270323|${"SUMMARY:again and again|".repeat(400)}UID:big`),
  ];
  for (const lines of bad) {
    const agenda = read(feed(lines, weekly, lines));
    assert.deepEqual([starts(agenda), agenda.skipped], [teamDays, 2], lines.slice(0, 80));
  }
});

test("what is not a whole calendar is named", () => {
  assert.throws(() => read("\n<!DOCTYPE html><html>Sign in</html>"), /a web page, not an iCalendar feed/);
  assert.throws(() => read('{"error":1}'), /JSON/);
  assert.throws(() => read(""), /empty/);
  const whole = feed(weekly);
  for (let length = 16; length < whole.length - 2; length += 9) assert.throws(() => read(whole.slice(0, length)), /cut short/);
  assert.deepEqual(read(feed()).events, []);
});

test("with a bound, the list is the start of the whole list and says where it stops", () => {
  const random = seeded(8);
  const two = (value) => String(value).padStart(2, "0");
  for (let round = 0; round < 10; round++) {
    const parts = Array.from({ length: 30 }, (_, index) => {
      const time = `T${two(random.below(24))}${two(index)}00Z`;
      const series = `UID:${index}|SUMMARY:${index}|DTSTART:202703${random.between(15, 31)}${time}`;
      const cancelled = event(`UID:${index}|RECURRENCE-ID:20270322${time}|STATUS:CANCELLED`);
      return [event(random.below(2) ? series : `${series}|RRULE:FREQ=DAILY`), crowd.slice(0, crowd.indexOf("|BEGIN", 200)), cancelled];
    })
      .flat()
      .map((part) => [random.fraction(), part])
      .sort((a, b) => a[0] - b[0])
      .map(([, part]) => part);
    const all = read(feed(...parts), { most: 1000 });
    const some = read(feed(...parts), { most: 6 });
    assert.ok(some.events.length >= 3);
    assert.deepEqual(some.events, all.events.slice(0, some.events.length));
    assert.ok(some.completeUntil <= all.events[some.events.length].start, local(some.completeUntil));
  }
});

test("more overrides than can be remembered shorten the list, and never bring back a cancelled event", () => {
  const hour = (index) => new Date(Date.UTC(2027, 2, 22, index)).toISOString().replace(/[-:]|\.000/g, "");
  const cancelled = Array.from({ length: 300 }, (_, index) => override(`:${hour(index + 2)}`, "STATUS:CANCELLED"));
  const agenda = read(feed(...cancelled, event(`UID:w|DTSTART:${hour(0)}|RRULE:FREQ=HOURLY`)));
  assert.deepEqual(starts(agenda), ["03-22 01:00", "03-22 02:00"]);
  assert.ok(agenda.completeUntil < Date.UTC(2027, 2, 22, 302));
});

test("a damaged feed gives a list or one of the reader's own sentences", () => {
  const random = seeded(9);
  const bytes = encodeUtf8(feed(weekly, override(at("0322T0900"), `DTSTART${at("0323T0900")}|DURATION:PT1H`)));
  for (let round = 0; round < 150; round++) {
    const damaged = bytes.map((byte) => (random.below(90) ? byte : random.pick([0, 10, 32, 34, 44, 57, 58, 59, 200, 255])));
    let agenda;
    try {
      agenda = read(damaged);
    } catch (error) {
      assert.match(error.message, /not an iCalendar feed|cut short/);
    }
    assert.ok((agenda?.events ?? []).every(({ start, end }) => start <= end));
  }
});
