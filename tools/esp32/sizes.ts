// How much flash an app takes, as far as that can be told without ESP-IDF. docs/boards.md gives the method.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../paths.js";

const partitions = readFileSync(join(root, "drivers/esp32/partitions.csv"), "utf8");
export const appPartitionBytes = Number(/^factory,(?:[^,]*,){3}\s*(\w+)/m.exec(partitions)?.[1]);

export const kilobytes = (bytes: number): number => Math.ceil(bytes / 1024);

/** More than the firmware could leave of it, however the estimate errs. */
export const mostPictureBytes = 512 * 1024;

/** XS, Piu and the other C, then ESP-IDF with Wi-Fi. */
const machineCodeBytes = (500 + 750) * 1024;
const slotBytes = 16;
/** A name, and its share of the linker's tables and strings. */
const keyBytes = 43;

const total = (text: string, pattern: RegExp): number => Array.from(text.matchAll(pattern), ([, count]) => Number(count)).reduce((a, b) => a + b, 0);

/** From what xsl and mcrez wrote in a build's folder. An app without Wi-Fi or Piu takes less. */
export function estimateImageBytes(work: string, resourceBytes: number): number {
  const linked = readFileSync(join(work, "mc.xs.c"), "latin1");
  const script = total(linked, /^static const txU1 gxCode\d+\[(\d+)\] =/gm)
    + slotBytes * total(linked, /^#define mxHeapCount (\d+)/gm) + keyBytes * total(linked, /^#define mxKeysCount (\d+)/gm);
  return script + resourceBytes + machineCodeBytes;
}
