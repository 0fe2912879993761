import { messageOf } from "../base/errors.js";
import { Jobs } from "../base/jobs.js";
import type { Input } from "./controls.js";
import type { Device } from "./device.js";
import { explainFailure, markStale } from "./notices.js";
import type { ScreenContext } from "./screen.js";
import { Notes } from "./storage/notes.js";
import { Visit } from "./visit.js";

const staleAfterMs = 3_600_000;
const staleAfterFailures = 3;
const mostWaitingInputs = 32;

/** Opens the configured screens, one job at a time, and takes touches to the one that is up or turns the page with them. */
export class Pager {
  readonly #device: Device;
  readonly #jobs: Jobs;
  /** Input that came while a screen was opening, or while a job had the radio on. */
  #waiting: Input[] | undefined;
  #waitsForRadio = false;
  visit: Visit | undefined;
  /** Why the last screen opened is not up. */
  failure: unknown;

  constructor(device: Device) {
    this.#device = device;
    this.#jobs = device.jobs = new Jobs(
      (error) => device.parts.board.log(messageOf(error)),
      () => this.#afterJob(),
    );
    device.onInput = (input) => this.#receive(input);
  }

  get isBusy(): boolean {
    return this.#jobs.isBusy;
  }

  /** Settles when no job is left. */
  get work(): Promise<void> {
    return this.#jobs.work;
  }

  /** Opens the screen `step` pages on. */
  open(reason: ScreenContext["reason"], step = 0): void {
    this.#waiting ??= [];
    this.#jobs.add(() => this.#open(reason, step));
  }

  #afterJob(): void {
    const { uplink, parts } = this.#device;
    if (!this.isBusy && !this.visit?.staysAwake) uplink.off();
    if (!this.#waitsForRadio) return;
    try {
      this.#replay(true);
    } catch (error) {
      parts.board.log(messageOf(error));
    }
  }

  async #open(reason: ScreenContext["reason"], step: number): Promise<void> {
    const {
      display,
      retained,
      settings: { screens },
      stage,
      uplink,
      online,
    } = this.#device;
    const before = retained.onGlass;
    this.visit?.leave();
    stage?.clear();
    retained.page = (retained.page + step + screens.length) % screens.length;
    const screen = screens[retained.page];
    const visit = (this.visit = new Visit(this.#device, reason, (work) => this.#jobs.add(work)));
    // The radio goes off before the panel starts, and a screen that fails half-way never shows.
    display.hold(true);
    try {
      if (reason !== "resume" || (screen.needsPiu && visit.isOnGlass)) {
        await screen.open(visit);
        if (!visit.isSkipped || visit.isOnGlass) retained.onGlass = visit.record;
        this.failure = undefined;
      }
      // The schedule needs the time even when the screen does not.
      if (reason === "due" && uplink.isConfigured) await online.time().catch((error: unknown) => visit.log(messageOf(error)));
    } catch (error) {
      this.failure = error;
      visit.leave();
      stage?.clear();
      display.discard();
      this.#admit(error, reason, screen.needsPiu);
    } finally {
      if (!visit.staysAwake) uplink.off();
      display.hold(false);
      // A finger meant for what was on the glass must not press something else.
      this.#replay((before?.page === visit.record.page && before.data === visit.record.data) || reason === "resume");
    }
  }

  /** Keeps the last good picture, marked once it has been stale a while. Only where there is none does the failure fill the screen. */
  #admit(error: unknown, reason: ScreenContext["reason"], needsPiu: boolean): void {
    const {
      display,
      retained,
      stage,
      parts: { board },
    } = this.#device;
    const { page, onGlass, failures, failingSince = Infinity } = retained;
    const isBlank = new Notes(board.flash).get("hasDrawn") === undefined && !display.knowsGlass;
    if ((reason === "paged" && onGlass?.page !== page) || (isBlank && (needsPiu || failures > 0)) || onGlass?.isFailure) {
      explainFailure(display, stage, error);
      retained.onGlass = { page, isMarked: true, isFailure: true };
    } else if (
      display.knowsGlass &&
      !onGlass?.isMarked &&
      failures + 1 >= staleAfterFailures &&
      board.power.uptime() - failingSince >= staleAfterMs
    ) {
      markStale(display, error);
      retained.onGlass = { page, ...onGlass, isMarked: true };
    }
  }

  #receive(input: Input): void {
    const { display, parts, uplink } = this.#device;
    display.isInUse = true;
    if ("kind" in input && (input.kind === "tap" || input.kind === "long-press")) parts.observer?.tapped({ x: input.x, y: input.y });
    // Drawing, a refresh and a request do not fit the heap together.
    if (!this.#waiting && this.isBusy && uplink.isOn && !this.visit?.staysAwake) {
      this.#waiting = [];
      this.#waitsForRadio = true;
    }
    if (!this.#waiting) return this.#deliver(input, true);
    if (this.#waiting.length < mostWaitingInputs || ("phase" in input && input.phase === "ended")) this.#waiting.push(input);
  }

  #replay(reachesView: boolean): void {
    const waiting = this.#waiting ?? [];
    this.#waiting = undefined;
    this.#waitsForRadio = false;
    for (const input of waiting) this.#deliver(input, reachesView);
  }

  #deliver(input: Input, reachesView: boolean): void {
    const {
      display,
      stage,
      settings,
      retained,
      parts: { board },
    } = this.#device;
    const isViewUp = reachesView && this.visit?.showsView === true;
    if ("phase" in input) {
      const handler = input.phase === "began" ? "onTouchBegan" : input.phase === "moved" ? "onTouchMoved" : "onTouchEnded";
      if (this.visit) this.visit.mayBeSwipe = input.isLate === true && settings.screens.length > 1;
      if (isViewUp) display.context?.[handler](input.id, input.x, input.y, board.clock.now());
      return;
    }
    if (input.kind === "button") return this.open("paged", 1);
    if ((isViewUp && stage?.claimsTouch) || (input.kind !== "tap" && input.kind !== "swipe")) return;
    // With one screen there is no page to turn, but a stale one may be tried again.
    if (settings.screens.length > 1 || retained.onGlass?.isMarked) {
      this.open("paged", input.direction === "right" || input.direction === "down" ? -1 : 1);
    }
  }
}
