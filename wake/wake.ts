import { pause } from "../base/clock.js";
import { messageOf } from "../base/errors.js";
import type { SleepPlan } from "../drivers/board.js";
import { isBatteryLow, lowBatteryCheckMs } from "./battery.js";
import type { Device } from "./device.js";
import { nextWake, payForWear } from "./next-wake.js";
import { askForCharge } from "./notices.js";
import { Pager } from "./pager.js";
import type { Outcome } from "./parts.js";
import { Notes } from "./storage/notes.js";
import { frameSectors } from "./storage/partition.js";

const shortestSleepMs = 1000;
/** The time is only known to within half a second, and a clock woken early would show the minute before. */
const lateByMs = 600;

/** One wake: show what is due, serve whoever is touching the screen, and work out how long to sleep. */
export class Wake {
  readonly #device: Device;
  readonly #pager: Pager;
  readonly #feedWatchdog: () => void;
  readonly #isScheduled: boolean;
  #panelFailure: unknown;

  constructor(device: Device, feedWatchdog: () => void) {
    const { parts, retained, display } = device;
    const { cause } = parts.board.power;
    this.#device = device;
    this.#pager = new Pager(device);
    this.#feedWatchdog = feedWatchdog;
    this.#isScheduled = (cause !== "touch" && cause !== "button") || retained.dueAt === undefined || !display.knowsGlass;
  }

  /** Undefined when the owner has asked for set-up instead. */
  async run(): Promise<SleepPlan | undefined> {
    const {
      display,
      controls,
      uplink,
      retained,
      parts: { board },
    } = this.#device;
    const hadPicture = display.knowsGlass && retained.onGlass?.isFailure !== true;
    if (!this.#stopForBattery(this.#device.batteryVolts)) {
      this.#openFirst();
      await this.#serve();
    }
    this.#pager.visit?.leave();
    uplink.off();
    this.#device.onInput = undefined;
    if (controls.hold?.isComplete) return undefined;
    const wakeSources = controls.sleep();
    await this.#watchPanel(display.sleep());
    if (!hadPicture && display.knowsGlass && retained.onGlass?.isFailure !== true) new Notes(board.flash).set("hasDrawn", true);
    this.#report();
    return { ...wakeSources, wakeOnTouch: wakeSources.wakeOnTouch && !retained.isBatteryLow, ms: this.#planSleep() };
  }

  get #failure(): unknown {
    return this.#panelFailure ?? this.#pager.failure;
  }

  #openFirst(): void {
    const { parts, settings, retained } = this.#device;
    if (this.#isScheduled) this.#pager.open("due", settings.cycle && retained.onGlass && retained.dueAt !== undefined ? 1 : 0);
    else if (parts.board.power.cause === "button") this.#pager.open("paged", 1);
    else this.#pager.open("resume");
  }

  #stopForBattery(volts: number | undefined): boolean {
    const { retained, settings, display, stage } = this.#device;
    retained.isBatteryLow = isBatteryLow(volts, settings.battery.lowVolts, retained.isBatteryLow === true) || undefined;
    if (!retained.isBatteryLow) return false;
    this.#pager.visit?.leave();
    this.#device.uplink.off();
    stage?.clear();
    askForCharge(display);
    retained.onGlass = undefined;
    return true;
  }

  /** Returns when the work is done, the glass has settled and nobody has touched it for the quiet spell. */
  async #serve(): Promise<void> {
    const {
      display,
      controls,
      parts: { board },
    } = this.#device;
    const pager = this.#pager;
    for (let isReported = false; ;) {
      while (pager.isBusy) await pager.work;
      await this.#watchPanel(display.settled());
      controls.poll();
      // Lets Piu's idle timer and a touch just read take their turn.
      await pause(board.clock, controls.isPressed ? 25 : 2);
      this.#feedWatchdog();
      if (pager.isBusy || display.isBusy || controls.hold?.isUnderWay) continue;
      if (controls.hold?.isComplete) return;
      if (pager.visit?.staysAwake) {
        if (!isReported) this.#report();
        isReported = true;
        if (this.#stopForBattery(board.power.batteryVolts())) return;
        await pause(board.clock, 5000);
      } else if (controls.quietInMs <= 0) {
        return;
      } else if (!this.#device.doze(Math.ceil(controls.quietInMs))) {
        await pause(board.clock, 25);
      }
    }
  }

  async #watchPanel(work: Promise<void>): Promise<void> {
    try {
      await work;
    } catch (error) {
      this.#panelFailure = error;
      this.#device.retained.onGlass = undefined;
    }
  }

  #report(): void {
    const {
      display,
      parts: { board, observer },
    } = this.#device;
    const { visit } = this.#pager;
    const wasNothingDue = !visit || visit.isSkipped || visit.reason === "resume";
    const error = this.#failure === undefined ? undefined : messageOf(this.#failure);
    const outcome: Outcome = error !== undefined ? "failed" : display.refreshCount > 0 ? "drawn" : wasNothingDue ? "idle" : "unchanged";
    board.log(error === undefined ? `Wake: ${outcome}.` : `Wake failed. ${error}`);
    observer?.outcome(outcome, error);
  }

  #planSleep(): number {
    const {
      display,
      retained,
      time,
      parts: { board },
    } = this.#device;
    const uptime = board.power.uptime();
    const now = time.now();
    const { visit } = this.#pager;
    const isUntried = visit?.reason === "resume" && this.#failure === undefined;
    if (!isUntried) {
      retained.failures = this.#failure === undefined ? 0 : retained.failures + 1;
      retained.failingSince = retained.failures > 0 ? (retained.failingSince ?? uptime) : undefined;
    }
    const dueAt = retained.isBatteryLow ? now + lowBatteryCheckMs : ((isUntried ? retained.dueAt : undefined) ?? this.#nextDue(now));
    const frames = frameSectors(board.flash);
    const wear = payForWear(
      retained.wearSeconds ?? 0,
      uptime - (retained.sleptAt ?? 0),
      display.flashErases,
      frames.bytes.length / frames.sectorSize,
    );
    const sleepMs = Math.max(dueAt - now + lateByMs, wear.waitMs, shortestSleepMs);
    Object.assign(retained, {
      dueAt,
      plannedMs: sleepMs,
      sleptAt: uptime,
      wearSeconds: wear.owedSeconds,
      time: time.state,
      display: display.save(),
    });
    return time.toSleepClock(sleepMs);
  }

  #nextDue(now: number): number {
    const {
      retained: { dueAt, plannedMs = 0, failures },
      settings,
      time,
      online,
    } = this.#device;
    const { visit } = this.#pager;
    return nextWake(settings.schedule, {
      now,
      zone: time.isKnown ? settings.zone : undefined,
      failures,
      served: this.#isScheduled && dueAt !== undefined ? { dueAt, plannedMs } : undefined,
      askedSeconds: online.retryAfterSeconds || (this.#panelFailure === undefined ? visit?.askedSeconds : undefined),
      outdatedAt: visit?.outdatedAt,
    });
  }
}
