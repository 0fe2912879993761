// The package as `npm pack` makes it, unpacked outside the checkout beside only the dependencies that it declares.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync, statSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { before, test } from "node:test";
import { root } from "../../../tools/common/paths.js";
import { writePng } from "../../../tools/common/png.js";
import { scratchFolder } from "../../support/cli.js";
import { testCard } from "../../support/pictures.js";

const project = scratchFolder();
const installed = join(project, "node_modules/inkwake");
const { dependencies, exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const filesIn = (folder) => readdirSync(folder, { recursive: true }).sort();
const datesIn = (folder) => filesIn(folder).map((path) => [path, statSync(join(folder, path)).mtimeMs]);

before(() => {
  const tarball = execFileSync("npm", ["pack", "--silent", "--pack-destination", project], { cwd: root, encoding: "utf8" }).trim();
  execFileSync("tar", ["-xzf", tarball], { cwd: project });
  for (const name of Object.keys(dependencies)) {
    mkdirSync(dirname(join(project, "node_modules", name)), { recursive: true });
    symlinkSync(join(root, "node_modules", name), join(project, "node_modules", name));
  }
  renameSync(join(project, "package"), installed);
});

test("the packed command shows a picture, loads every subcommand, and writes nothing in its own folder", () => {
  const run = (...parameters) => execFileSync(process.execPath, [join(installed, "tools/bin/inkwake.js"), ...parameters], { cwd: project });
  const untouched = datesIn(installed);
  writePng(join(project, "card.png"), testCard({ width: 176, height: 264 }));
  run("sim", "--engine", "node", "--picture", "card.png", "--out", "glass.png");
  assert.deepEqual(readFileSync(join(project, "glass.png")), readFileSync(join(project, "card.png")));
  assert.match(run("--help").toString(), /\bnew\b[^]*\bserve\b/);
  assert.deepEqual(datesIn(installed), untouched);
});

test("the package holds its exports, its licences, and every file that a manifest names", () => {
  const files = filesIn(installed);
  const named = files
    .filter((path) => path.endsWith(".json") && !/^(examples|tools\/command\/templates)\/|tsconfig|^package/.test(path))
    .flatMap((path) =>
      Array.from(readFileSync(join(installed, path), "utf8").matchAll(/"(\.\.?\/[^"$]*)"/g), ([, target]) => join(dirname(path), target)),
    );
  const listed = Array.from(readFileSync(join(installed, "THIRD-PARTY.md"), "utf8").matchAll(/\]\((?!http)([^)#]+)/g), ([, path]) => path);
  const isThere = (path) =>
    existsSync(join(installed, path)) || files.some((file) => file.startsWith(path.endsWith("*") ? path.slice(0, -1) : `${path}.`));
  assert.deepEqual(
    [...named, ...listed, ...Object.values(exports), "LICENSE"].filter((path) => !isThere(path)),
    [],
  );
  assert.deepEqual(
    files.filter((path) => /licen[cs]e/i.test(path) && path !== "LICENSE" && !listed.includes(path)),
    [],
    "not in THIRD-PARTY.md",
  );
  assert.deepEqual(
    files.filter((path) => /^(tests|out|node_modules)\b|package-lock/.test(path)),
    [],
  );
});

test("the lock file names no registry", () => {
  assert.doesNotMatch(readFileSync(join(root, "package-lock.json"), "utf8"), /"resolved"/);
});
