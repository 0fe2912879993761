import { frozen } from "../../base/frozen.js";
import { hasAccent, type Area, type WaveformName } from "./glass.js";
import type { Surroundings } from "./model.js";
import { paintPlanes } from "./paint.js";
import { ucTable } from "./tables.js";
import { CDI, UcChip, type UcGlass, type UcKind } from "./uc-chip.js";
import { effectOf, storedEffect, type Effect } from "./waveform.js";

const PDTM1 = 0x14;
const PDTM2 = 0x15;
const PDRF = 0x16;
const LUTC = 0x20;
const LUTWW = 0x21;
const LUTKW = 0x22;
const LUTWK = 0x23;
const LUTKK = 0x24;
const CCSET = 0xe0;
const TSSET = 0xe5;

const tablesFromRegisters = 0x20;
const blackWhiteMode = 0x10;
const N2OCP = 0x08;
const TSFIX = 0x02;
/** A fault of the IL91874 that GxEPD2 works round. */
const tallestWindow = 256;

interface Uc81xxKind extends UcKind {
  /** Where the two DDX bits lie in CDI. */
  readonly polarityShift: number;
  /** What becomes of the old plane after a black-and-white refresh. */
  readonly oldPlane: "kept" | "swapped" | "copiedOnRequest";
  /** Windows go by commands 14, 15 and 16. */
  readonly hasWindowCommands?: boolean;
}

export const il91874: Uc81xxKind = frozen({
  sources: 320,
  gates: 300,
  powerOnMs: 100,
  powerOffMs: 30,
  polarityShift: 4,
  oldPlane: "kept",
  hasWindowCommands: true,
});
export const uc8151: Uc81xxKind = frozen({
  sources: 160,
  gates: 296,
  powerOnMs: 100,
  powerOffMs: 50,
  polarityShift: 4,
  oldPlane: "swapped",
  hasAutoSequence: true,
  resolutions: [
    [96, 230],
    [96, 252],
    [128, 296],
    [160, 296],
  ],
});
export const uc8176: Uc81xxKind = frozen({
  sources: 400,
  gates: 300,
  powerOnMs: 40,
  powerOffMs: 20,
  polarityShift: 4,
  oldPlane: "swapped",
  resolutions: [
    [400, 300],
    [320, 300],
    [320, 240],
    [200, 300],
  ],
});
export const uc8179: Uc81xxKind = frozen({
  sources: 800,
  gates: 600,
  powerOnMs: 140,
  powerOffMs: 42,
  polarityShift: 0,
  oldPlane: "copiedOnRequest",
  hasAutoSequence: true,
});

export interface Uc81xxGlass extends UcGlass<Uc81xxKind> {
  /** DDX after a reset, where it is not the data sheet's 01. */
  readonly polarity?: number;
  /** The stored waveforms that a forced temperature selects. */
  readonly byTemperature?: Readonly<Record<number, WaveformName>>;
}

/** Two planes of one bit a pixel: old and new, or black and red. */
export class Uc81xx extends UcChip<Uc81xxGlass> {
  constructor(panel: Uc81xxGlass, surroundings: Surroundings) {
    super(panel, surroundings, [1, 1]);
  }

  protected override planeOf(command: number): number {
    return this.#writesWindow(command) ? command - PDTM1 : super.planeOf(command);
  }

  protected override parametersBeforePixels(command: number): number {
    return this.#writesWindow(command) ? 8 : super.parametersBeforePixels(command);
  }

  protected override took(command: number, index: number, value: number): void {
    super.took(command, index, value);
    const takesWindow = this.panel.chip.hasWindowCommands && command >= PDTM1 && command <= PDRF;
    if (index !== 7 || !takesWindow) return;
    const nineBits = (at: number): number => ((this.register(command, at, 0) & 1) << 8) | this.register(command, at + 1, 0);
    const [x, top, width, height] = [0, 2, 4, 6].map(nineBits);
    const area = { left: x & ~7, top, right: (x & ~7) + (width & ~7) - 1, bottom: top + height - 1 };
    if (command !== PDRF) return this.aimAt(area);
    if (height > tallestWindow) this.violate(`Command 16 refreshes at most ${tallestWindow} rows, not ${height}.`);
    this.refresh({ ...area, bottom: top + Math.min(height, tallestWindow) - 1 });
  }

  protected drive(area: Area): WaveformName {
    const { chip, polarity = 1 } = this.panel;
    const interval = this.register(CDI, 0, polarity << chip.polarityShift);
    const isBlackWhite = (this.settings & blackWhiteMode) !== 0;
    const { name, inks } = isBlackWhite ? this.#blackWhiteEffect() : this.#threeInkEffect();
    if (hasAccent(this.panel) && (isBlackWhite || name === "partial")) {
      this.violate("A partial or black-and-white waveform was run on colour glass, which needs its full one.");
    }
    const byBits = [0, 1, 2, 3].map((bits) => inks[tableFor(bits, (interval >> chip.polarityShift) & 3, isBlackWhite)]);
    const [first, second] = this.ram;
    this.scan(area, (line) => paintPlanes(this.glass, first, second, byBits, line));

    if (isBlackWhite && chip.oldPlane === "swapped") this.ram.reverse();
    if (isBlackWhite && chip.oldPlane === "copiedOnRequest" && interval & N2OCP) {
      this.scan(area, ({ at, left, right }) => first.set(second.subarray(at + (left >> 3), at + (right >> 3) + 1), at + (left >> 3)));
    }
    return name;
  }

  #writesWindow(command: number): boolean {
    return this.panel.chip.hasWindowCommands === true && (command === PDTM1 || command === PDTM2);
  }

  #blackWhiteEffect(): Effect {
    return this.#uploadedEffect([LUTKK, LUTKW, LUTWK, LUTWW], []) ?? storedEffect(this.#storedWaveform(), this.panel);
  }

  /** For black, white and red pixels. In this mode the tables are LUTK, LUTW and LUTR, at the same three addresses. */
  #threeInkEffect(): Effect {
    const uploaded = this.#uploadedEffect([LUTKK, LUTWK, LUTKW], [2]);
    if (uploaded) return uploaded;
    if (hasAccent(this.panel)) return { name: this.#storedWaveform(), inks: [0, 1, 2] };
    // Such glass stores its black-and-white tables at those addresses.
    return { name: "full", inks: [0, 0, this.white] };
  }

  #uploadedEffect(tables: number[], accentTables: number[]): Effect | undefined {
    const { registers } = this.common;
    if (!(this.settings & tablesFromRegisters)) return undefined;
    this.requireTables([LUTC, ...tables]);
    return effectOf(
      tables.map((table) => ucTable(registers[table] ?? [])),
      this.panel,
      accentTables,
    );
  }

  #storedWaveform(): WaveformName {
    const isForced = (this.register(CCSET, 0, 0) & TSFIX) !== 0;
    return (isForced ? this.panel.byTemperature?.[this.register(TSSET, 0, 0)] : undefined) ?? "full";
  }
}

/** The data sheets' DDX table. `bits` is plane 10's bit, then plane 13's. */
function tableFor(bits: number, polarity: number, isBlackWhite: boolean): number {
  const whiteIsOne = polarity & 1 ? bits : bits ^ 3;
  if (!isBlackWhite) return (bits & 1) !== polarity >> 1 ? 2 : whiteIsOne >> 1;
  const ignoresOld = polarity >> 1 === 1;
  return ignoresOld ? 2 - (whiteIsOne & 1) : whiteIsOne;
}
