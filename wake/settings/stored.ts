import { Failure } from "../../base/errors.js";
import { crc32 } from "../../base/kernels/crc32.js";
import type { Flash } from "../../drivers/hardware.js";
import { settingsJournal } from "../storage/partition.js";
import { parseJsonFile } from "./json.js";

/** The resource that holds the built-in settings. */
export const builtInName = "settings.json";

interface StoredSettings {
  /** The checksum of the built-in settings at the time, or 0 with none. */
  builtIn: number;
  /** Absent when the built-in ones are too large to copy. */
  settings?: unknown;
}

function storedFor(flash: Flash, builtIn: Uint8Array | undefined): StoredSettings | undefined {
  const stored = settingsJournal(flash).read() as StoredSettings | undefined;
  return stored && (!builtIn || stored.builtIn === crc32(builtIn)) ? stored : undefined;
}

/** XS needs several times their size to read them. */
const mostBytesWithoutPsram = 10 * 1024;

export function checkSettingsSize(builtIn: Uint8Array | undefined, spareBytes: number): void {
  if (!builtIn || builtIn.length <= mostBytesWithoutPsram || spareBytes > 0) return;
  throw new Failure(
    "settings/too-large",
    `The settings take ${builtIn.length} bytes, and this board has memory for ${mostBytesWithoutPsram}. ` +
      "Shorten their addresses or roots, or use a board with PSRAM.",
  );
}

/** The settings as JSON: those saved on the device, unless other ones have been built in since. Undefined with neither. */
export function loadSettings(
  flash: Flash,
  builtIn: Uint8Array | undefined,
  spareBytes = Infinity,
): { json: unknown; isNewlyBuiltIn: boolean } {
  const stored = storedFor(flash, builtIn);
  if (stored?.settings === undefined) checkSettingsSize(builtIn, spareBytes);
  return { json: stored?.settings ?? (builtIn && parseJsonFile(builtIn)), isNewlyBuiltIn: builtIn !== undefined && !stored };
}

export function saveSettingsJson(flash: Flash, builtIn: Uint8Array | undefined, settings: unknown): void {
  settingsJournal(flash).write({ builtIn: builtIn ? crc32(builtIn) : 0, settings } satisfies StoredSettings);
}

/**
 * Stores newly built-in settings, once they have been read without fault. Firmware flashed later with none then keeps them,
 * and what they replaced never comes back.
 */
export function adoptBuiltIn(flash: Flash, builtIn: Uint8Array | undefined, json: unknown): void {
  for (const settings of [json, undefined]) {
    try {
      return saveSettingsJson(flash, builtIn, settings);
    } catch {
      // They work without a copy.
    }
  }
}
