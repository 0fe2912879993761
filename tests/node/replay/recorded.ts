// The BMP and JPEG kernels, noting each call and its effect for replay.c.
import { takeFromKernels } from "../../../base/kernels/buffer.js";
import * as bmp from "../../../content/picture/bmp/kernels/bmp-rows.js";
import * as colour from "../../../content/picture/jpeg/kernels/jpeg-colour.js";
import * as idct from "../../../content/picture/jpeg/kernels/jpeg-idct.js";
import * as scan from "../../../content/picture/jpeg/kernels/jpeg-scan.js";

export const calls = [];

const bytesOf = (view) => Buffer.from(new Uint8Array(view.buffer, view.byteOffset, view.byteLength));
const integers = (...values) => bytesOf(Int32Array.from(values));

const recorded =
  (call, kernel) =>
  (...parameters) => {
    parameters.filter(ArrayBuffer.isView).forEach(takeFromKernels);
    const before = parameters.map((value) => typeof value === "object" && bytesOf(value));
    const result = call(...parameters);
    const notes = parameters.flatMap((value, index) => {
      if (!before[index]) return [integers(0, value)];
      const versions = before[index].equals(bytesOf(value)) ? [before[index]] : [before[index], bytesOf(value)];
      return [integers(versions.length, value.byteLength), ...versions];
    });
    calls.push(Buffer.concat([integers(kernel, result ?? 0, parameters.length), ...notes]));
    return result;
  };

// In the order of replay.c's list.
export const [unpackRows, expandRuns, findMarker, decodeScan, transformRow, colourRows] = [
  bmp.unpackRows,
  bmp.expandRuns,
  scan.findMarker,
  scan.decodeScan,
  idct.transformRow,
  colour.colourRows,
].map(recorded);
