// Small bitmaps to stamp on whatever the glass shows. They need no Piu, so they serve picture screens and Node too.
import type { Size } from "../drivers/rotation.js";
import { chargeMarks, staleMarks } from "./mark-set.js";

export interface Mark extends Size {
  /** One bit a pixel, 1 white, rows padded to a byte. */
  rows: Uint8Array;
}

export type StaleReason = "wifi" | "server" | "content" | "certificate";

export interface MarkSource extends Size {
  /** It is for screens whose shorter side is at least this. */
  from: number;
  /** Its rows in hex, where `g` to `z` stand for 2 to 21 of `f`, and `G` to `Z` for as many of `0`. */
  runs: string;
}

function unpack(runs: string, length: number): Uint8Array {
  const rows = new Uint8Array(length);
  let at = 0;
  for (const letter of runs) {
    const value = parseInt(letter, 36);
    const nibble = value < 16 ? value : letter > "Z" ? 15 : 0;
    for (const end = at + Math.max(1, value - 14); at < end; at++) rows[at >> 1] |= at & 1 ? nibble : nibble << 4;
  }
  return rows;
}

/** `choices` run from largest to smallest. */
function markFor(choices: readonly MarkSource[], screen: Size): Mark {
  const shorter = Math.min(screen.width, screen.height);
  const suits = ({ from, width, height }: MarkSource): boolean => shorter >= from && width <= screen.width && height <= screen.height;
  const { width, height, runs } = choices.find(suits) ?? choices[choices.length - 1];
  return { width, height, rows: unpack(runs, Math.ceil(width / 8) * height) };
}

/** A framed label that says why the picture is old. */
export function staleMark(reason: StaleReason, screen: Size): Mark {
  return markFor(staleMarks()[reason], screen);
}

/** An empty battery and "Charge me". */
export function chargeMark(screen: Size): Mark {
  return markFor(chargeMarks(), screen);
}
