// Small bitmaps to stamp on whatever the glass shows. They need no Piu, so they serve picture screens and Node too.
import type { Size } from "../drivers/rotation.js";
import { bytesFromHex } from "./kernels/hex.js";
import { chargeMarks, staleMarks } from "./mark-set.js";

export interface Mark extends Size {
  /** One bit a pixel, 1 white, rows padded to a byte. */
  rows: Uint8Array;
}

export type StaleReason = "wifi" | "server" | "content" | "certificate";

/** `choices` run from largest to smallest. Each is for screens whose shorter side is at least `from`. */
function markFor(choices: readonly (Size & { from: number; hex: string })[], screen: Size): Mark {
  const shorter = Math.min(screen.width, screen.height);
  const suits = ({ from, width, height }: Size & { from: number }): boolean =>
    shorter >= from && width <= screen.width && height <= screen.height;
  const { width, height, hex } = choices.find(suits) ?? choices[choices.length - 1];
  return { width, height, rows: bytesFromHex(hex) };
}

/** A framed label that says why the picture is old. */
export function staleMark(reason: StaleReason, screen: Size): Mark {
  return markFor(staleMarks[reason], screen);
}

/** An empty battery and "Charge me". */
export function chargeMark(screen: Size): Mark {
  return markFor(chargeMarks, screen);
}
