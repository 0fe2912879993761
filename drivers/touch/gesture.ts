import type { Point, Size } from "../rotation.js";

export type Direction = "left" | "right" | "up" | "down";

/** The point is where the finger came down; for a drag, where it left. */
export interface Gesture extends Point {
  kind: "tap" | "long-press" | "drag" | "swipe";
  /** The way a swipe went, as the viewer sees it. */
  direction?: Direction;
}

/** One finger, from down to up. */
export interface Stroke {
  from: Point;
  to: Point;
  /** The furthest it got from `from`, in pixels. */
  reach: number;
  ms: number;
}

const longPressMs = 600;
const slowestSwipeMs = 700;

export function classify({ from, to, reach, ms }: Stroke, glass: Size): Gesture {
  const side = Math.min(glass.width, glass.height);
  // A resting finger wanders by a millimetre or two.
  if (reach <= Math.max(10, side / 32)) return { kind: ms >= longPressMs ? "long-press" : "tap", ...from };
  const [across, down] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  const [along, aside] = [Math.max(across, down), Math.min(across, down)];
  if (ms > slowestSwipeMs || along < Math.max(30, side / 8) || along < 1.5 * aside) return { kind: "drag", ...to };
  if (across > down) return { kind: "swipe", ...from, direction: to.x > from.x ? "right" : "left" };
  return { kind: "swipe", ...from, direction: to.y > from.y ? "down" : "up" };
}
