import assert from "node:assert/strict";
import { execFile, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { useFolder } from "../../../tools/command/sdk/cache.js";
import { scratchFolder } from "../../support/cli.js";

function age(folder, days) {
  const then = new Date(Date.now() - days * 86_400_000);
  utimesSync(join(folder, "used"), then, then);
}

test("builds go when their source has, or after a month, and other folders stay", () => {
  const [cache, source] = [scratchFolder(), scratchFolder()];
  mkdirSync(join(cache, "not-ours"));
  useFolder(cache, "orphan", source);
  age(useFolder(cache, "last-week", cache), 7);
  age(useFolder(cache, "last-year", cache), 365);
  rmSync(source, { recursive: true });
  useFolder(cache, "today", cache);
  assert.deepEqual(readdirSync(cache).sort(), ["last-week", "not-ours", "today"]);
});

test("only the two dozen newest builds outlast the day", () => {
  const cache = scratchFolder();
  const folders = Array.from({ length: 30 }, (_, index) => useFolder(cache, `build-${index}`, cache));
  assert.equal(readdirSync(cache).length, 30);
  folders.forEach((folder, index) => age(folder, 2 + index / 10));
  useFolder(cache, "build-0", cache);
  assert.deepEqual(
    readdirSync(cache)
      .map((name) => Number(name.slice(6)))
      .sort((a, b) => a - b),
    [...Array(24).keys()],
  );
});

test("processes take a lock in turn, even one that a dead process left", async () => {
  const folder = scratchFolder();
  const [lock, log] = [join(folder, "lock"), join(folder, "log")];
  writeFileSync(lock, String(spawnSync("true").pid));
  const script = `
    import { appendFileSync } from "node:fs";
    import { setTimeout } from "node:timers/promises";
    const [module, lock, log] = process.argv.slice(1);
    await (await import(module)).withLock(lock, async () => {
      appendFileSync(log, "(");
      await setTimeout(60);
      appendFileSync(log, ")");
    });`;
  const module = new URL("../../../tools/bin/lock.js", import.meta.url).href;
  await Promise.all(
    [1, 2, 3, 4].map(() => promisify(execFile)(process.execPath, ["--input-type=module", "-e", script, module, lock, log])),
  );
  assert.deepEqual([readFileSync(log, "utf8"), readdirSync(folder)], ["()()()()", ["log"]]);
});
