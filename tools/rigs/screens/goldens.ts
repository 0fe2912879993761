// Every sample of every Piu screen: its golden sheet, and its layout at each size of panel. docs/kit.md has the use.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { panels } from "../../../drivers/panels/index.js";
import type { Pose } from "../../../sim/sitting.js";
import { screenTypes } from "../../../wake/screens/index.js";
import { root } from "../../common/paths.js";
import { countDifferentPixels, fromIndexed, readPng } from "../../common/png.js";
import { sampleScreens } from "../../command/simulator/arguments.js";
import { contactSheet, type InkImage } from "./contact-sheet.js";
import { describePose, poseOf, shoot, type Shot } from "./studio.js";

export type Sample = Pose["screen"];

/** 2.13 inch, 2.7 inch, 4.2 inch in four greys, 5.65 inch in seven colours and 7.5 inch with red. */
export const goldenGlasses = ["gdey0213b74", "gdew027w3", "gdew042t2+grey", "acep-565", "gdew075z08"];

/** One panel of each size. */
export const everySize = [...new Map(panels.map(({ id, width, height }) => [String([width, height].sort()), id])).values()];

/** Below 2.13 inches a screen must work, but need not fit. */
const mustFit = ({ width, height }: Pose): boolean => Math.min(width, height) >= 104;

/** What Piu, a view and its data may hold, so that Wi-Fi and TLS fit beside them. */
const mostHeapBytes = 58 * 1024;

/** These say no more than "No touch" without it. */
const needTouch = ["keypad", "sketch", "bring-up"];

export const goldenFolder = join(root, "tests/goldens");
export const goldenPath = (name: string): string => join(goldenFolder, `${name}.png`);

/** The samples that Piu draws, by the name that `inkwake sim --screen` takes. */
export function piuSamples(): Map<string, Sample> {
  const needsPiu = ({ type, ...options }: Sample): boolean | undefined =>
    screenTypes.find((candidate) => candidate.type === type)?.configure(options, "").needsPiu;
  return new Map([...sampleScreens()].filter(([, sample]) => needsPiu(sample)));
}

export function picturePoses(sample: Sample, glasses: readonly string[], canTouch?: boolean): Pose[] {
  const touch = canTouch ?? (needTouch.includes(String(sample.type)) || undefined);
  return glasses.flatMap((glass) =>
    [true, false].map((isLandscape) => poseOf(sample, glass, { isLandscape, ...(touch && { canTouch: touch }) })),
  );
}

function layoutPoses(sample: Sample): Pose[] {
  const status = { batteryPercent: 9, rssi: -80, updated: "20:48", page: { index: 1, count: 3 } };
  return everySize.flatMap((glass) =>
    [true, false].flatMap((isLandscape) =>
      [true, false].map((canTouch) => poseOf(sample, glass, { isLandscape, canTouch, status, wantsPicture: false })),
    ),
  );
}

export function faultsOf(shots: readonly Shot[]): string[] {
  return shots.flatMap(({ pose, faults, heapBytes }) =>
    [
      ...faults.filter((fault) => mustFit(pose) || !/^.* (is clipped|is too wide|overlaps .*)$/.test(fault)),
      ...(heapBytes > mostHeapBytes ? [`holds ${heapBytes} bytes of heap, and may hold ${mostHeapBytes}`] : []),
    ].map((fault) => `${describePose(pose)}: ${fault}`),
  );
}

export const sheetOf = (shots: readonly Shot[]): InkImage => contactSheet(shots.flatMap(({ picture }) => picture ?? []));

/** A sample's sheet, and what is wrong with its layout at any size. */
export async function inspect(sample: Sample): Promise<{ sheet: InkImage; faults: string[]; mostHeapBytes: number }> {
  const shots = await shoot([...picturePoses(sample, goldenGlasses), ...layoutPoses(sample)]);
  return { sheet: sheetOf(shots), faults: faultsOf(shots), mostHeapBytes: Math.max(...shots.map(({ heapBytes }) => heapBytes)) };
}

/** Infinity when there is no golden, or it has another size. */
export function pixelsOffGolden(name: string, { width, height, pixels, colours }: InkImage): number {
  if (!existsSync(goldenPath(name))) return Infinity;
  return countDifferentPixels(readPng(goldenPath(name)), fromIndexed(width, height, pixels, colours));
}
