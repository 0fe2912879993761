import panel from "inkwake/drivers/panels/chosen";
import runOnBoard from "inkwake/platform";
import { appParts } from "./wake/app.js";
import { runWake } from "./wake/wake.js";
import type { ScreenType } from "./wake/screen.js";
import { screenTypes } from "./wake/screens/index.js";

/** Runs the wake cycle, with an app's own screen types beside the built-in ones. */
export function run(ownScreens: readonly ScreenType[]): void {
  runOnBoard((board, parts) => void runWake({ board, panel, screens: [...ownScreens, ...screenTypes], ...appParts(), ...parts }));
}

export default function main(): void {
  run([]);
}
