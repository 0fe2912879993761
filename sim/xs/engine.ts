// The entry of the headless XS engine: main.ts, but with the panel that the virtual board names.
import { panels } from "../../drivers/panels/index.js";
import { appParts } from "../../wake/app.js";
import { runWake } from "../../wake/wake.js";
import { screenTypes } from "../../wake/screens/index.js";
import { boardOver, partsOver } from "../adapter/board.js";
import { argument } from "./native/process.js";
import { openPipe } from "./pipe.js";
import { runStudio } from "./studio.js";

export default function main(): void {
  if (argument(0) === "studio") return void runStudio();
  const channel = openPipe();
  const { panelId } = channel.port.ask("facts");
  const panel = panels.find(({ id }) => id === panelId);
  if (!panel) throw new Error(`There is no panel "${panelId}".`);
  void runWake({ board: boardOver(channel), panel, screens: screenTypes, ...appParts(), ...partsOver(channel) });
}
