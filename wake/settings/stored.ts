import { crc32 } from "../../base/kernels/crc32.js";
import type { Flash } from "../../drivers/hardware.js";
import { settingsJournal } from "../storage/partition.js";
import { parseJsonFile } from "./json.js";

interface StoredSettings {
  /** The checksum of the built-in settings at the time, or 0 with none. */
  builtIn: number;
  settings: unknown;
}

/** The settings as JSON: those saved on the device, unless other ones have been built in since. Undefined with neither. */
export function loadSettingsJson(flash: Flash, builtIn: Uint8Array | undefined): unknown {
  const stored = settingsJournal(flash).read() as StoredSettings | undefined;
  if (stored && (!builtIn || stored.builtIn === crc32(builtIn))) return stored.settings;
  return builtIn && parseJsonFile(builtIn);
}

export function saveSettingsJson(flash: Flash, builtIn: Uint8Array | undefined, settings: unknown): void {
  settingsJournal(flash).write({ builtIn: builtIn ? crc32(builtIn) : 0, settings } satisfies StoredSettings);
}
