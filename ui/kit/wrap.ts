/** The width of a string in some font. */
export type Measure = (string: string) => number;

/** How many of a string's first characters fit, with `suffix` after them. */
function fittingLength(string: string, suffix: string, width: number, measure: Measure): number {
  // No character is narrower than two pixels.
  let [low, high] = [0, Math.min(string.length, width >> 1)];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (measure(string.slice(0, middle) + suffix) <= width) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The string, or as much of it as fits before an ellipsis. */
export function ellipsize(string: string, width: number, measure: Measure): string {
  if (measure(string) <= width) return string;
  if (measure("…") > width) return "";
  return `${string.slice(0, fittingLength(string, "…", width, measure)).replace(/[ ,.:;]+$/, "")}…`;
}

export interface Wrapped {
  lines: string[];
  /** Nothing was left out and no word was split. */
  isWhole: boolean;
}

/** Breaks at spaces and after hyphens and slashes, and inside a word only when it is wider than a line. */
export function wrap(string: string, width: number, most: number, measure: Measure): Wrapped {
  const lines: string[] = [];
  let isWhole = true;
  for (let rest = string; rest !== "";) {
    const length = measure(rest) <= width ? rest.length : fittingLength(rest, "", width, measure);
    if (length === rest.length) return { lines: [...lines, rest], isWhole };
    if (length === 0 || lines.length + 1 >= most) return { lines: [...lines, ellipsize(rest, width, measure)], isWhole: false };
    const afterMark = Math.max(rest.lastIndexOf("-", length - 1), rest.lastIndexOf("/", length - 1)) + 1;
    const gap = Math.max(rest.lastIndexOf(" ", length), afterMark > 1 && rest[afterMark - 2] !== " " ? afterMark : 0);
    isWhole &&= gap > 0;
    const end = gap > 0 ? gap : length;
    lines.push(rest.slice(0, end));
    rest = rest.slice(end).trimStart();
  }
  return { lines, isWhole };
}
