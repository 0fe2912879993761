import { frozen } from "../../base/frozen.js";

/** Why a run of the DEFLATE kernel stopped. kernels/deflate-stream.h has the same numbers. */
export const outcome = frozen({ needsInput: 0, windowFull: 1, finished: 2, broken: 3 } as const);
export type Outcome = (typeof outcome)[keyof typeof outcome];

/** What the kernel keeps besides its window. */
export const tableBytes = 3648;
