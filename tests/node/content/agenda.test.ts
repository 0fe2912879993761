import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readAgenda } from "../../../tools/command/subcommands/agenda.js";
import { UsageError } from "../../../tools/common/usage.js";
import { event, feed } from "../../portable/calendar/feeds.js";
import { inkwake, scratchFolder } from "../../support/cli.js";

const file = join(scratchFolder(), "work.ics");
writeFileSync(
  file,
  feed(event("DTSTART:20270104T090000|DURATION:PT1H|SUMMARY:Call"), event("DTSTART:20270105|SUMMARY:Off"), event("UID:bad")),
);
const span = { from: "2027-01-04", to: "2027-01-11", zone: "Europe/Berlin" };

test("agenda --json prints the events alone, and warns of skipped ones on standard error", async () => {
  const { status, stdout, stderr } = await inkwake(["agenda", file, "--from", span.from, "--to", span.to, "--zone", span.zone, "--json"]);
  assert.deepEqual(
    [status, JSON.parse(stdout)],
    [
      0,
      {
        events: [
          { start: "2027-01-04T08:00:00Z", end: "2027-01-04T09:00:00Z", allDay: false, summary: "Call" },
          { start: "2027-01-05", end: "2027-01-06", allDay: true, summary: "Off" },
        ],
      },
    ],
  );
  assert.match(stderr, /Skipped 1 event /);
});

test("a wrong zone or window is a wrong call", () => {
  const refuses = (change, pattern) =>
    assert.throws(
      () => readAgenda(file, { ...span, ...change }),
      (error) => error instanceof UsageError && pattern.test(error.message),
    );
  refuses({ zone: "Berlin" }, /Did you mean "Europe\/Berlin"/);
  refuses({ to: span.from }, /--to must be later/);
});
