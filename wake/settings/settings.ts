import { nearest } from "../../base/nearest.js";
import { encodeUtf8 } from "../../base/kernels/text.js";
import { findZone, zoneNames, type Zone } from "../../content/calendar/zone.js";
import type { Credentials } from "../../drivers/board.js";
import { rotations, type Rotation, type Size } from "../../drivers/rotation.js";
import { dayNames, parseDay, parseDuration, parseHours, type Schedule } from "../schedule/slots.js";
import type { Screen, ScreenType } from "../screen.js";
import { flag, list, members, number, oneOf, optional, parsed, record, secret, text, whole, withDefault, type Field } from "./fields.js";
import { readPanelSettings, type PanelSettings } from "./panel.js";

export const settingsVersion = 1;

export interface ScheduleSettings extends Schedule {
  /** Bounds on the sleep that a server may ask for. */
  shortestSeconds: number;
  longestSeconds: number;
}

export interface TouchSettings {
  /** Default: whether the panel comes with touch. */
  enabled?: boolean;
  /** Seconds without a touch before sleep. */
  quiet: number;
  threshold?: number;
  swap?: boolean;
  mirrorX?: boolean;
  mirrorY?: boolean;
  range?: Size;
}

/** docs/settings.md describes each. */
export interface Settings {
  version: number;
  wifi: Credentials[];
  zone: Zone;
  rotation: Rotation;
  schedule: ScheduleSettings;
  screens: Screen[];
  cycle: boolean;
  grey: boolean;
  refresh: { fullAfter?: number; alwaysFull?: boolean };
  panel: PanelSettings;
  touch: TouchSettings;
  battery: { lowVolts: number };
  extraRoot?: string;
}

function readZone(name: string): Zone {
  const zone = findZone(name.trim());
  if (!zone) throw new Error(`There is no time zone ${JSON.stringify(name)}. Did you mean "${nearest(name, zoneNames())}"?`);
  return zone;
}

function readVersion(value: unknown, path: string): number {
  if (typeof value === "number" && value > settingsVersion) {
    throw new Error(`These settings are version ${value}, and this inkwake reads version ${settingsVersion}. Update inkwake.`);
  }
  return oneOf([settingsVersion])(value, path);
}

function readNetwork(value: unknown, path: string): Credentials {
  const network = record<Credentials>({ ssid: text, password: optional(secret) })(value, path);
  const length = encodeUtf8(network.ssid).length;
  if (length < 1 || length > 32) throw new Error(`"${path}.ssid" must be 1 to 32 bytes long, not ${length}.`);
  if (encodeUtf8(network.password ?? "").length > 64) throw new Error(`"${path}.password" is longer than Wi-Fi's 64 bytes.`);
  return network;
}

function duration(fallback: string): Field<number> {
  return withDefault(parsed(parseDuration), fallback);
}

export function readSchedule(value: unknown, path: string): ScheduleSettings {
  const { every, hours, days, shortest, longest } = record({
    every: duration("30m"),
    hours: withDefault(parsed(parseHours), "00:00-24:00"),
    days: withDefault(list(parsed(parseDay), 1, 7), dayNames),
    shortest: duration("1m"),
    longest: duration("1d"),
  })(value, path);
  if (every < 10 || every > 86_400) throw new Error(`"${path}.every" must be from "10s" to "1d". Use "days" to wake less often.`);
  if (shortest > longest) throw new Error(`"${path}.shortest" must not be longer than "${path}.longest".`);
  return { everySeconds: every, ...hours, days, shortestSeconds: shortest, longestSeconds: longest };
}

function readScreen(types: readonly ScreenType[], value: unknown, path: string): Screen {
  const { type: name, ...options } = members(value, path);
  const names = types.map(({ type }) => type);
  return types[names.indexOf(oneOf(names)(name, `${path}.type`))].configure(options, path);
}

function readRoot(value: unknown, path: string): string {
  if (!secret(value, path).includes("-----BEGIN CERTIFICATE-----")) throw new Error(`"${path}" must be the text of a PEM certificate.`);
  return value as string;
}

/** Checks parsed JSON and fills in the defaults. An error names the key, and never a secret. */
export function readSettings(json: unknown, types: readonly ScreenType[]): Settings {
  // A newer file's version explains its unknown keys, so it is looked at first.
  const version = readVersion(members(json, "").version ?? settingsVersion, "version");
  return record<Settings>({
    version: () => version,
    wifi: withDefault(list(readNetwork, 0, 8), []),
    zone: withDefault(parsed(readZone), "UTC"),
    rotation: withDefault(oneOf(rotations), 0),
    schedule: withDefault(readSchedule, {}),
    screens: list((value, path) => readScreen(types, value, path), 1, 12),
    cycle: withDefault(flag, false),
    grey: withDefault(flag, false),
    refresh: withDefault(record({ fullAfter: optional(whole(0, 1000)), alwaysFull: optional(flag) }), {}),
    panel: withDefault(readPanelSettings, {}),
    touch: withDefault(record<TouchSettings>({
      enabled: optional(flag),
      quiet: duration("15s"),
      threshold: optional(whole(1, 255)),
      swap: optional(flag),
      mirrorX: optional(flag),
      mirrorY: optional(flag),
      range: optional(record({ width: whole(1, 4096), height: whole(1, 4096) })),
    }), {}),
    battery: withDefault(record({ lowVolts: withDefault(number(0, 5), 3.4) }), {}),
    extraRoot: optional(readRoot),
  })(json, "");
}
