// The type checker must hold drivers/hardware.ts to the SDK's classes. One unresolved name in their typings would let anything through.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { findSdk } from "../../../tools/command/sdk/locate.js";
import { root } from "../../../tools/common/paths.js";

const sdk = findSdk();
const skip = sdk ? undefined : "The Moddable SDK is not installed.";
const hardware = join(root, "drivers/hardware.ts");
const users = ["drivers/esp32/board.ts", "drivers/esp32/spi/spi.ts"].map((path) => join(root, path));
const declarations = ["xs", "esp32", "io-gaps"].map((name) => join(root, `types/${name}.d.ts`));
const { options } = ts.parseJsonConfigFileContent(ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile).config, ts.sys, root);
const parsed = new Map<string, ts.SourceFile>();

type Edit = (path: string, text: string) => string;

/** What the checker finds wrong where the SDK's classes are handed to the drivers, with each file as `edit` leaves it. */
function complaints(edit: Edit): string {
  const host = ts.createCompilerHost(options);
  host.getSourceFile = (path, version) => {
    const text = edit(join(path), readFileSync(path, "utf8"));
    if (parsed.get(path)?.text !== text) parsed.set(path, ts.createSourceFile(path, text, version));
    return parsed.get(path);
  };
  const program = ts.createProgram([...users, ...declarations], { ...options, types: [], incremental: false }, host);
  const found = users.flatMap((path) => program.getSemanticDiagnostics(program.getSourceFile(path)));
  return ts.formatDiagnostics(found, host);
}

/** Replaces `from` in one of the interfaces. */
function changing(name: string, from: string, to: string): Edit {
  return (path, text) => {
    if (path !== hardware) return text;
    const start = text.indexOf(`interface ${name} {`);
    return text.slice(0, start) + text.slice(start).replace(from, to);
  };
}

const unchanged: Edit = (_, text) => text;

test("the SDK's classes fit the drivers' interfaces, and would not fit wrong ones", () => {
  assert.equal(complaints(unchanged), "");
  for (const [name, from, to, complaint] of [
    ["Digital", "close:", "release:", /'release' is missing/],
    ["Digital", "(level: Level)", "(level: number)", /'number' is not assignable to type '0 \| 1'/],
    ["DigitalClass", "Rising", "Both", /'Both' is missing/],
    ["DigitalOptions", "pin: number", "pin: number | string", /property 'pin' are incompatible/],
    ["SpiOptions", "port?: number", "port?: number | string", /property 'port' are incompatible/],
    ["Spi", "flush:", "drain:", /'drain' is missing/],
    ["I2cOptions", "hz:", "hz?:", /property 'hz' are incompatible/],
    ["I2c", "(bytes: Uint8Array", "(bytes: number[]", /'number\[\]' is not assignable to type 'Buffer'/],
  ] as const) {
    assert.match(complaints(changing(name, from, to)), complaint, `${name} with ${to}`);
  }
});

test("they also fit by the installed SDK's own typings, which are newer than those on npm", { skip }, () => {
  const installed: Edit = (path, text) => {
    // These do say what a mode is.
    if (path === hardware) return text.replace("PinMode = unknown", "PinMode = number");
    const isPublished = path.includes(join("@moddable", "typings"));
    const folder = path.includes("embedded_io") ? "typings/embedded_io" : basename(path) === "xs.d.ts" ? "xs/includes" : undefined;
    return isPublished && folder ? readFileSync(join(sdk!.path, folder, basename(path)), "utf8") : text;
  };
  assert.equal(complaints(installed), "");
  const wrong = changing("DigitalOptions", "initialValue?: Level", "initialValue?: boolean");
  assert.match(
    complaints((path, text) => wrong(path, installed(path, text))),
    /property 'initialValue' are incompatible/,
  );
});

test("the SDK's source has the methods that types/io-gaps.d.ts adds to its typings", { skip }, () => {
  for (const path of ["i2c/_i2c.js", "spi/spi.js"])
    assert.match(readFileSync(join(sdk!.path, "modules/io", path), "utf8"), /^\s*close\(\)/m);
});
