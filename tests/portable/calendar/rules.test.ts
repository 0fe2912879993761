import { utc } from "../../../content/calendar/zone.js";
import { assert, test } from "../../support/harness.js";
import { seeded } from "../../support/random.js";
import { event, feed, read } from "./feeds.js";

function occurrences(start, rule, options) {
  const agenda = read(feed(event(`DTSTART:${start}|RRULE:${rule}`)), { from: "1996-01-01", to: "2010-01-01", zone: utc, ...options });
  assert.equal(agenda.skipped, 0, rule);
  return agenda.events.map(({ start: at }) => new Date(at).toISOString().replace(/[-:]/g, "").slice(0, 15).replace("T090000", ""));
}

test("rules give the dates that RFC 5545's examples list", () => {
  const cases = [
    ["19970902", "DAILY;INTERVAL=10;COUNT=3", "19970902 19970912 19970922"],
    ["19970901", "WEEKLY;INTERVAL=2;UNTIL=19970917T090000Z;WKST=SU;BYDAY=MO,WE,FR", "19970901 19970903 19970905 19970915 19970917"],
    ["19970805", "WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=MO", "19970805 19970810 19970819 19970824"],
    ["19970805", "WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=SU", "19970805 19970817 19970819 19970831"],
    ["19970907", "MONTHLY;INTERVAL=2;COUNT=4;BYDAY=1SU,-1SU", "19970907 19970928 19971102 19971130"],
    ["19970928", "MONTHLY;BYMONTHDAY=-3;COUNT=3", "19970928 19971029 19971128"],
    ["20070115", "MONTHLY;BYMONTHDAY=15,30;COUNT=5", "20070115 20070130 20070215 20070315 20070330"],
    ["19970101", "YEARLY;INTERVAL=3;COUNT=5;BYYEARDAY=1,100,200", "19970101 19970410 19970719 20000101 20000409"],
    ["19970519", "YEARLY;BYDAY=20MO;COUNT=3", "19970519 19980518 19990517"],
    ["19970512", "YEARLY;BYWEEKNO=20;BYDAY=MO;COUNT=3", "19970512 19980511 19990517"],
    ["19961105", "YEARLY;INTERVAL=4;BYMONTH=11;BYDAY=TU;BYMONTHDAY=2,3,4,5,6,7,8", "19961105 20001107 20041102 20081104"],
    ["19970904", "MONTHLY;COUNT=3;BYDAY=TU,WE,TH;BYSETPOS=3", "19970904 19971007 19971106"],
    ["19970929", "MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-2;COUNT=3", "19970929 19971030 19971127"],
    ["19970902", "MINUTELY;INTERVAL=90;COUNT=3", "19970902 19970902T103000 19970902T120000"],
    ["19970902", "MINUTELY;INTERVAL=20;BYHOUR=9;COUNT=4", "19970902 19970902T092000 19970902T094000 19970903"],
    ["19970902", "DAILY;BYHOUR=9,16;BYMINUTE=0,40;COUNT=4", "19970902 19970902T094000 19970902T160000 19970902T164000"],
  ];
  for (const [day, rule, expected] of cases) assert.equal(occurrences(`${day}T090000`, `FREQ=${rule}`).join(" "), expected, rule);
});

test("dates that a month or year lacks are passed over, and a start off the rule counts", () => {
  assert.deepEqual(occurrences("20000229T090000", "FREQ=YEARLY"), ["20000229", "20040229", "20080229"]);
  assert.deepEqual(occurrences("20010131T090000", "freq=monthly;count=3;"), ["20010131", "20010331", "20010531"]);
  assert.deepEqual(occurrences("20010101T090000", "FREQ=WEEKLY;BYDAY=FR;COUNT=2"), ["20010101", "20010105"]);
  assert.deepEqual(occurrences("20010101T090000", "FREQ=DAILY;UNTIL=20010102"), ["20010101", "20010102"]);
  assert.deepEqual(occurrences("20010101T090000", "FREQ=DAILY;UNTIL=20001231"), []);
});

test("a window far from the start shows what a walk from the start finds there", () => {
  const random = seeded(11);
  const parts = ["BYDAY=MO,FR", "BYDAY=2TU", "BYMONTH=2,7", "BYMONTHDAY=5,28", "BYMONTHDAY=31", "BYHOUR=3,9", "BYSETPOS=-1", "WKST=SU"];
  let compared = 0;
  for (let round = 0; round < 80; round++) {
    const frequency = random.pick(["HOURLY", "DAILY", "WEEKLY", "MONTHLY", "YEARLY"]);
    const rule = `FREQ=${frequency};INTERVAL=${random.pick([1, 2, 5])};${random.pick(parts)};${random.pick(["", "COUNT=9", "COUNT=25"])}`;
    const start = `19970${random.between(1, 9)}1${random.below(10)}T090000`;
    const all = occurrences(start, rule, { most: 30 });
    const at = random.below(all.length);
    const from = `${all[at].slice(0, 4)}-${all[at].slice(4, 6)}-${all[at].slice(6, 8)}T${all[at].slice(9, 11) || "09"}:00:00Z`;
    assert.deepEqual(occurrences(start, rule, { most: 30 - at, from }), all.slice(at), `${start} ${rule} from ${from}`);
    compared += all.length - at;
  }
  assert.ok(compared > 500);
});

test("no rule runs without end", () => {
  const agendaOf = (rule) => read(feed(event(`DTSTART:19700101T000000Z|RRULE:${rule}`)), { most: 3 });
  const everySecond = agendaOf("FREQ=SECONDLY;COUNT=99999999999");
  assert.deepEqual([everySecond.events.length, everySecond.completeUntil], [3, Date.parse("2027-03-22T00:00:03Z")]);
  for (const rule of ["FREQ=SECONDLY;BYMONTH=2;BYMONTHDAY=30", "FREQ=YEARLY;INTERVAL=999999999;COUNT=5"]) {
    assert.deepEqual([agendaOf(rule).events, agendaOf(rule).skipped], [[], 0], rule);
  }
  for (const rule of ["FREQ=SECONDLY;INTERVAL=2;BYSECOND=1", "FREQ=MINUTELY;BYSETPOS=2;COUNT=5", "FREQ=DAILY;INTERVAL=0"]) {
    assert.equal(agendaOf(rule).skipped, 1, rule);
  }
});
