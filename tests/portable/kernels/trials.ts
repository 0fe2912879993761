// A trial drives kernels with seeded input, asserts what it can alone, and yields what they gave, for the engines to be compared by.
import * as bmp from "./bmp.js";
import * as crc32 from "./crc32.js";
import * as frame from "./frame.js";
import * as jpeg from "./jpeg.js";
import * as picture from "./picture.js";
import * as refusals from "./refusals.js";
import * as stencil from "./stencil.js";
import * as text from "./text.js";

export const trials = { ...bmp, ...crc32, ...frame, ...jpeg, ...picture, ...refusals, ...stencil, ...text };

/** A line for each thing that a trial yields. */
export const outputsOf = (trial) => Array.from(trial(), String);
