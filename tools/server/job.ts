import type { Clock } from "../../base/clock.js";
import type { Chromium } from "./chromium.js";
import type { Config, ScreenConfig } from "./config.js";
import type { Sites } from "./sites.js";
import type { Watch } from "./watch.js";

/** What the screens of one server share. */
export interface Studio {
  config: Config;
  chromium: Chromium;
  /** Milliseconds since 1970. */
  now: () => number;
  after: Clock["after"];
  log: (line: string) => void;
  /** Aborted when the server stops. */
  stopping: AbortSignal;
}

/** One render of one screen. */
export interface Job extends Studio {
  screen: ScreenConfig;
  sites: Sites;
  /** Takes each local file before it is read. */
  watch: Watch;
  /** Aborted when the render's time is up. */
  signal: AbortSignal;
  /** When the result goes stale though no file has changed. A source that ages sets it. */
  staleAt: number;
  /** Things that the owner should know of, which did not stop the render. */
  notes: string[];
}
