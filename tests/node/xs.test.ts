// Builds tests/portable and tests/xs into one app and runs each file on XS. ONLY=text picks files by name.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { root } from "../../tools/common/paths.js";
import { buildXsApp } from "../../tools/command/sdk/build.js";
import { whyNoXs } from "../../tools/command/sdk/locate.js";
import { hungMs } from "../support/patience.js";

const sourcesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => join(folder, file.slice(0, -3)));
const sources = ["tests/portable", "tests/xs"].flatMap(sourcesIn);

// The C kernels take their twins' module names, so each twin is linked under `twins/` for comparison.
const twins = ["base", "content", "drivers", "ui"].flatMap(sourcesIn).filter((path) => basename(dirname(path)) === "kernels");

const manifest = {
  include: [join(root, "tests/support/xs/manifest.json")],
  modules: Object.fromEntries([
    ...sources.map((path) => [`inkwake/${path}`, join(root, `${path}.ts`)]),
    ...twins.map((path) => [`inkwake/${path.replace("kernels/", "twins/")}`, join(root, `${path}.ts`)]),
  ]),
};

for (const path of sources.filter((name) => name.endsWith(".test") && name.includes(process.env.ONLY ?? ""))) {
  test(`on XS: ${path}`, { skip: whyNoXs() }, async (context) => {
    const { host, library } = await buildXsApp("tests", manifest);
    const { stdout } = await promisify(execFile)(host, [library, `inkwake/${path}`], { timeout: hungMs });
    const [loading, ...results] = stdout
      .split("\n")
      .filter((line) => line.startsWith('{"name"'))
      .map((line) => JSON.parse(line));
    assert.ifError(loading.error);
    assert.ok(results.length > 0, "the file holds no test");
    for (const { name, error } of results) await context.test(name, () => assert.ifError(error));
  });
}
