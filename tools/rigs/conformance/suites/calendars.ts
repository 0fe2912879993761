import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CalendarReader } from "../../../../content/calendar/reader.js";
import { listingOf, readAgenda, type Listing, type Span } from "../../../command/subcommands/agenda.js";
import type { ConformanceSuite } from "../run.js";

const suite: ConformanceSuite = async (reference, checks) => {
  const folder = join(reference, "corpus/ical");
  for (const name of readdirSync(folder).filter((file) => file.endsWith(".ics"))) {
    await checks.check(`calendar ${name}`, () => {
      const file = join(folder, name);
      const expected = JSON.parse(readFileSync(file.replace(/\.ics$/, ".expected.json"), "utf8")) as Span & Listing;
      const { zone, events, warnings } = readAgenda(file, expected);
      assert.deepEqual(listingOf(events, zone).events, expected.events);
      assert.deepEqual(warnings, []);

      // Again within the device's own bounds, a few bytes at a time.
      const reader = new CalendarReader({ from: Date.parse(expected.from), to: Date.parse(expected.to), zone });
      const bytes = readFileSync(file);
      for (let at = 0; at < bytes.length; at += 7) reader.push(bytes.subarray(at, at + 7));
      const times = (list: typeof events): number[][] => list.map(({ start, end }) => [start, end]);
      assert.deepEqual(times(reader.end().events), times(events.slice(0, 24)));
    });
  }
};

export default suite;
