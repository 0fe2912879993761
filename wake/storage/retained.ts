import { retainedBytes, type AccessPoint, type Power } from "../../drivers/board.js";
import type { SavedDisplay } from "../../drivers/display.js";
import type { Rotation } from "../../drivers/rotation.js";
import type { Status } from "../../ui/view.js";
import type { TimeState } from "../time.js";
import { contentsOf, seal, unseal } from "./envelope.js";

const retainedVersion = 1;

/** The screen that the glass shows. */
export interface OnGlass {
  page: number;
  /** The screen's own: `ScreenContext.memory`. */
  memory?: unknown;
  /** A fingerprint of the data last shown, and the status bar that went with it. */
  data?: number;
  status?: Status;
  /** The glass does not show just what the screen drew: the stale mark lies over it, or a failure's message stands in its place. */
  isMarked?: boolean;
  isFailure?: boolean;
}

/** What one wake tells the next, in RTC memory. Losing it costs a scan and a full refresh, nothing more. */
export interface Retained {
  /** A fingerprint of the settings that `page`, `rotation`, `onGlass` and `dueAt` belong to. */
  settings?: number;
  page: number;
  /** Set by a screen's turn button, over the setting. */
  rotation?: Rotation;
  onGlass?: OnGlass;
  display?: SavedDisplay;
  time?: TimeState;
  /** The last access point that worked, and how many joins have failed since. */
  accessPoint?: Omit<AccessPoint, "rssi"> & { misses?: number };
  /** When the next scheduled wake is, and how long before it this was planned. */
  dueAt?: number;
  plannedMs?: number;
  /** The sleep clock at the end of the last wake. */
  sleptAt?: number;
  /** Wakes in a row that failed or died, and the sleep clock at the first. */
  failures: number;
  failingSince?: number;
  isBatteryLow?: boolean;
  /** Seconds of flash life spent ahead of time. */
  wearSeconds?: number;
}

export function loadRetained(power: Power): Retained {
  const envelope = power.cause === "power-on" ? undefined : unseal(power.readRetained());
  return envelope?.version === retainedVersion ? (contentsOf(envelope) as Retained) : { page: 0, failures: 0 };
}

export function saveRetained(power: Power, retained: Retained): void {
  const bytes = seal(retained, retainedVersion);
  // A screen that remembers too much just starts afresh.
  power.writeRetained(bytes.length <= retainedBytes ? bytes : seal({ ...retained, onGlass: undefined }, retainedVersion));
}
