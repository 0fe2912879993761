import type { Board } from "../../drivers/board.js";
import type { WakeParts } from "../../wake/parts.js";
import { boardOver, partsOver } from "../adapter/board.js";
import { openPipe } from "./pipe.js";

/** The headless XS engine as the platform of an app that has a main of its own. */
export function runOnPipe(boot: (board: Board, parts: Partial<WakeParts>) => void): void {
  const channel = openPipe();
  boot(boardOver(channel), partsOver(channel));
}
