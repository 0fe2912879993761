import { messageOf } from "../../base/errors.js";
import { Device } from "../device.js";
import type { WakeParts } from "../parts.js";
import { readSettings, salvageSettings } from "../settings/settings.js";
import { adoptBuiltIn, loadSettings } from "../settings/stored.js";
import { fingerprint } from "../storage/envelope.js";
import type { Retained } from "../storage/retained.js";

/** The settings that a wake starts with, and the device made from them. */
export interface Found {
  /** It has no screens when there are no settings, or they cannot be used. */
  device: Device;
  /** Why they cannot be used. */
  problem?: string;
}

export function builtInSettings({ resource }: WakeParts): Uint8Array | undefined {
  return resource("settings.json");
}

/** Read again for set-up, since a wake cannot spare the heap to keep it. Empty when there is nothing to repair. */
export function settingsToEdit(parts: WakeParts): object {
  try {
    const { json } = loadSettings(parts.board.flash, builtInSettings(parts), parts.board.spareBytes);
    return typeof json === "object" && json !== null && !Array.isArray(json) ? json : {};
  } catch {
    return {};
  }
}

/** Forgets what belonged to other settings. */
export function takeUp(retained: Retained, json: unknown): void {
  const settings = fingerprint(json, 2);
  if (retained.settings !== settings) {
    Object.assign(retained, { settings, page: 0, rotation: undefined, onGlass: undefined, dueAt: undefined });
  }
}

function deviceForSetUp(parts: WakeParts, retained: Retained, json: unknown): Device {
  try {
    return new Device(parts, salvageSettings(json), retained);
  } catch {
    // A driver refuses its tuning before it opens any pin.
    return new Device(parts, { ...salvageSettings(json), panel: {} }, retained);
  }
}

export function findSettings(parts: WakeParts, retained: Retained): Found {
  const { flash, spareBytes } = parts.board;
  const builtIn = builtInSettings(parts);
  let json: unknown;
  let problem: string | undefined;
  try {
    const loaded = loadSettings(flash, builtIn, spareBytes);
    json = loaded.json;
    if (json !== undefined) {
      const settings = readSettings(json, parts.screens);
      takeUp(retained, json);
      const device = new Device(parts, settings, retained);
      if (loaded.isNewlyBuiltIn) adoptBuiltIn(flash, builtIn, json);
      return { device };
    }
  } catch (error) {
    problem = messageOf(error);
  }
  return { device: deviceForSetUp(parts, retained, json), problem };
}
