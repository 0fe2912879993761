/** `text`, or `most` characters that end in an ellipsis. It counts code points, since XS and Node disagree on `length`. */
export function shorten(text: string, most: number): string {
  if (text.length <= most) return text;
  let count = 0;
  let kept = 0;
  for (const character of text) {
    if (++count > most) return `${text.slice(0, kept)}\u2026`;
    if (count < most) kept += character.length;
  }
  return text;
}
