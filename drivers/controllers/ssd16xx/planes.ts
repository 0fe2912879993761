import { pause } from "../../../base/clock.js";
import { frozen } from "../../../base/frozen.js";
import type { Encoding, Mode, Refresh } from "../../panel.js";
import type { Rect } from "../../rotation.js";
import { tablesFor, type VcomScale } from "../tuning.js";
import { borderLevel, command, internalSensor, step, updateBit } from "./commands.js";
import { asIs, SolomonDriver, type SolomonChip } from "./ram.js";

const softwareResetMs = 10;
const vcom: VcomScale = frozen({ zero: 0, step: 0.025, highest: -0.2, lowest: -3 });

/** One of the SSD16xx chips, which differ in little but the size of their waveform register. */
export function ssd16xx(name: string, waveformBytes: number, moreRegisters: Readonly<Record<string, number>>): SolomonChip {
  return frozen({
    name,
    bus: { hz: 4_000_000, busyLevel: 1, resetMs: 2, settleMs: 10 },
    vcom,
    borders: ["white", "black", "floating"],
    waveformRegisters: { "32": waveformBytes, "03": 1, "04": 3, "2c": 1, ...moreRegisters },
  });
}

const planes = (blackWhite: number[], red: number[]): Encoding[] =>
  frozen([
    { bits: 1, codes: blackWhite },
    { bits: 1, codes: red },
  ]);
const colourPlanes = planes([0, 1, 1], [0, 0, 1]);
/** A pixel's two bits choose one of four tables, and in grey mode each table is one grey. */
const greyPlanes = frozen({ whiteFirst: planes([1, 0, 1, 0], [1, 1, 0, 0]), whiteLast: planes([0, 1, 0, 1], [0, 0, 1, 1]) });

function contains(outer: Rect, { x, y, width, height }: Rect): boolean {
  return x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;
}

/** Drives the chips with two planes of RAM. The red one holds the old picture on black-and-white glass. */
export class Ssd16xx extends SolomonDriver {
  #mode: Mode | undefined;
  /** The steps that fetch the mode's waveform from the panel's memory at each refresh. */
  #loadSteps = 0;
  /** Registers hold tables or settings that the next mode must not inherit. */
  #isCustomised = false;
  /** The last partial window. Chips differ in what they leave there: some copy new to old, some swap the planes. */
  #unsettled: Rect | undefined;

  protected async wake(): Promise<void> {
    await this.bus.busy.released("a reset");
    await this.#restart();
  }

  protected async draw(refresh: Refresh, ms: number): Promise<void> {
    const { mode } = refresh;
    if (mode !== this.#mode) await this.#configure(mode);
    await this.ensureOn();
    this.#writePlanes(refresh);
    const staysOn = mode === "partial";
    const steps = step.clockOn | step.analogOn | this.#loadSteps | this.#displayMode(mode) | step.display;
    await this.activate(staysOn ? steps : steps | step.analogOff | step.clockOff, "the refresh command", ms);
    this.isPowered = staysOn;
    this.holdsPicture = mode !== "grey";
    this.#unsettled = mode === "partial" ? refresh.window : undefined;
  }

  #writePlanes(refresh: Refresh): void {
    const { mode, next, previous } = refresh;
    const { inks, modes, waveforms } = this.glass;
    if (mode === "partial" && previous) {
      // The chip compares its planes all over the glass, so they must agree outside the window.
      const area = this.stale(refresh);
      for (const part of this.#unsettled && !contains(area, this.#unsettled) ? [this.#unsettled, area] : [area]) {
        this.writeRam(command.writeRedRam, part, previous, asIs);
        this.writeRam(command.writeBlackWhiteRam, part, next, asIs);
      }
    } else if (inks.kind === "accent" || mode === "grey") {
      const greys = waveforms?.grey?.whiteIsLast ? greyPlanes.whiteLast : greyPlanes.whiteFirst;
      const [blackWhite, red] = mode === "grey" ? greys : colourPlanes;
      const area = mode === "grey" ? this.whole : this.stale(refresh);
      this.writeRam(command.writeBlackWhiteRam, area, next, blackWhite);
      this.writeRam(command.writeRedRam, area, next, red);
    } else {
      this.writeRam(command.writeBlackWhiteRam, this.whole, next, asIs);
      if (modes.partial) this.writeRam(command.writeRedRam, this.whole, next, asIs);
    }
  }

  /** Gives the registers their defaults and the record's setup. RAM stays as it is. */
  async #restart(): Promise<void> {
    this.bus.command(command.softwareReset);
    await pause(this.clock, softwareResetMs);
    await this.bus.busy.released("a software reset");
    this.sendSetup();
    this.#mode = undefined;
    this.#isCustomised = false;
  }

  async #configure(mode: Mode): Promise<void> {
    const { bus, glass, tuning } = this;
    const waveform = glass.waveforms?.[mode] ?? {};
    const tables = tablesFor(mode, tuning, waveform.tables);
    const overrides = Object.keys(tables).length > 0 || tuning.vcom !== undefined;
    // Driving voltages change only while they are off.
    if (overrides || this.#isCustomised) await this.ensureOff();
    if (this.#isCustomised) await this.#restart();

    bus.commands(waveform.settings ?? []);
    bus.command(command.borderWaveform, [this.#border(mode)]);
    if (glass.inks.kind === "grey" || glass.narrow) {
      const ignoresRed = glass.inks.kind === "grey" && (mode === "full" || mode === "fast");
      bus.command(command.displayUpdateControl1, [ignoresRed ? updateBit.redRamAsZero : 0, glass.narrow ? updateBit.sources8To167 : 0]);
    }
    if (waveform.temperature) bus.command(command.writeTemperature, waveform.temperature);
    else if (!waveform.tables) bus.command(command.temperatureSensorControl, [internalSensor]);

    this.#loadSteps = waveform.tables ? 0 : step.loadWaveform | (waveform.temperature ? 0 : step.loadTemperature);
    if (overrides && this.#loadSteps) {
      // Loading sets VCOM and the voltages too, so it happens once, before the owner's values.
      await this.activateBriefly(step.clockOn | this.#loadSteps | this.#displayMode(mode) | step.clockOff, "loading the waveform");
      this.#loadSteps = 0;
    }
    this.sendTables(tables);
    this.#isCustomised = overrides || waveform.settings !== undefined;
    this.#mode = mode;
  }

  #displayMode(mode: Mode): number {
    return mode === "partial" || this.glass.waveforms?.[mode]?.whiteIsLast ? step.displayMode2 : 0;
  }

  #border(mode: Mode): number {
    const border = this.tuning.border ?? "white";
    if (border === "floating") return borderLevel.floating;
    if (mode === "partial") return borderLevel.vcom;
    const [black, white] = mode !== "grey" ? [0, 1] : this.glass.waveforms?.grey?.whiteIsLast ? [0, 3] : [3, 0];
    return border === "white" ? white : black;
  }
}
