// Places in the Int32Arrays that script shares with the kernels. kernels/bmp-rows.c has the same list.
import { frozen } from "../../../base/frozen.js";

/** How stored rows are laid out. From `masks` on, red, green, blue and alpha each have a shift, a mask and a 16.16 scale to 255. */
export const Layout = frozen({ width: 0, bits: 1, stride: 2, channels: 3, masks: 4, length: 16 } as const);

/** Where a run-length stream stands. `rowsEnded` tells script how many rows the last code moved on by. */
export const Runs = frozen({ bits: 0, step: 1, count: 2, padding: 3, x: 4, rowsEnded: 5, length: 6 } as const);

/** What the next byte of a run-length stream means. */
export const Step = frozen({ count: 0, value: 1, escape: 2, right: 3, up: 4, literal: 5, padding: 6 } as const);

/** `rowsEnded` after the code that ends the picture: more than any picture has. */
export const allRows = 65_536;
