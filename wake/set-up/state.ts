// What the device and the set-up page say to each other.
import type { Form } from "../settings/form.js";

/** Takes a stored secret's place in the settings, on the way to the page and back. */
export interface StandIn {
  /** Counts the secrets of the stored settings. */
  kept: number;
  /** Of an address, its server. */
  hint?: string;
}

export const isStandIn = (value: unknown): value is StandIn => typeof (value as StandIn | null)?.kept === "number";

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
