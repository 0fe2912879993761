import type { Change } from "./frame/frame.js";
import type { Mode, Panel } from "./panel.js";

export interface RefreshRules {
  /** A full refresh comes after this many partial or fast ones. Default 8. */
  fullAfter?: number;
  alwaysFull?: boolean;
}

/** What the glass has been through since its last full refresh. */
export interface Ghosting {
  quickRefreshes: number;
  msSinceFull: number;
}

export interface Situation extends Ghosting {
  /** `unknown` after power loss, a wake that died or a failed refresh. */
  change: Change | "none" | "unknown";
  /** Someone is touching the screen, so a flashing clean can wait a while. */
  isInUse: boolean;
}

const day = 24 * 3600 * 1000;
const patienceInUse = 6;

/** A change is small if its window is, or if it is a few scattered marks. */
function isSmall({ window, share }: Change, panel: Panel): boolean {
  return window.width * window.height <= (panel.width * panel.height) / 3 || share <= 1 / 8;
}

/** The one place that decides how to refresh. Undefined leaves the panel asleep. */
export function chooseRefresh(panel: Panel, rules: RefreshRules, situation: Situation): Exclude<Mode, "grey"> | undefined {
  const { change, quickRefreshes, msSinceFull, isInUse } = situation;
  const allowed = (rules.fullAfter ?? 8) * (isInUse ? patienceInUse : 1);
  const isOverdue = msSinceFull >= day && !isInUse;
  if (change === "none") return quickRefreshes > allowed || (quickRefreshes > 0 && isOverdue) ? "full" : undefined;
  const isCleanDue = rules.alwaysFull || quickRefreshes >= allowed || isOverdue;
  if (change === "unknown" || isCleanDue) return "full";
  if (panel.modes.partial !== undefined && panel.inks.kind === "grey" && isSmall(change, panel)) return "partial";
  return panel.modes.fast === undefined ? "full" : "fast";
}
