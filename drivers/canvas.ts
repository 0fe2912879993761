import type { Inks } from "./inks.js";
import type { Rotation, Size } from "./rotation.js";

/** Takes one whole picture as packed rows of inks. Nothing reaches the glass before `finish`. */
export interface RowWriter {
  /** `count` rows, one after another in the order they arrive. The bytes are free again on return. */
  write(rows: Uint8Array, count: number): void;
  /** Call after the last row. */
  finish(): void;
  /** Forgets the rows written so far. Harmless after `finish`. */
  abort(): void;
}

export interface RowOrder {
  /** Turns the rows clockwise on the canvas. At 90 and 270 a row is as long as the canvas is high. */
  turn?: Rotation;
  /** The last row comes first. With `turn`, this covers all eight EXIF orientations. */
  bottomUp?: boolean;
}

/** Somewhere to put a picture, with its size as the viewer holds it. */
export interface Canvas extends Size {
  readonly inks: Inks;
  paint(order?: RowOrder): RowWriter;
}
