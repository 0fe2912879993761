import config from "mc/config";
import type { Clock } from "../base/clock.js";
import type { DisplayOptions } from "../drivers/display.js";
import type { Io, Wiring } from "../drivers/hardware.js";
import type { Panel } from "../drivers/panel.js";
import type { Mounting } from "../drivers/touch/mounting.js";

/** What the screen and the touch sensor run on: the chip's own IO, or the virtual board's. */
export interface Host {
  readonly panel: Panel;
  readonly io: Io;
  readonly clock: Clock;
  readonly wiring: Wiring;
}

/** `config.inkwake` in an app's manifest. */
export interface ScreenOptions extends Pick<DisplayOptions, "grey" | "mirror" | "tuning" | "fullAfter" | "alwaysFull"> {
  /** `enabled` is true by default on a panel sold with touch. */
  touch?: Mounting & { enabled?: boolean; threshold?: number };
}

/** Call it only once the app runs: mc/config imports the screen, so it is not ready while the screen's module loads. */
export const screenOptions = (): ScreenOptions => (config.inkwake as ScreenOptions | undefined) ?? {};
