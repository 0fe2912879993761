import Timer from "timer";
import type { WakePin } from "../../drivers/hardware.js";
import type { Point } from "../../drivers/rotation.js";
import { Channel } from "../adapter/channel.js";
import { BootPort } from "../boot-port.js";
import { Boot } from "../boot.js";
import type { Conditions } from "../conditions.js";
import type { Machine } from "../machine.js";
import { GlassWindow } from "./window.js";

const tickMs = 4;
/** Light sleep stops virtual time from hearing clicks, so it is cut into short naps. */
const longestNapMs = 20;
/** The models are script, and a slow tick must not pass for a chip that timed out. */
const longestStepMs = 50;

class NappingBoot extends Boot {
  override lightSleep(ms: number, until: readonly WakePin[]): void {
    super.lightSleep(Math.min(ms, longestNapMs), until);
  }
}

/** The virtual board on a desk: it runs in real time, boots again after each sleep, and shows its glass in a window. */
export class Desk {
  readonly #machine: Machine;
  readonly #conditions: Conditions;
  readonly #start: (channel: Channel) => void;
  readonly #window: GlassWindow;
  #running: { boot: Boot; channel: Channel } | undefined;
  #tickedAt = Date.now();
  #refreshesShown = 0;

  constructor(machine: Machine, conditions: Conditions, start: (channel: Channel) => void) {
    this.#machine = machine;
    this.#conditions = conditions;
    this.#start = start;
    this.#window = new GlassWindow(machine.panel, (point) => this.#onFinger(point));
  }

  switchOn(): void {
    this.#window.draw();
    Timer.repeat(() => this.#tick(), tickMs);
  }

  #onFinger(point: Point | undefined): void {
    const { touch, asleep } = this.#machine;
    if (!point) return touch.lift(0);
    touch.press(0, point.x, point.y);
    if (!this.#running && asleep?.wakeOnTouch) this.#boot("touch");
  }

  #boot(cause?: "touch"): void {
    this.#machine.clocks.trueTime = Date.now();
    const boot = new NappingBoot(this.#machine, this.#conditions, cause);
    this.#running = { boot, channel: new Channel(new BootPort(boot)) };
    this.#refreshesShown = 0;
    this.#start(this.#running.channel);
  }

  #tick(): void {
    const machine = this.#machine;
    const passedMs = Date.now() - this.#tickedAt;
    this.#tickedAt += passedMs;
    if (!this.#running) {
      machine.sleepFor(Math.max(passedMs, 0));
      return machine.sleepLeftMs > 0 ? undefined : this.#boot();
    }
    const { boot, channel } = this.#running;
    const { timeline, refreshes } = boot;
    timeline.advanceTo(timeline.now + Math.min(passedMs, longestStepMs), () => boot.isOver);
    for (const event of boot.events.splice(0)) channel.deliver(event);
    if (this.#refreshesShown < refreshes.length && machine.clocks.steady >= machine.panel.busyUntil) {
      this.#refreshesShown = refreshes.length;
      this.#window.draw();
    }
    if (!boot.isOver) return;
    for (const violation of boot.report(null).violations) trace(`Violation: ${violation}\n`);
    this.#running = undefined;
  }
}
