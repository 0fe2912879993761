/** One axis of a RAM window. Both ends are included. */
export interface Axis {
  least: number;
  most: number;
  step: 1 | -1;
}

export interface Counter {
  x: number;
  y: number;
}

function wraps(counter: Counter, name: "x" | "y", { least, most, step }: Axis): boolean {
  const isAtEnd = counter[name] === (step > 0 ? most : least);
  if (isAtEnd) counter[name] = step > 0 ? least : most;
  else counter[name] += step;
  return isAtEnd;
}

/** Steps a RAM address counter, which wraps inside its window. */
export function advance(counter: Counter, columns: Axis, rows: Axis, isYFirst: boolean): void {
  if (isYFirst) {
    if (wraps(counter, "y", rows)) wraps(counter, "x", columns);
  } else if (wraps(counter, "x", columns)) {
    wraps(counter, "y", rows);
  }
}
