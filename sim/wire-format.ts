// The pipe between the XS engine and the virtual board. A message is the lengths of its two parts, as little-endian 32-bit numbers,
// then a JSON array, then the bytes of the one Uint8Array that the array may hold. The app reads descriptor 0 and writes descriptor 3.
import { decodeUtf8, encodeUtf8 } from "../base/kernels/text.js";

export const lengthsBytes = 8;

const bytesMark = "\0bytes";

export function encodeMessage(values: readonly unknown[]): [lengths: Uint8Array, json: Uint8Array, bytes: Uint8Array] {
  const bytes = values.find((value) => value instanceof Uint8Array) ?? new Uint8Array(0);
  const json = encodeUtf8(JSON.stringify(values.map((value) => (value === bytes ? bytesMark : value))));
  return [new Uint8Array(new Uint32Array([json.length, bytes.length]).buffer), json, bytes];
}

export function decodeLengths(lengths: Uint8Array): [json: number, bytes: number] {
  const view = new DataView(lengths.buffer, lengths.byteOffset, lengthsBytes);
  return [view.getUint32(0, true), view.getUint32(4, true)];
}

export function decodeMessage(json: Uint8Array, bytes: Uint8Array): unknown[] {
  return (JSON.parse(decodeUtf8(json)) as unknown[]).map((value) => (value === bytesMark ? bytes : (value ?? undefined)));
}
