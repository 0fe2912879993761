// npm run screens -- [NAME...] [--write] [--panel ID]... [--every-size] [--touch]
//
// NAME is a sample or a screen type; with none, all. Each sample is checked for clipping and overlap at every size of panel, and
// its sheet is left in out/screens/ to look at. --write makes that sheet the golden. --panel (ID or ID+grey) and --every-size
// choose other panels for the sheet, and --touch gives them all a touch layer.
import { join } from "node:path";
import { parseArgs } from "node:util";
import { messageOf } from "../../../base/errors.js";
import { root } from "../../common/paths.js";
import { choose, UsageError } from "../../common/usage.js";
import { writeInkPng } from "./contact-sheet.js";
import {
  everySize,
  faultsOf,
  goldenGlasses,
  goldenPath,
  inspect,
  picturePoses,
  piuSamples,
  pixelsOffGolden,
  sheetOf,
  type Sample,
} from "./goldens.js";
import { shoot } from "./studio.js";

const sheetPath = (name: string): string => join(root, "out/screens", `${name}.png`);

function chosen(names: readonly string[]): [string, Sample][] {
  const samples = [...piuSamples()];
  const known = samples.flatMap(([name, { type }]) => [name, String(type)]);
  const wanted = names.map((name) => choose("sample or screen type", name, known));
  return samples.filter(([name, { type }]) => wanted.length === 0 || wanted.includes(name) || wanted.includes(String(type)));
}

async function check(name: string, sample: Sample, writes: boolean | undefined): Promise<string[]> {
  const { sheet, faults, mostHeapBytes } = await inspect(sample);
  const isGolden = pixelsOffGolden(name, sheet) === 0;
  writeInkPng(sheetPath(name), sheet);
  if (writes && !isGolden) writeInkPng(goldenPath(name), sheet);
  const verdict = isGolden ? "matches its golden" : writes ? "golden written" : "DIFFERS from its golden";
  console.log(`${sheetPath(name)}: ${verdict}, ${faults.length} faults, at most ${mostHeapBytes} bytes of heap`);
  if (!isGolden && !writes) process.exitCode = 1;
  return faults;
}

async function look(name: string, sample: Sample, glasses: readonly string[], canTouch: boolean | undefined): Promise<string[]> {
  const shots = await shoot(picturePoses(sample, glasses, canTouch));
  writeInkPng(sheetPath(name), sheetOf(shots));
  console.log(sheetPath(name));
  return faultsOf(shots);
}

try {
  const flag = { type: "boolean" } as const;
  const options = { "write": flag, "panel": { type: "string", multiple: true }, "every-size": flag, "touch": flag } as const;
  const { values, positionals } = parseArgs({ allowPositionals: true, options });
  const glasses = values["every-size"] ? everySize : (values.panel ?? (values.touch ? goldenGlasses : undefined));
  if (glasses && values.write) throw new UsageError("Goldens are of fixed panels, so --write takes no other option.");
  for (const [name, sample] of chosen(positionals)) {
    const faults = await (glasses ? look(name, sample, glasses, values.touch) : check(name, sample, values.write));
    for (const fault of faults.slice(0, 15)) console.log(`  ${fault}`);
    if (faults.length > 0) process.exitCode = 1;
  }
} catch (error) {
  console.error(`screens: ${messageOf(error)}`);
  process.exitCode = 2;
}
