// What is derived from the panel records stays true to them. UPDATE=1 rewrites the table in docs/panels.md.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { panels } from "../../drivers/panels/index.js";
import { markdownTable } from "../../tools/panel-facts.js";
import { root } from "../../tools/paths.js";
import { findSdk, whyNoXs } from "../../tools/sdk/locate.js";
import { inkwake, scratchFolder } from "../support/cli.js";

const read = (path) => readFileSync(join(root, path), "utf8");
const namesIn = (folder, ending) =>
  readdirSync(join(root, folder)).filter((name) => name.endsWith(ending)).map((name) => name.slice(0, -ending.length)).sort();

/** The controller and record modules that a module needs at run time. */
function driverImports(path, found = new Set()) {
  for (const [, target] of read(`${path}.ts`).matchAll(/^import (?!type)[^;]*? from "(\.[^"]+)\.js"/gm)) {
    const imported = join(dirname(path), target);
    if (/^drivers\/(controllers|panels)\//.test(imported) && !found.has(imported)) driverImports(imported, found.add(imported));
  }
  return found;
}

test("each record is listed under its file's name, and has a variant", () => {
  const ids = panels.map(({ id }) => id).sort();
  assert.deepEqual(namesIn("drivers/panels", ".ts").filter((name) => name !== "index" && !name.endsWith(".d")), ids);
  assert.deepEqual(namesIn("variants/panels", ".json"), ids);
  for (const { id, inks, modes } of panels) assert.ok(inks.kind === "grey" || !modes.partial, `${id} has a colour, and partial`);
});

test("each variant maps its record and exactly the one controller that it needs", () => {
  for (const { id, inks } of panels) {
    const { config, modules } = JSON.parse(read(`variants/panels/${id}.json`));
    const needed = [...driverImports(`drivers/panels/${id}`)];
    assert.deepEqual(modules, {
      ...Object.fromEntries(needed.map((path) => [`inkwake/${path}`, `../../${path}`])),
      "inkwake/drivers/panels/chosen": `../../drivers/panels/${id}`,
    }, id);
    assert.equal(needed.filter((path) => /return definePanel\(/.test(read(`${path}.ts`))).length, 1, id);
    assert.equal(config.format, inks.kind === "grey" ? "Gray256" : "RGB565LE", id);
  }
});

test("the table in docs/panels.md is current", () => {
  const page = read("docs/panels.md");
  const current = page.replace(/(?<=<!-- panels -->\n)[^]*(?=<!-- \/panels -->)/, () => `${markdownTable(panels)}\n`);
  if (process.env.UPDATE) writeFileSync(join(root, "docs/panels.md"), current);
  assert.ok(read("docs/panels.md").includes(markdownTable(panels)), "Run this test with UPDATE=1 to rewrite the table.");
});

test("`inkwake panels --json` gives sizes, inks and modes", async () => {
  const { status, stdout } = await inkwake(["panels", "--json"]);
  const listed = new Map(JSON.parse(stdout).map((panel) => [panel.id, panel]));
  assert.deepEqual([status, listed.size], [0, panels.length]);
  const { controller, width, height, inks, modes } = listed.get("gdew027w3");
  assert.deepEqual([controller, width, height, inks, modes], ["IL91874", 176, 264, ["#000000", "#ffffff"], ["full", "partial", "grey"]]);
  assert.deepEqual(listed.get("plasticlogic-031").inks, ["#000000", "#555555", "#aaaaaa", "#ffffff"]);
  assert.deepEqual(listed.get("it8951-097").modes, ["full", "partial", "grey"]);
  assert.deepEqual(listed.get("gdew075z08").modes, ["full"]);
});

test("mcconfig resolves each variant to its own controller alone", { skip: whyNoXs() }, async () => {
  const { env } = findSdk();
  const out = scratchFolder();
  await Promise.all([0, 1].map(async (half) => {
    for (const { id } of panels.filter((_, index) => index % 2 === half)) {
      const folder = join(out, id);
      mkdirSync(folder);
      await promisify(execFile)("mcconfig", [join(root, `variants/panels/${id}.json`), "-p", "lin", "-t", "build", "-o", folder], { env });
      const makefile = readdirSync(folder, { recursive: true }).find((path) => path.endsWith("/makefile"));
      const linked = readFileSync(join(folder, makefile), "utf8").match(/(?<=inkwake\/)drivers\/(controllers|panels)\/[\w/-]+(?=\.xsb)/g);
      assert.deepEqual([...new Set(linked)].sort(), [...driverImports(`drivers/panels/${id}`), "drivers/panels/chosen"].sort(), id);
    }
  }));
});
