import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout } from "node:timers/promises";

/**
 * @param {string} path
 * @returns {boolean}
 */
function isAbandoned(path) {
  try {
    const owner = Number(readFileSync(path, "utf8"));
    // An empty file is a lock still being written.
    if (!owner) return Date.now() - statSync(path).mtimeMs > 10_000;
    process.kill(owner, 0);
    return false;
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code === "ESRCH";
  }
}

/**
 * @param {string} path
 * @returns {boolean} False when the file was there already.
 */
function create(path) {
  try {
    writeFileSync(path, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EEXIST") throw error;
    return false;
  }
}

/**
 * One waiter at a time, or the second would remove the lock that the first has just taken.
 * @param {string} path
 * @returns {void}
 */
function removeIfAbandoned(path) {
  const turn = `${path}.turn`;
  if (!isAbandoned(path)) return;
  if (create(turn)) {
    if (isAbandoned(path)) rmSync(path, { force: true });
    rmSync(turn, { force: true });
  } else if (isAbandoned(turn)) rmSync(turn, { force: true });
}

/**
 * Runs `work` while no other process holds the lock file at `path`.
 * @template T
 * @param {string} path
 * @param {() => T | Promise<T>} work
 * @returns {Promise<T>}
 */
export async function withLock(path, work) {
  mkdirSync(dirname(path), { recursive: true });
  while (!create(path)) {
    removeIfAbandoned(path);
    await setTimeout(50);
  }
  try {
    return await work();
  } finally {
    rmSync(path, { force: true });
  }
}
