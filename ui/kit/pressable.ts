import type { Port } from "piu/MC";
import type { Box } from "./box.js";
import type { Painter, Sheet } from "./sheet.js";

/** Runs a control's callback once Piu has finished with the touch. */
export function act(port: Port, action: () => void): void {
  port.bubble("onAction", action);
}

/** A press is a finger that goes down on the port and comes up on it. Sliding off cancels. */
export class Pressable implements Painter {
  protected isDown = false;
  readonly #onPress: () => void;

  constructor(onPress: () => void) {
    this.#onPress = onPress;
  }

  onTouchBegan(port: Port): void {
    this.#hold(port, true);
  }

  onTouchMoved(port: Port, _index: number, x: number, y: number): void {
    this.#hold(port, isOver(port, x, y));
  }

  onTouchEnded(port: Port, _index: number, x: number, y: number): void {
    this.#hold(port, false);
    if (isOver(port, x, y)) act(port, this.#onPress);
  }

  #hold(port: Port, isDown: boolean): void {
    if (isDown !== this.isDown && "onDraw" in this) port.invalidate();
    this.isDown = isDown;
  }
}

// A finger rolls a little as it lifts.
const slack = 6;

function isOver(port: Port, x: number, y: number): boolean {
  return x >= port.x - slack && x < port.x + port.width + slack && y >= port.y - slack && y < port.y + port.height + slack;
}

/** Makes a box, such as a list's row, take presses. It draws nothing, so add it first and the row's parts on it. */
export function pressArea(sheet: Sheet, box: Box, onPress: () => void): void {
  sheet.paint(box, new Pressable(onPress)).name = "backdrop";
}
