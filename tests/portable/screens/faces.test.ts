// What the weather, agenda, room and tasks screens show, as data.
import { encodeUtf8 } from "../../../base/kernels/text.js";
import { fetchTasks } from "../../../wake/screens/tasks/todoist.js";
import { fetchWeather } from "../../../wake/screens/weather/open-meteo.js";
import { agendaFace, endOf, longestText } from "../../../wake/screens/agenda/face.js";
import { bookingsOf, nextChange, roomFace } from "../../../wake/screens/agenda/room-face.js";
import { tasksFace } from "../../../wake/screens/tasks/face.js";
import { weatherFace } from "../../../wake/screens/weather/face.js";
import { assert, test } from "../../support/harness.js";
import { berlin, event, feed, read } from "../calendar/feeds.js";
import { fakeHttp } from "../services/fake-http.js";

const bytesOf = (value) => encodeUtf8(JSON.stringify(value)).length;

const midnight = Date.parse("2027-03-26T23:00:00Z") / 1000;
const forecast = (temperature) => ({
  timezone: "Europe/Berlin",
  utc_offset_seconds: 3600,
  current: {
    time: midnight + 90_000,
    temperature_2m: temperature,
    apparent_temperature: -3.6,
    weather_code: 0,
    is_day: 0,
    wind_speed_10m: 9.4,
    wind_direction_10m: 350,
  },
  hourly: { time: [midnight + 90_000, midnight + 93_600], temperature_2m: [temperature, null], precipitation_probability: [null, 42] },
  daily: { time: [midnight, midnight + 86_400], weather_code: [95, null], temperature_2m_max: [7.5, null], temperature_2m_min: [-0.2, 1] },
});
const weatherAt = async (temperature, options = {}) =>
  weatherFace(
    await fetchWeather(
      fakeHttp(() => ({ body: forecast(temperature) })),
      { latitude: 52, longitude: 13 },
    ),
    options,
  );

test("weather: figures are rounded, gaps stay gaps, and hours follow the place's clock change", async () => {
  assert.deepEqual(await weatherAt(-0.2, { title: "Berlin" }), {
    title: "Berlin",
    date: "Saturday 27 March",
    credit: "Open-Meteo.com",
    icon: "moon",
    temperature: 0,
    words: "Clear",
    facts: [
      ["wind", "Wind N", "9 km/h"],
      ["thermometer", "Feels like", "−4°"],
    ],
    hours: { times: ["01:00", "03:00"], temperatures: [0, null], rainChances: [null, 40] },
    days: [
      ["Today", "thunder", 8, 0, null],
      ["Sun", "thermometer", null, 1, null],
    ],
  });
  assert.deepEqual(await weatherAt(3.1), await weatherAt(2.9));
  assert.deepEqual((await weatherAt(3, { hour12: true })).hours.times, ["1am", "3am"]);
});

/** Times are days and hours of March 2027 in Berlin. The 22nd is a Monday. */
const timed = (from, to, summary, more = "") => event(`DTSTART:202703${from}00|DTEND:202703${to}00|SUMMARY:${summary}|${more}`);
const outlookAt = (time, more) => ({ now: Date.parse(`2027-03-${time}:00+01:00`), zone: berlin, days: 5, ...more });
const agendaOf = (outlook, events, most) =>
  read(feed(...events), { from: new Date(outlook.now).toISOString(), to: new Date(endOf(outlook)).toISOString(), most, longestText });

test("agenda: each event stands once, under the first of its days that is not past", () => {
  const outlook = outlookAt("22T09:30");
  const face = agendaFace(
    agendaOf(outlook, [
      "X-WR-CALNAME:Home",
      timed("22T0800", "22T0900", "Over"),
      timed("21T2200", "22T1000", "Night shift"),
      timed("22T0900", "22T1000", "Call", "LOCATION:Hall"),
      event("DTSTART:20270322|SUMMARY:Bins"),
      event("DTSTART:20270320|DTEND:20270325|SUMMARY:Fair|LOCATION:Köln"),
      timed("22T2200", "23T0000", "Film"),
      timed("23T1200", "23T1200", ""),
      timed("24T2300", "25T0100", "Train"),
      timed("27T0900", "27T1000", "Too far"),
      event("DTSTART:soon"),
    ]),
    outlook,
  );
  assert.deepEqual(face.rows, [
    [0, "All day", "", "Fair", "Until Wed · Köln", false],
    [0, "All day", "", "Bins", "", false],
    [0, "Now", "10:00", "Night shift", "", true],
    [0, "09:00", "10:00", "Call", "Hall", true],
    [0, "22:00", "00:00", "Film", "", false],
    [1, "12:00", "", "No title", "", false],
    [2, "23:00", "", "Train", "Until Thu 01:00", false],
  ]);
  assert.deepEqual(face.dayNames, { 0: ["Today", "22 Mar"], 1: ["Tomorrow", "23 Mar"], 2: ["Wednesday", "24 Mar"] });
  assert.deepEqual(
    [face.title, face.weekday, face.date, face.hasMore, face.note],
    ["Home", "Monday", "22 March", false, "1 event unreadable"],
  );
});

test("agenda: the month begins in the right column", () => {
  const monthWith = (firstDay) => agendaFace(read(feed()), outlookAt("22T09:30", { firstDay })).month;
  assert.deepEqual(monthWith(undefined), { initials: "MTWTFSS", firstColumn: 0, length: 31, today: 22 });
  assert.deepEqual(monthWith(0), { initials: "SMTWTFS", firstColumn: 1, length: 31, today: 22 });
});

