// What the device and the set-up page say to each other.
import type { Form } from "../settings/form.js";
import type { Complaint } from "../settings/wrong-setting.js";

/** Takes a stored secret's place in the settings, on the way to the page and back. */
export interface StandIn {
  /** Counts the secrets of the stored settings. */
  kept: number;
  /** Of an address, its server. */
  hint?: string;
}

export const isStandIn = (value: unknown): value is StandIn => typeof (value as StandIn | null)?.kept === "number";

/** The answer to a request that is refused. `path` and `complaint` come together, when one setting is to blame. */
export interface Refusal {
  error: string;
  path?: string;
  complaint?: Complaint;
}

/** The answer to `GET /settings`. */
export interface PortalState {
  panel: { id: string; width: number; height: number };
  /** The networks heard, strongest first. */
  networks: readonly string[];
  secondsLeft: number;
  /** Why the stored settings cannot be used. */
  problem?: string;
  form: Form;
  settings: unknown;
}
