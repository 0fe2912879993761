import type { Size } from "../../../drivers/rotation.js";
import { Strokes } from "../../../ui/kit/strokes.js";

/** A boat under the sun. */
export function doodle({ width, height }: Size): Strokes {
  const strokes = new Strokes();
  const unit = Math.min(width / 2.5, height / 2.2);
  const curve = (steps: number, at: (share: number) => number[]): void => {
    for (let step = 0; step <= steps; step++) {
      const [x, y] = at(step / steps);
      strokes[step === 0 ? "moveTo" : "lineTo"](Math.round(width / 2 + x * unit), Math.round(height / 2 + y * unit));
    }
  };
  const sun = (turn: number, radius: number): number[] => [
    0.72 + radius * Math.cos(2 * Math.PI * turn),
    -0.58 + radius * Math.sin(2 * Math.PI * turn),
  ];
  curve(24, (share) => sun(share * 1.04, 0.16 + share / 100));
  for (let ray = 0; ray < 9; ray++) curve(1, (share) => sun(ray / 9, 0.25 + share / 10));
  curve(1, (share) => [-0.22 + share / 50, -0.9 + share * 1.17]);
  curve(14, (share) => [-0.22 + 0.6 * Math.sin(share * 1.4), -0.85 + share]);
  curve(10, (share) => [-0.3 - 0.5 * share ** 0.85, -0.62 + share * 0.78]);
  curve(8, (share) => [-0.8 + share * 1.17, 0.16 - Math.sin(share * Math.PI) / 40]);
  curve(1, (share) => [-0.92 + share * 1.5, 0.29 - share / 40]);
  curve(20, (share) => [-0.17 - 0.75 * Math.cos(share * Math.PI), 0.28 + 0.26 * Math.sin(share * Math.PI) ** 0.6]);
  curve(50, (share) => [-1.1 + share * 2.2, 0.68 + Math.sin(share * 28) / 25]);
  curve(36, (share) => [-0.7 + share * 1.55, 0.86 + Math.sin(share * 20 + 2) / 25]);
  return strokes;
}
