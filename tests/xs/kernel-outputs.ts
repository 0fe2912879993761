// Prints what the kernels give on XS, for tests/node/xs.test.ts to hold against Node.
import { argument, print } from "../../sim/xs/native/process.js";
import { trials } from "../portable/kernels/trials.js";

for (const output of trials[argument(1)]()) print(`output ${output}`);
