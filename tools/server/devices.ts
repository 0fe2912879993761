import type { IncomingHttpHeaders } from "node:http";
import type { Studio } from "./job.js";
import { loadState, saveState } from "./state.js";

/** A device's last visit. All its text is the device's own, cut short and free of control characters. */
export interface Visit {
  id: string;
  screen: string;
  at: number;
  volts?: number;
  rssi?: number;
  firmware?: string;
  /** The last line that it logged. */
  message?: string;
}

interface SavedList {
  version: unknown;
  visits: Record<string, unknown>[];
}

export const deviceLimit = 5000;
const stateName = "devices.json";
const stateVersion = 1;
const saveAfterMs = 2000;

export function tidy(value: unknown, length: number): string | undefined {
  return (
    (typeof value === "string" &&
      value
        .slice(0, length)
        .replace(/[\p{Cc}\p{Cf}]/gu, " ")
        .trim()) ||
    undefined
  );
}

function between(least: number, most: number, value: unknown): number | undefined {
  const figure = typeof value === "string" && value ? Number(value) : value;
  return typeof figure === "number" && figure >= least && figure <= most ? figure : undefined;
}

/** The devices seen lately. When it is full, the longest silent of those that the config does not list is forgotten. */
export class Devices {
  readonly #studio: Studio;
  readonly #listed: Set<string>;
  readonly #visits = new Map<string, Visit>();
  #saving: NodeJS.Timeout | undefined;

  constructor(studio: Studio) {
    this.#studio = studio;
    this.#listed = new Set(studio.config.devices.map(({ id }) => id));
    try {
      const file = loadState(studio, stateName)?.toString();
      const { version, visits } = (file === undefined ? { version: stateVersion, visits: [] } : JSON.parse(file)) as SavedList;
      if (version !== stateVersion) throw new Error("another version");
      for (const saved of visits) {
        const [id, screen, at] = [tidy(saved.id, 40), tidy(saved.screen, 128), between(0, 8e15, saved.at)];
        if (!id || !screen || at === undefined) continue;
        const [volts, rssi] = [between(0.1, 20, saved.volts), between(-127, -1, saved.rssi)];
        this.#put({ id, screen, at, volts, rssi, firmware: tidy(saved.firmware, 24), message: tidy(saved.message, 200) });
      }
    } catch {
      studio.log("The saved list of devices is damaged, or from another version. It fills again as they visit.");
    }
  }

  get visits(): Visit[] {
    return [...this.#visits.values()];
  }

  /** What a request does not say stays as it was. */
  record(id: string, screen: string, headers: IncomingHttpHeaders, message?: unknown): void {
    const last = this.#visits.get(id);
    this.#put({
      id,
      screen,
      at: this.#studio.now(),
      volts: between(0.1, 20, headers["battery-voltage"]) ?? last?.volts,
      rssi: between(-127, -1, headers.rssi) ?? last?.rssi,
      firmware: tidy(headers["fw-version"], 24) ?? last?.firmware,
      message: tidy(message, 200) ?? last?.message,
    });
    this.#saving ??= setTimeout(() => this.flush(), saveAfterMs).unref();
  }

  flush(): void {
    if (!this.#saving) return;
    clearTimeout(this.#saving);
    this.#saving = undefined;
    saveState(this.#studio, stateName, JSON.stringify({ version: stateVersion, visits: this.visits }));
  }

  #put(visit: Visit): void {
    this.#visits.delete(visit.id);
    this.#visits.set(visit.id, visit);
    if (this.#visits.size <= deviceLimit) return;
    for (const id of this.#visits.keys()) if (!this.#listed.has(id)) return void this.#visits.delete(id);
  }
}
