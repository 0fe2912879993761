import { pause, type Clock } from "../base/clock.js";
import type { Network } from "../base/network.js";
import { toLocal, type Zone } from "../content/calendar/zone.js";
import type { Http } from "../content/net/request.js";
import type { Link } from "../drivers/board.js";
import type { Canvas } from "../drivers/canvas.js";
import { toRotation } from "../drivers/rotation.js";
import type { Status, View } from "../ui/view.js";
import { batteryPercent } from "./battery.js";
import type { Device } from "./device.js";
import type { DeviceFacts, ScreenContext } from "./screen.js";
import { fingerprint } from "./storage/envelope.js";
import { Notes } from "./storage/notes.js";
import type { OnGlass } from "./storage/retained.js";

/** A finger that has been away this long has probably finished. */
const lullMs = 1500;
const lookMs = 100;
/** Something leaning on the glass holds a request up for ten seconds at most. */
const mostLooks = 100;

/** One screen's turn on the glass, from when it is opened until another is, or the board sleeps. */
export class Visit implements ScreenContext {
  readonly reason: ScreenContext["reason"];
  readonly isOnGlass: boolean;
  /** What to remember of it once it is on the glass. */
  readonly record: OnGlass;
  readonly act: (work: () => Promise<void>) => void;
  readonly #device: Device;
  #view: View | undefined;
  #onLeave: (() => void) | undefined;
  #hasLeft = false;
  askedSeconds: number | undefined;
  outdatedAt: number | undefined;
  isSkipped = false;
  mayBeSwipe = false;

  constructor(device: Device, reason: ScreenContext["reason"], act: (work: () => Promise<void>) => void) {
    const { page, onGlass } = device.retained;
    const earlier = onGlass?.page === page ? onGlass : undefined;
    this.#device = device;
    this.reason = reason;
    this.act = act;
    this.isOnGlass = earlier !== undefined && !earlier.isMarked && device.display.knowsGlass;
    this.record = this.isOnGlass ? { ...earlier, page } : { page, memory: earlier?.memory };
  }

  get device(): DeviceFacts {
    const {
      parts: { panel, boardId, board },
      batteryVolts,
    } = this.#device;
    return { panel, board: boardId, mac: board.radio.mac, cause: board.power.cause, batteryVolts, spareBytes: board.spareBytes };
  }

  get zone(): Zone {
    return this.#device.settings.zone;
  }

  get clock(): Clock {
    return this.#device.parts.board.clock;
  }

  get http(): Http {
    return this.#device.online;
  }

  get network(): Network {
    return this.#device.parts.board.network;
  }

  get canvas(): Canvas {
    return this.#device.display;
  }

  get notes(): Notes {
    return new Notes(this.#device.parts.board.flash);
  }

  get memory(): unknown {
    return this.record.memory;
  }

  set memory(value: unknown) {
    this.record.memory = value;
  }

  get showsView(): boolean {
    return this.#view !== undefined;
  }

  get staysAwake(): boolean {
    return this.#onLeave !== undefined;
  }

  async online(): Promise<Link> {
    const { display, controls, uplink } = this.#device;
    // Touches wait while the radio is on, so a run of them is answered on the glass first.
    for (let looks = 0; looks < mostLooks && this.#view && !uplink.isOn && controls.unusedForMs < lullMs; looks++) {
      await pause(this.clock, lookMs);
    }
    await display.work;
    return uplink.join();
  }

  async time(): Promise<number> {
    // Joining would keep the touch that woke the board waiting.
    const { time, online } = this.#device;
    return this.reason === "resume" && time.isKnown ? time.now() : online.time();
  }

  resource(name: string): Uint8Array | undefined {
    return this.#device.parts.resource(name);
  }

  show(view: View, data?: unknown): void {
    if (this.#hasLeft) return;
    const { stage } = this.#device;
    if (!stage) throw new Error("This screen is drawn with Piu, which needs the Moddable SDK.");
    const { record } = this;
    const shown = fingerprint(data);
    const status = this.#status();
    const hasDrained = Math.abs((status.batteryPercent ?? 0) - (record.status?.batteryPercent ?? 0)) >= 20;
    if (!record.status || record.data !== shown || hasDrained) record.status = status;
    record.data = shown;
    this.#view = view;
    const kept = record.status;
    this.draw(() => stage.show(view, kept));
  }

  draw(work: () => void): void {
    this.#device.stopwatch.draw(work);
  }

  turn(): void {
    // Not at once: the button that asks is still handling its touch.
    this.act(() => {
      const { display, retained, stage } = this.#device;
      display.rotation = retained.rotation = toRotation(display.rotation + 90);
      if (this.#view) stage?.show(this.#view, this.record.status ?? {});
      return Promise.resolve();
    });
  }

  wakeIn(seconds: number): void {
    this.askedSeconds = seconds;
  }

  wakeBy(instant: number): void {
    this.outdatedAt = instant;
  }

  stayAwake(onLeave: () => void): void {
    this.#onLeave = onLeave;
  }

  skip(): void {
    this.isSkipped = true;
  }

  log(line: string): void {
    this.#device.parts.board.log(line);
  }

  /** After this, nothing that the screen still does can draw a view. */
  leave(): void {
    const onLeave = this.#onLeave;
    this.#hasLeft = true;
    this.#view = this.#onLeave = undefined;
    onLeave?.();
  }

  #status(): Status {
    const { time, settings, uplink, batteryVolts } = this.#device;
    const { hour, minute } = toLocal(settings.zone, time.now());
    const count = settings.screens.length;
    return {
      batteryPercent: batteryPercent(batteryVolts),
      rssi: uplink.rssi ?? this.record.status?.rssi,
      updated: time.isKnown ? `${String(hour).padStart(2, "0")}:${String(minute).padStart(2, "0")}` : undefined,
      page: count > 1 ? { index: this.record.page, count } : undefined,
    };
  }
}
