import type { Command } from "commander";
import { toLocal } from "../../../content/calendar/zone.js";
import { dayNames, nextSlot } from "../../../wake/schedule/slots.js";
import { checkSettings, readSettingsJson } from "../inputs/settings-file.js";
import { instant, wholeNumber } from "../../common/usage.js";

export default function describe(command: Command): void {
  command
    .description("List the next wake times of a settings file")
    .requiredOption("--settings <file>", "the device's settings")
    .option("--from <iso>", "list the wakes after this time (default: now)")
    .option("--count <n>", "how many", "10")
    .option("--json", "print an array of ISO times in UTC")
    .addHelpText("after", "\nExample:\n  inkwake schedule --settings settings.json --from 2027-03-27T00:00:00Z --count 20")
    .action((options: { settings: string; from?: string; count: string; json?: boolean }) => {
      // A file may be tried for its schedule before it has any screen.
      const json = readSettingsJson(options.settings);
      const hasScreens = json.screens !== undefined && JSON.stringify(json.screens) !== "[]";
      const { schedule, zone } = checkSettings(hasScreens ? json : { ...json, screens: [{ type: "clock" }] }, options.settings);
      let time = options.from === undefined ? Date.now() : instant("--from", options.from);
      const slots = Array.from(
        { length: wholeNumber("--count", options.count, 1, 1_000_000) },
        () => (time = nextSlot(schedule, zone, time)),
      );
      const iso = (slot: number): string => new Date(slot).toISOString().replace(".000Z", "Z");
      const local = (slot: number): string =>
        `${dayNames[toLocal(zone, slot).weekday]} ${iso(slot + zone.offsetAt(slot)).slice(11, 19)} ${zone.name}`;
      console.log(options.json ? JSON.stringify(slots.map(iso), null, 2) : slots.map((slot) => `${iso(slot)}  ${local(slot)}`).join("\n"));
    });
}
