import { setImmediate as nextTurn } from "node:timers/promises";
import { pause } from "../../base/clock.js";
import { messageOf } from "../../base/errors.js";
import { fingerprint } from "../common/paths.js";
import type { ScreenConfig } from "./config.js";
import { blankBitmap, toFrame, type Bitmap, type Frame } from "./frame.js";
import type { Job, Studio } from "./job.js";
import { Sites } from "./sites.js";
import { renderSource } from "./source.js";
import { loadState, saveState } from "./state.js";
import { Watch } from "./watch.js";

/** How long a render may hold up a device that could have the last frame. Devices give up after 15 seconds of silence. */
const patienceMs = { knownChange: 12_000, otherwise: 5000 };
const retrySeconds = 10;

/** Holds the latest frame of one named screen, and decides when to make another. */
export class FrameCache {
  readonly config: ScreenConfig;
  /** The last good frame. */
  frame: Frame | undefined;
  /** When a render last succeeded. */
  renderedAt: number | undefined;
  /** Why the last render failed, if it did. */
  error: string | undefined;
  notes: string[] = [];
  renders = 0;
  readonly #studio: Studio;
  readonly #stateName: string;
  #watch = new Watch();
  #staleAt = -Infinity;
  /** Settles when the render under way ends, or its patience does. */
  #running: Promise<unknown> | undefined;
  #check: Promise<Frame | undefined> | undefined;

  constructor(config: ScreenConfig, studio: Studio) {
    const { name, source, size, inks } = config;
    this.config = config;
    this.#studio = studio;
    this.#stateName = `${fingerprint(name, String(source), JSON.stringify([size, inks]))}.v1.frame`;
  }

  /** The frame to send now, rendered first if need be. Requests that arrive together share one look at the files. */
  current(): Promise<Frame | undefined> {
    return (this.#check ??= nextTurn().then(() => {
      this.#check = undefined;
      return this.#refresh();
    }));
  }

  async #refresh(): Promise<Frame | undefined> {
    // A render that began before this request may have read a file before its last edit.
    const hasJoined = this.#running !== undefined;
    if (hasJoined) await this.#running;
    if (!this.#running) {
      const isEdited = this.#watch.hasChanged();
      const hasAged = !hasJoined && this.#studio.now() >= this.#staleAt;
      if (isEdited || hasAged) this.#start(isEdited);
    }
    await this.#running;
    return this.frame;
  }

  #start(isEdited: boolean): void {
    const done = this.#render().finally(() => (this.#running = undefined));
    const patience = isEdited || !this.frame ? patienceMs.knownChange : patienceMs.otherwise;
    const impatient = pause(this.#studio, patience)
      .then(() => this.#restore())
      .then(() => (this.frame ? undefined : done));
    this.#running = Promise.race([done, impatient]);
  }

  async #render(): Promise<void> {
    const { config: screen } = this;
    const { now, after, stopping } = this.#studio;
    const limit = new AbortController();
    const abort = (): void => limit.abort();
    const cancelLimit = after(screen.timeout * 1000, abort);
    stopping.addEventListener("abort", abort);
    const job: Job = {
      ...this.#studio,
      screen,
      sites: new Sites(screen),
      watch: new Watch(),
      signal: limit.signal,
      staleAt: Infinity,
      notes: [],
    };
    const late = new Promise<never>((_, reject) => {
      limit.signal.addEventListener("abort", () => reject(new Error(`The source did not finish within ${screen.timeout} s.`)));
    });
    let error: string | undefined;
    this.renders++;
    try {
      await this.#accept(await Promise.race([late, renderSource(job)]));
      this.#staleAt = job.staleAt;
    } catch (failure) {
      error = messageOf(failure);
      this.#staleAt = now() + Math.min(retrySeconds, screen.keep) * 1000;
      await this.#restore();
    }
    cancelLimit();
    stopping.removeEventListener("abort", abort);
    this.#watch = job.watch;
    if (!stopping.aborted) this.#report(error, job);
  }

  async #accept(bitmap: Bitmap): Promise<void> {
    const isNew = !this.frame || Buffer.compare(bitmap.rows, this.frame.rows) !== 0;
    if (isNew) {
      this.frame = await toFrame(bitmap);
      saveState(this.#studio, this.#stateName, bitmap.rows);
    }
    this.renderedAt = this.#studio.now();
  }

  /** With no frame of its own, it falls back on the one kept from the last run. */
  async #restore(): Promise<void> {
    if (this.frame) return;
    const blank = blankBitmap(this.config.size, this.config.inks);
    const rows = loadState(this.#studio, this.#stateName);
    const kept = rows?.length === blank.rows.length ? await toFrame({ ...blank, rows }) : undefined;
    this.frame ??= kept;
  }

  /** Logs only what is new. */
  #report(error: string | undefined, { notes, sites: { refused } }: Job): void {
    if (refused.size > 0) notes.push(`The page asked for ${[...refused].sort().join(", ")}. To let it, add that to the screen's "allow".`);
    const news = notes.filter((note) => !this.notes.includes(note));
    if (error !== this.error) news.unshift(error ?? "The source works again.");
    for (const line of news) this.#studio.log(`${this.config.name}: ${line}`);
    this.error = error;
    this.notes = notes;
  }
}
