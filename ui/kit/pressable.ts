import type { Port } from "piu/MC";
import type { Point } from "../../drivers/rotation.js";
import type { Box } from "./box.js";
import type { Painter, Sheet } from "./sheet.js";

/** Runs a control's callback once Piu has finished with the touch. */
export function act(port: Port, action: () => void): void {
  port.bubble("onAction", action);
}

/** No swipe is shorter. */
const swipePixels = 30;

/** Once a finger has gone this far it may be swiping, so the control gives up its claim and the page may turn. */
export function yieldsToSwipe(port: Port, across: number, down: number): boolean {
  const isFar = Math.max(Math.abs(across), Math.abs(down)) >= swipePixels;
  if (isFar) port.bubble("onYield");
  return isFar;
}

/** A press is a finger that goes down on the port and comes up on it. Sliding off cancels, and so does a swipe along it. */
export class Pressable implements Painter {
  protected isDown = false;
  readonly #onPress: () => void;
  /** Undefined once the touch has become a swipe. */
  #from: Point | undefined;

  constructor(onPress: () => void) {
    this.#onPress = onPress;
  }

  onTouchBegan(port: Port, _index: number, x: number, y: number): void {
    this.#from = { x, y };
    this.#hold(port, true);
  }

  onTouchMoved(port: Port, _index: number, x: number, y: number): void {
    if (this.#from && yieldsToSwipe(port, x - this.#from.x, y - this.#from.y)) this.#from = undefined;
    this.#hold(port, this.#from !== undefined && isOver(port, x, y));
  }

  onTouchEnded(port: Port, index: number, x: number, y: number): void {
    this.onTouchMoved(port, index, x, y);
    if (this.isDown) act(port, this.#onPress);
    this.#from = undefined;
    this.#hold(port, false);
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
