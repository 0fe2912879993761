// Plain JavaScript, like all of this folder: it runs before anything that can load TypeScript is installed.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { withLock } from "./lock.js";

const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * Installs the dependencies of a fresh clone. An installed package has no lock file and is left alone.
 * @returns {Promise<void>}
 */
export async function ensureDependencies() {
  const isReady = () => !existsSync(join(root, "package-lock.json")) || existsSync(join(root, "node_modules/.package-lock.json"));
  if (isReady()) return;
  await withLock(join(root, "out/install.lock"), () => {
    if (isReady()) return;
    console.error("Installing dependencies with npm ci...");
    const { status } = spawnSync("npm ci --include=dev --no-audit --no-fund --loglevel=error", {
      cwd: root,
      shell: true,
      stdio: ["ignore", 2, 2],
    });
    if (status === 0) return;
    console.error("inkwake: npm ci failed, so nothing can run. Its message is above.");
    process.exit(1);
  });
}
