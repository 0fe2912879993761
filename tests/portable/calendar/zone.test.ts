import { findZone, toInstant, toLocal, zoneNames } from "../../../content/calendar/zone.js";
import { assert, test } from "../../support/harness.js";

const hoursAt = (name, iso) => findZone(name).offsetAt(Date.parse(iso)) / 3_600_000;
const instantOf = (name, year, month, day, hour, minute) =>
  new Date(toInstant(findZone(name), { year, month, day, hour, minute })).toISOString();

test("zones are found by IANA name, link or Windows name, in any case", () => {
  assert.equal(findZone(" europe/BERLIN ").name, "Europe/Berlin");
  assert.equal(findZone("Europe/Kiev").name, "Europe/Kiev");
  assert.equal(findZone("w. europe standard time").name, "Europe/Berlin");
  assert.equal(findZone("Central Standard Time (Mexico)").name, "America/Mexico_City");
  assert.equal(findZone("utc").name, "UTC");
  assert.equal(hoursAt("etc/gmt+5", "2027-01-01T00:00:00Z"), -5);
  for (const name of ["", "Berlin", "Europe/Berli", "Europe/Berli.", "(", ".*", "Europe/Berlin=", "x".repeat(500)]) {
    assert.equal(findZone(name), undefined, name);
  }
  assert.ok(zoneNames().length > 550 && zoneNames().includes("Asia/Kolkata"));
});

test("offsets follow history, and the standing rule after it", () => {
  assert.equal(hoursAt("America/New_York", "2006-03-20T12:00:00Z"), -5);
  assert.equal(hoursAt("America/New_York", "2007-03-20T12:00:00Z"), -4);
  assert.equal(hoursAt("Europe/Berlin", "2051-03-26T00:59:59Z"), 1);
  assert.equal(hoursAt("Europe/Berlin", "2051-03-26T01:00:00Z"), 2);
  assert.equal(hoursAt("Australia/Lord_Howe", "2027-01-01T00:00:00Z"), 11);
  assert.equal(hoursAt("Australia/Lord_Howe", "2027-07-01T00:00:00Z"), 10.5);
  assert.equal(hoursAt("Europe/Dublin", "2027-01-01T00:00:00Z"), 0);
});

test("a skipped time moves on by the gap, and a repeated time is its first occurrence", () => {
  assert.equal(instantOf("America/New_York", 2007, 3, 11, 2, 30), "2007-03-11T07:30:00.000Z");
  assert.equal(instantOf("America/New_York", 2007, 11, 4, 1, 30), "2007-11-04T05:30:00.000Z");
  assert.equal(instantOf("America/New_York", 2007, 11, 4, 2, 0), "2007-11-04T07:00:00.000Z");
  assert.equal(instantOf("Pacific/Apia", 2011, 12, 30, 12, 0), "2011-12-30T22:00:00.000Z");
});

test("toLocal names every field", () => {
  assert.deepEqual(toLocal(findZone("Asia/Kathmandu"), Date.parse("2027-01-02T18:20:07Z")), {
    year: 2027,
    month: 1,
    day: 3,
    hour: 0,
    minute: 5,
    second: 7,
    weekday: 0,
  });
});
