// What tools/rigs/screens/studio.ts and sim/xs/studio.ts say to each other.
import type { Inks } from "../drivers/inks.js";
import type { Rect, Size } from "../drivers/rotation.js";
import type { Status } from "../ui/view.js";

/** One screen at one size, as the viewer holds it. */
export interface Pose extends Size {
  /** An entry of the settings' `screens`. */
  screen: Record<string, unknown>;
  panel: string;
  inks: Inks;
  canTouch: boolean;
  status: Status;
  wantsPicture: boolean;
}

export interface Sitting {
  /** What is clipped or overlaps, or the error that the screen threw. */
  faults: string[];
  words: string[];
  /** Where a finger presses something. */
  controls: Rect[];
  /** The XS heap that Piu, the view and its data hold. It is measured only where no picture is wanted. */
  heapBytes: number;
}
