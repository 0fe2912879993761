import panel from "inkwake/drivers/panels/chosen";
import runOnBoard from "inkwake/platform";
import { appParts } from "./wake/app.js";
import { runWake } from "./wake/cycle.js";
import { screenTypes } from "./wake/screens/index.js";

export default function main(): void {
  runOnBoard((board) => void runWake({ board, panel, screens: screenTypes, ...appParts() }));
}
