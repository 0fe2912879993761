// Runs the one test module named on the command line, and prints a line of JSON for each test.
import { argument, exit, print } from "../../../sim/xs/native/process.js";
import { tests } from "../harness.js";

async function attempt(name, body) {
  try {
    await body();
    print(JSON.stringify({ name }));
  } catch (error) {
    print(JSON.stringify({ name, error: `${error}\n${error?.stack ?? ""}` }));
  }
}

export default async function () {
  await attempt("loads", () => import(argument(0)));
  for (const { name, body } of tests) await attempt(name, body);
  exit(0);
}
