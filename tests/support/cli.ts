import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../../tools/common/paths.js";

/** Runs the real command, and resolves to its status and output whether or not it failed. */
export function inkwake(parameters, options = {}) {
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      [join(root, "tools/bin/inkwake.js"), ...parameters],
      { maxBuffer: 1 << 26, ...options },
      (error, stdout, stderr) => resolve({ status: error ? error.code : 0, stdout, stderr }),
    );
  });
}

/** A folder that is removed when the tests end. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "inkwake-test-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
