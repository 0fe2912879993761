// Modules that the manifests choose.

declare module "inkwake/drivers/panels/chosen" {
  const panel: import("../drivers/panel.js").Panel;
  export default panel;
}

declare module "inkwake/platform" {
  /** Calls `boot` at each wake: once on a chip, again and again in the simulator. `parts` stand in for the app's own. */
  export default function runOnBoard(
    boot: (board: import("../drivers/board.js").Board, parts?: Partial<import("../wake/parts.js").WakeParts>) => void,
  ): void;
}

declare module "inkwake/library/platform/host" {
  export default function openHost(): import("../library/options.js").Host;
}
