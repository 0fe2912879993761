import { assert, test } from "../support/harness.js";
import { Jobs } from "../../base/jobs.js";

test("jobs run in order and one at a time, past a failure, with those that a listener adds", async () => {
  const log = [];
  const job = (name) => async () => {
    log.push(`${name} began`);
    await Promise.resolve();
    if (name === "a") throw new Error("a failed");
    log.push(`${name} ended`);
  };
  const late = [job("c")];
  const jobs = new Jobs(
    (error) => log.push(error.message),
    () => !jobs.isBusy && late.length > 0 && jobs.add(late.pop()),
  );
  jobs.add(job("a"));
  jobs.add(job("b"));
  assert.deepEqual([log, jobs.isBusy], [[], true]);
  await jobs.work;
  assert.deepEqual([log, jobs.isBusy], [["a began", "a failed", "b began", "b ended", "c began", "c ended"], false]);
  jobs.add(job("d"));
  await jobs.work;
  assert.equal(log.at(-1), "d ended");
});
