function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const swap = above[column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1);
      current[column] = Math.min(swap, above[column] + 1, current[column - 1] + 1);
    }
    above = current;
  }
  return above[to.length];
}

/** The choice that `word` most resembles, for "did you mean" in an error. */
export function nearest(word: string, choices: readonly string[]): string {
  const typed = word.slice(0, 64).toLowerCase();
  let best = choices[0];
  let least = Infinity;
  for (const choice of choices) {
    const candidate = choice.toLowerCase();
    const distance = editDistance(typed, candidate);
    // A shortened name ("floyd") is nearer than its many missing letters suggest.
    const cost = typed.length > 2 && candidate.includes(typed) ? distance / 64 : distance;
    if (cost < least) [best, least] = [choice, cost];
  }
  return best;
}