test("agenda and room: the longest calendar fits a screen's memory, and owns up to what it leaves out", () => {
  for (const length of [1, 12, 99]) {
    const outlook = outlookAt("01T08:00", { days: 31, title: "ж".repeat(99) });
    const words = "ж".repeat(length);
    const agenda = agendaOf(outlook, [
      timed("01T0900", "01T1000", words, `LOCATION:${words}|ORGANIZER;CN=${words}:mailto:a@b.c|RRULE:FREQ=DAILY`),
    ]);
    const [face, bookings] = [agendaFace(agenda, outlook), bookingsOf(agenda, outlook)];
    assert.ok(
      bytesOf(face) <= 2450 && bytesOf(bookings) <= 2400 && face.rows.length >= 6,
      `${bytesOf(face)} and ${bytesOf(bookings)} bytes`,
    );
    assert.ok(face.hasMore && bookings.completeUntil < endOf(outlook));
  }
});

const day = [
  timed("22T1000", "22T1100", "Plan", "ORGANIZER;CN=Design:mailto:d@example.org"),
  timed("22T1100", "22T1300", "Salaries", "CLASS:PRIVATE|ORGANIZER:mailto:hr@example.org"),
  timed("22T1300", "22T1400", "Maybe", "TRANSP:TRANSPARENT"),
  timed("22T1500", "22T1600", ""),
  timed("23T2200", "24T0200", "Rollout"),
];
function signAt(time, events = day, most = 24) {
  const outlook = outlookAt(time);
  const bookings = bookingsOf(agendaOf(outlook, events, most), outlook);
  return { ...roomFace(bookings, outlook), changesAt: new Date(nextChange(bookings, outlook) + 3_600_000).toISOString().slice(8, 16) };
}

test("room: busy through bookings with no break, and due again at each start, end and midnight", () => {
  const said = (time) => {
    const { isBusy, until, changesAt } = signAt(time);
    return `${isBusy ? "Busy" : "Free"} ${until}, ${changesAt}`;
  };
  assert.deepEqual(["22T09:00", "22T10:00", "22T11:00", "22T13:00", "22T16:00", "23T23:00"].map(said), [
    "Free until 10:00, 22T10:00",
    "Busy until 13:00, 22T11:00",
    "Busy until 13:00, 22T13:00",
    "Free until 15:00, 22T15:00",
    "Free for the rest of the day, 23T00:00",
    "Busy until tomorrow 02:00, 24T00:00",
  ]);
  assert.equal(signAt("22T10:00", day, 1).until, "until 11:00 or later");
});

test("room: it says who is next, but nothing of a private meeting", () => {
  const { current, next } = signAt("22T10:30");
  assert.deepEqual(
    [current, ...next],
    [
      ["", "10:00", "11:00", "Plan", "Design"],
      ["", "11:00", "13:00", "Private", ""],
      ["", "15:00", "16:00", "Booked", ""],
      ["Tomorrow", "22:00", "02:00", "Rollout", ""],
    ],
  );
  const allDay = [event("DTSTART:20270322|SUMMARY:Exams"), event("DTSTART:20270324|SUMMARY:Fair")];
  const {
    until,
    current: exams,
    next: [fair],
  } = signAt("22T10:30", allDay);
  assert.deepEqual([until, exams, fair], ["for the rest of the day", ["", "All day", "", "Exams", ""], ["Wed", "All day", "", "Fair", ""]]);
});

async function tasksAt(time, results) {
  const list = await fetchTasks(
    fakeHttp(() => ({ body: { results, next_cursor: null } })),
    { token: "t", zone: berlin },
  );
  return tasksFace(list, { ...outlookAt(time), title: "Today" });
}
const task = (id, date, more) => ({ id, content: id, due: date && { date, ...more } });

test("tasks: overdue by the day or by the minute, with headings and recurring tasks told apart", async () => {
  const { rows, note } = await tasksAt("22T09:30", [
    task("old", "2027-02-01T08:00:00"),
    task("missed", "2027-03-21", { is_recurring: true }),
    task("early", "2027-03-22T09:00:00"),
    task("late", "2027-03-22T09:00:00Z"),
    { ...task("urgent", "2027-03-22"), priority: 4 },
    task("next", "2027-03-23T07:15:00"),
    task("* Shop", null),
  ]);
  assert.deepEqual(rows, [
    ["old", "1 Feb", true, 1, "old", null],
    ["missed", "Yesterday", true, 1, "missed", Date.parse("2027-03-20T23:00:00Z")],
    ["early", "09:00", true, 1, "early", null],
    ["late", "10:00", false, 1, "late", null],
    ["urgent", "", false, 4, "urgent", null],
    ["next", "Tomorrow 07:15", false, 1, "next", null],
    ["Shop", "", false, 0, "* Shop", null],
  ]);
  assert.equal(note, "");
});

test("tasks: the longest list fits a screen's memory with every row ticked, and counts the rest", async () => {
  for (const length of [1, 14, 500]) {
    const face = await tasksAt(
      "22T09:30",
      Array.from({ length: 40 }, (_, index) => ({
        ...task(String(index).padStart(16, "0"), "2027-03-21", { is_recurring: true }),
        content: "ж".repeat(length),
      })),
    );
    const ticks = Object.fromEntries(face.rows.map((_, index) => [index, "unsure"]));
    assert.ok(bytesOf({ face, ticks, page: 10 }) <= 2560 && face.rows.length >= 6, `${bytesOf({ face, ticks })} bytes`);
    assert.equal(face.note, `First ${face.rows.length} of 40`);
  }
});
