// What the screens that page through a list have in common.
import { encodeUtf8 } from "../../../base/kernels/text.js";
import type { ScreenContext } from "../../screen.js";
import { fingerprint } from "../../storage/envelope.js";

/** The first rows, as many as fit in `bytes` of a screen's memory. Only these are shown, so that all of them outlive a sleep. */
export function memorable<Row>(rows: Row[], bytes: number, extraOf: (index: number) => number = () => 0): Row[] {
  const over = rows.findIndex((row, index) => (bytes -= encodeUtf8(JSON.stringify(row)).length + 1 + extraOf(index)) < 0);
  return over < 0 ? rows : rows.slice(0, over);
}

/** The page to open at. A list that has not changed stays where it was left: the panel sleeps on, and a waiting finger finds its row. */
export function pageFor(face: unknown, { memory }: ScreenContext): number {
  const earlier = memory as { face: unknown; page: number } | undefined;
  return earlier && fingerprint(earlier.face) === fingerprint(face) ? earlier.page : 0;
}
