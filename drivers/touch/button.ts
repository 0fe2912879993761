import type { Cancel, Clock } from "../../base/clock.js";
import type { Io } from "../hardware.js";

export interface ButtonOptions {
  io: Io;
  clock: Clock;
  /** Pressed is low. */
  pin: number;
  /** Once for each press. A button that is already down at the start is not a press. */
  onPress: () => void;
}

export interface Button {
  /** True from the first low reading until the release has settled. */
  readonly isDown: boolean;
  /** Looks now. Call it after light sleep, which misses edges. */
  poll(): void;
  close(): void;
}

const settleMs = 20;

/** A level counts once it has lasted: an edge alone may be bounce, or the glitch that Wi-Fi puts on GPIO 36 and 39. */
export function watchButton({ io: { Digital }, clock, pin, onPress }: ButtonOptions): Button {
  let cancelTimer: Cancel | undefined;
  let isOpen = true;
  const input = new Digital({ pin, mode: Digital.InputPullUp, edge: Digital.Rising | Digital.Falling, onReadable: onEdge });
  const isLow = (): boolean => isOpen && input.read() === 0;
  let isPressed = isLow();

  function onEdge(): void {
    cancelTimer?.();
    cancelTimer = undefined;
    poll();
  }

  function poll(): void {
    if (!isOpen || cancelTimer || isLow() === isPressed) return;
    cancelTimer = clock.after(settleMs, () => {
      cancelTimer = undefined;
      if (isLow() === isPressed) return;
      isPressed = !isPressed;
      if (isPressed) onPress();
    });
  }

  return {
    get isDown() {
      return isOpen && (isPressed || isLow());
    },
    poll,
    close() {
      cancelTimer?.();
      if (isOpen) input.close();
      isOpen = false;
    },
  };
}
