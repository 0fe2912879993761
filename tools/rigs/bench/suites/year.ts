// A seeded year of faults on the default panel, at the default schedule.
import { formatTable } from "../../../common/table.js";
import type { BenchSuite } from "../run.js";
import { yearOfFaults } from "../unattended/year.js";

const suite: BenchSuite = async () => {
  const { wakes, troubles, cases, tenYearErases, broken } = await yearOfFaults("gdew027w3", "30m", 2027);
  console.log(formatTable([["Fault", "Wakes"], ...Object.entries(troubles).sort(), ["All wakes", wakes]]));
  console.log(`\n${formatTable([["Hard case", "Wakes"], ...Object.entries(cases).sort()])}`);
  console.log(`\nBroken promises: ${broken.length}.`);
  console.log(
    `The most worn flash sector, at one such wake a minute for ten years: ${tenYearErases.toLocaleString("en-US")} erases of 100,000.`,
  );
  return tenYearErases < 100_000 ? broken : [...broken, "flash wear is over its budget"];
};

export default suite;
