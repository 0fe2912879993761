// Builds tests/portable and tests/xs into one app and runs each file on XS. ONLY=text picks files by name.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { root } from "../../tools/common/paths.js";
import { buildXsApp } from "../../tools/command/sdk/build.js";
import { whyNoXs } from "../../tools/command/sdk/locate.js";
import { hungMs } from "../support/patience.js";
import { outputsOf, trials } from "../portable/kernels/trials.js";

const sourcesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => join(folder, file.slice(0, -3)));
const sources = ["tests/portable", "tests/xs"].flatMap(sourcesIn);

const manifest = {
  include: [join(root, "tests/support/xs/manifest.json")],
  modules: Object.fromEntries(sources.map((path) => [`inkwake/${path}`, join(root, `${path}.ts`)])),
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

for (const [name, trial] of Object.entries(trials).filter(([name]) => `kernels/${name}`.includes(process.env.ONLY ?? ""))) {
  test(`XS and WebAssembly agree: kernels/${name}`, { skip: whyNoXs() }, async () => {
    const { host, library } = await buildXsApp("tests", manifest);
    const { stdout } = await promisify(execFile)(host, [library, "inkwake/tests/xs/kernel-outputs", name], {
      maxBuffer: 1 << 26,
      timeout: hungMs,
    });
    const onXs = Array.from(stdout.matchAll(/^output (.*)$/gm), ([, output]) => output);
    const onNode = outputsOf(trial);
    assert.equal(onXs.length, onNode.length, stdout.slice(-500));
    onNode.forEach((output, index) => assert.equal(onXs[index], output, `output ${index}`));
  });
}
