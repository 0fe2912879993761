import { findZone, toInstant, toLocal } from "../../content/calendar/zone.js";
import { nextOpening, nextSlot, parseDay, parseDuration, parseHours } from "../../wake/schedule/slots.js";
import { assert, test } from "../support/harness.js";
import { seeded } from "../support/random.js";

const berlin = findZone("Europe/Berlin");
const scheduleOf = (every, hours = "00:00-24:00", days = [0, 1, 2, 3, 4, 5, 6]) => ({
  everySeconds: parseDuration(every),
  ...parseHours(hours),
  days,
});
const minuteOf = (instant) => new Date(instant).toISOString().slice(5, 16);

function slots(schedule, from, count) {
  let instant = Date.parse(from);
  return Array.from({ length: count }, () => minuteOf((instant = nextSlot(schedule, berlin, instant))));
}

test("durations, hours and days are read, or refused with an example", () => {
  assert.deepEqual(["90s", "30m", "2h", "1d", "1h30m", " 1H 5min "].map(parseDuration), [90, 1800, 7200, 86_400, 5400, 3900]);
  for (const text of ["", "30", "0m", "-5m", "1.5h", "30m1h", "5ms", "soon"]) assert.throws(() => parseDuration(text), /such as "30m"/);
  assert.deepEqual(parseHours("8:30 \u2013 24:00"), { fromMinute: 510, toMinute: 1440 });
  for (const text of ["", "8-18", "24:00-08:00", "08:00-24:01", "08:60-09:00"]) assert.throws(() => parseHours(text), /"08:00-18:00"/);
  assert.deepEqual(["sun", "Monday", "THURS"].map(parseDay), [0, 1, 4]);
  assert.throws(() => parseDay("s"), /one of sun, mon/);
});

test("it sleeps through nights and weekends", () => {
  assert.deepEqual(slots(scheduleOf("2h", "08:00-18:00", [1, 2, 3, 4, 5]), "2027-01-08T13:00:00Z", 3), [
    "01-08T15:00",
    "01-11T07:00",
    "01-11T09:00",
  ]);
  assert.throws(() => nextSlot(scheduleOf("1h", "08:00-18:00", []), berlin, 0), /never wakes/);
});

test("hours that cross midnight belong to the day they start", () => {
  const fridayNight = scheduleOf("3h", "22:00-04:00", [5]);
  assert.deepEqual(slots(fridayNight, "2027-01-08T00:00:00Z", 3), ["01-08T21:00", "01-09T00:00", "01-15T21:00"]);
  const opening = (iso) => minuteOf(nextOpening(fridayNight, berlin, Date.parse(iso)));
  assert.equal(opening("2027-01-09T02:59:00Z"), "01-09T02:59");
  assert.equal(opening("2027-01-09T03:00:00Z"), "01-15T21:00");
  assert.equal(opening("2027-01-08T02:00:00Z"), "01-08T21:00");
});

test("a skipped slot moves without doubling another, and a repeated one fires once", () => {
  assert.deepEqual(slots(scheduleOf("1h"), "2027-03-27T23:30:00Z", 3), ["03-28T00:00", "03-28T01:00", "03-28T02:00"]);
  assert.deepEqual(slots(scheduleOf("1d", "02:30-03:00"), "2027-03-27T12:00:00Z", 2), ["03-28T01:30", "03-29T00:30"]);
  assert.deepEqual(slots(scheduleOf("1h"), "2027-10-30T23:30:00Z", 2), ["10-31T00:00", "10-31T02:00"]);
});

test("nextSlot equals a list of every slot, around clock changes of every kind", () => {
  const changes = [
    ["Europe/Berlin", "2027-03-28T01:00Z"],
    ["Europe/Berlin", "2027-10-31T01:00Z"],
    ["Australia/Lord_Howe", "2024-10-05T15:30Z"],
    ["America/Santiago", "2024-04-07T03:00Z"],
    ["America/Santiago", "2024-09-08T04:00Z"],
    ["Pacific/Apia", "2011-12-30T10:00Z"],
    ["Pacific/Kiritimati", "2027-01-01T00:00Z"],
    ["Pacific/Pago_Pago", "2027-01-01T00:00Z"],
  ].map(([name, iso]) => [findZone(name), Date.parse(iso)]);
  const random = seeded(6);
  for (let round = 0; round < 120; round++) {
    const [zone, change] = random.pick(changes);
    const schedule = {
      everySeconds: random.pick([1000, 1500, 1800, 2700, 3600, 7200, 86_400]),
      fromMinute: random.pick([0, 120, 150, random.below(1440)]),
      toMinute: random.pick([1440, 180, random.below(1441)]),
      days: [random.below(7), ...[0, 1, 2, 3, 4, 5, 6].filter(() => random.below(3) > 0)],
    };
    const { year, month, day } = toLocal(zone, change);
    const end = schedule.toMinute + (schedule.toMinute > schedule.fromMinute ? 0 : 1440);
    const all = [];
    for (let date = day - 5; date < day + 11; date++) {
      if (!schedule.days.includes(new Date(Date.UTC(year, month - 1, date)).getUTCDay())) continue;
      for (let second = schedule.fromMinute * 60; second < end * 60; second += schedule.everySeconds) {
        all.push(toInstant(zone, { year, month, day: date, second }));
      }
    }
    all.sort((a, b) => a - b);
    for (let probe = 0; probe < 12; probe++) {
      const after = change + random.between(-24, 24) * random.pick([300_000, 7_200_000]) - random.below(2);
      assert.equal(
        nextSlot(schedule, zone, after),
        all.find((slot) => slot > after),
        JSON.stringify([zone.name, schedule, after]),
      );
    }
  }
});
