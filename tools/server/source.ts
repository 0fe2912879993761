import { readdir, readFile, stat } from "node:fs/promises";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../../base/errors.js";
import { checkFileBytes } from "../../content/picture/limits.js";
import { download } from "./download.js";
import type { Bitmap } from "./frame.js";
import type { Job } from "./job.js";
import { renderPage } from "./page.js";
import { fitPicture } from "./picture.js";

const pictureName = /^[^.].*\.(png|jpe?g|webp|gif|avif|tiff?|bmp|svg)$/i;
const pageName = /\.(html?|xhtml)$/i;
/** File times move in ticks. Reading within the tick of a write could miss a second write for good. */
const tickMs = 20;

function explain(path: string, error: unknown): Error {
  const { code } = error as NodeJS.ErrnoException;
  const reason = code === "ENOENT" ? "There is no such file or folder." : code ? `It cannot be read (${code}).` : messageOf(error);
  return new Error(`${basename(path)}: ${reason}`);
}

async function renderSlide(folder: string, job: Job): Promise<Bitmap> {
  const names = (await readdir(folder)).filter((name) => pictureName.test(name)).sort(new Intl.Collator("en", { numeric: true }).compare);
  // The clock chooses, so every device and every restart agree on the slide.
  const turnMs = job.screen.every * 1000;
  const turn = Math.floor(job.now() / turnMs);
  job.staleAt = (turn + 1) * turnMs;
  for (let skipped = 0; skipped < Math.min(names.length, 10); skipped++) {
    try {
      return await renderPath(join(folder, names[(turn + skipped) % names.length]), job, false);
    } catch (error) {
      job.notes.push(`Skipped ${messageOf(error)}`);
    }
  }
  throw new Error("The folder holds no picture that can be read.");
}

async function renderPath(path: string, job: Job, mayBeFolder: boolean): Promise<Bitmap> {
  try {
    job.watch.add(path);
    const stats = await stat(path);
    if (Math.abs(Date.now() - stats.ctimeMs) < tickMs) await sleep(tickMs);
    if (mayBeFolder && stats.isDirectory()) return await renderSlide(path, job);
    if (!stats.isFile()) throw new Error("It is not a file.");
    if (stats.size === 0) throw new Error("The file is empty.");
    checkFileBytes(stats.size);
    if (!pageName.test(path)) return await fitPicture(await readFile(path), job.screen);
    // A page's scripts may show the time or fetch data.
    job.staleAt = job.now() + job.screen.keep * 1000;
    return await fitPicture(await renderPage(path, job), job.screen);
  } catch (error) {
    throw explain(path, error);
  }
}

/** Turns a screen's source, of whatever kind, into inks. */
export async function renderSource(job: Job): Promise<Bitmap> {
  const {
    screen,
    screen: { source },
  } = job;
  if (typeof source === "string") return renderPath(source, job, true);
  job.staleAt = job.now() + screen.keep * 1000;
  const file = await download(source, job.sites, job.signal);
  return fitPicture(file === "page" ? await renderPage(source, job) : file, screen);
}
