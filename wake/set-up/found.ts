import { messageOf } from "../../base/errors.js";
import { Device } from "../device.js";
import type { WakeParts } from "../parts.js";
import { readSettings, salvageSettings } from "../settings/settings.js";
import { adoptBuiltIn, loadSettingsJson } from "../settings/stored.js";
import { fingerprint } from "../storage/envelope.js";
import type { Retained } from "../storage/retained.js";

/** The settings that a wake starts with, and the device made from them. */
export interface Found {
  /** It has no screens when there are no settings, or they cannot be used. */
  device: Device;
  json: unknown;
  /** Why they cannot be used. */
  problem?: string;
}

export function builtInSettings({ resource }: WakeParts): Uint8Array | undefined {
  return resource("settings.json");
}

/** Forgets what belonged to other settings. */
export function takeUp(retained: Retained, json: unknown): void {
  const settings = fingerprint(json);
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
  const { flash } = parts.board;
  const builtIn = builtInSettings(parts);
  let json: unknown;
  let problem: string | undefined;
  try {
    json = loadSettingsJson(flash, builtIn);
    if (json !== undefined) {
      const settings = readSettings(json, parts.screens);
      takeUp(retained, json);
      const device = new Device(parts, settings, retained);
      adoptBuiltIn(flash, builtIn, json);
      return { device, json };
    }
  } catch (error) {
    problem = messageOf(error);
  }
  return { device: deviceForSetUp(parts, retained, json), json, problem };
}
