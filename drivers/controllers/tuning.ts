import { Failure } from "../../base/errors.js";
import type { Mode, Panel, Tuning } from "../panel.js";

/** The bytes of each waveform register, keyed by its command in hex. */
export type Tables = Readonly<Record<string, readonly number[]>>;

/** A VCOM register holds the number of `step`s below `zero` volts. */
export interface VcomScale {
  zero: number;
  step: number;
  highest: number;
  lowest: number;
}

/** What a chip lets an owner tune. It has no such setting where one is absent. */
export interface Tunable {
  name: string;
  vcom?: VcomScale;
  /** The VCOM register of a chip whose scale in volts is not published. */
  rawVcom?: string;
  borders?: readonly NonNullable<Tuning["border"]>[];
  /** The size in bytes of each waveform register, keyed by its command in hex. */
  waveformRegisters?: Readonly<Record<string, number>>;
}

export function vcomCode(volts: number, { zero, step }: VcomScale): number {
  return Math.round((zero - volts) / step);
}

/** A mode's tables: the owner's, over the record's. */
export function tablesFor(mode: Mode, tuning: Tuning, builtIn: Tables | undefined): Tables {
  const tables = { ...builtIn };
  for (const [register, bytes] of Object.entries(tuning.waveforms?.[mode] ?? {})) tables[register.toLowerCase()] = bytes;
  return tables;
}

/** A table, filled to its register's size with zeros, which mean "no more phases". */
export function padded(bytes: readonly number[], size = bytes.length): Uint8Array {
  const table = new Uint8Array(Math.max(size, bytes.length));
  table.set(bytes);
  return table;
}

function refuse(setting: string, reason: string): never {
  throw new Failure("settings/invalid", `The panel tuning "${setting}" ${reason}.`);
}

function checkTables(setting: string, tables: Tables, { name, waveformRegisters: sizes }: Tunable): void {
  if (!sizes) refuse("waveforms", `cannot be used: the ${name} takes its waveforms from its own memory. Remove it`);
  if (typeof tables !== "object" || tables === null) refuse(setting, "must map registers to lists of bytes");
  for (const [register, bytes] of Object.entries(tables)) {
    const size = sizes[register.toLowerCase()];
    if (typeof size !== "number") refuse(setting, `names register "${register}", but the ${name} has: ${Object.keys(sizes).join(", ")}`);
    const isBytes = Array.isArray(bytes) && bytes.every((byte) => byte === (byte & 0xff));
    if (!isBytes || bytes.length < 1 || bytes.length > size) {
      refuse(`${setting}.${register}`, `must be a list of at most ${size} whole numbers from 0 to 255`);
    }
  }
}

/** Throws a sentence for the owner unless the chip can do all that `tuning` asks. */
export function checkTuning({ vcom, border, resetMs, waveforms }: Tuning, chip: Tunable, { id, modes }: Pick<Panel, "id" | "modes">): void {
  if (vcom !== undefined) {
    const wayOut = chip.rawVcom ? `Give the byte of register "${chip.rawVcom}" under "waveforms" instead` : "Remove it";
    if (!chip.vcom) refuse("vcom", `cannot be used: the ${chip.name} has no VCOM setting in volts. ${wayOut}`);
    const { highest, lowest } = chip.vcom;
    if (!(typeof vcom === "number" && vcom >= lowest && vcom <= highest)) {
      refuse("vcom", `must be from ${lowest} to ${highest} volts on the ${chip.name}, not ${JSON.stringify(vcom)}`);
    }
  }
  if (border !== undefined) {
    if (!chip.borders) refuse("border", `cannot be used: the ${chip.name} has no border setting. Remove it`);
    if (!chip.borders.includes(border)) {
      refuse("border", `must be ${chip.borders.join(" or ")} on the ${chip.name}, not ${JSON.stringify(border)}`);
    }
  }
  const isResetSound = resetMs === undefined || (Number.isInteger(resetMs) && resetMs >= 1 && resetMs <= 1000);
  if (!isResetSound) {
    refuse("resetMs", `must be a whole number from 1 to 1000, not ${JSON.stringify(resetMs)}`);
  }
  for (const [mode, tables] of Object.entries(waveforms ?? {})) {
    const known = Object.keys(modes);
    if (!known.includes(mode)) refuse("waveforms", `names the mode "${mode}", but the ${id} panel has: ${known.join(", ")}`);
    checkTables(`waveforms.${mode}`, tables, chip);
  }
}
