import type { Jobs } from "../base/jobs.js";
import { Display } from "../drivers/display.js";
import type { WakePin } from "../drivers/hardware.js";
import type { Stage } from "../ui/view.js";
import { Controls, type Input } from "./controls.js";
import { Online } from "./online.js";
import type { WakeParts } from "./parts.js";
import type { Settings } from "./settings/settings.js";
import { Stopwatch } from "./stopwatch.js";
import { frameSectors } from "./storage/partition.js";
import type { Retained } from "./storage/retained.js";
import { Timekeeper } from "./time.js";
import { Uplink } from "./uplink.js";

/** The drivers and services of one wake, built from the board, the panel, the settings and what the last wake left. */
export class Device {
  readonly parts: WakeParts;
  readonly settings: Settings;
  readonly retained: Retained;
  readonly display: Display;
  readonly controls: Controls;
  readonly stage: Stage | undefined;
  readonly stopwatch: Stopwatch;
  readonly time: Timekeeper;
  readonly uplink: Uplink;
  readonly online: Online;
  /** Read with the radio off, since its current pulls the reading down. */
  readonly batteryVolts: number | undefined;
  onInput: ((input: Input) => void) | undefined;
  /** The screens' jobs. Light sleep would hold up their timers. */
  jobs: Jobs | undefined;

  constructor(parts: WakeParts, settings: Settings, retained: Retained) {
    const { board, panel, piu } = parts;
    const { io, clock, power } = board;
    const { mirror, ...tuning } = settings.panel;
    const [high, low] = board.random(2);
    this.parts = parts;
    this.settings = settings;
    this.retained = retained;
    this.batteryVolts = power.batteryVolts();
    this.stopwatch = new Stopwatch(clock);
    this.time = new Timekeeper(power, retained.time);
    // An hourly search costs about as much as a wake every 15 minutes, and an outage should cost less than work does.
    this.uplink = new Uplink(
      board,
      settings.wifi,
      retained,
      power.cause === "timer" && settings.schedule.everySeconds > 15 * 60,
      this.stopwatch,
    );
    this.online = new Online(board, this.uplink, this.time, settings.extraRoot);
    power.supplyPanel(true);
    this.display = new Display({
      panel,
      io,
      clock,
      pins: board.wiring.panel,
      tuning,
      mirror,
      ...settings.refresh,
      doze: (ms, ready) => this.doze(ms, ready),
      grey: settings.grey,
      rotation: retained.rotation ?? settings.rotation,
      pixelFormat: piu?.pixelFormat,
      flash: frameSectors(board.flash),
      firstSector: high * 256 + low,
      saved: retained.display,
      sleptMs: power.uptime() - (retained.sleptAt ?? 0),
    });
    retained.display = undefined;
    this.controls = new Controls(
      board,
      panel,
      settings,
      () => this.display.rotation,
      (input) => this.onInput?.(input),
    );
    this.stage = piu?.openStage(this.display, this.controls.canTouch);
  }

  /** Light-sleeps if nothing needs the processor, and says whether it did. */
  doze(ms: number, until?: WakePin): boolean {
    return !this.uplink.isOn && !this.jobs?.isBusy && this.controls.doze(ms, until);
  }
}
