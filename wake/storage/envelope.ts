// How anything is stored, in flash or RTC memory: a CRC-32 of the rest (4 bytes), the length of the JSON (2), the format version (2),
// a sequence number (4), then the JSON. Numbers are little-endian.
import { workBuffer } from "../../base/kernels/buffer.js";
import { crc32 } from "../../base/kernels/crc32.js";
import { decodeUtf8, encodeUtf8 } from "../../base/kernels/text.js";

export const headerBytes = 12;

export interface Envelope {
  version: number;
  sequence: number;
  json: Uint8Array;
}

export function seal(value: unknown, version: number, sequence = 0): Uint8Array {
  const json = encodeUtf8(JSON.stringify(value));
  const bytes = new Uint8Array(workBuffer(headerBytes + json.length));
  const view = new DataView(bytes.buffer);
  view.setUint16(4, json.length, true);
  view.setUint16(6, version, true);
  view.setUint32(8, sequence, true);
  bytes.set(json, headerBytes);
  view.setUint32(0, crc32(bytes.subarray(4)), true);
  return bytes;
}

/** The envelope at the start of `bytes`, unless it is torn, erased or noise. */
export function unseal(bytes: Uint8Array): Envelope | undefined {
  if (bytes.length < headerBytes) return undefined;
  const view = new DataView(bytes.slice(0, headerBytes).buffer);
  const end = headerBytes + view.getUint16(4, true);
  if (end > bytes.length || view.getUint32(0, true) !== crc32(bytes.subarray(4, end))) return undefined;
  return { version: view.getUint16(6, true), sequence: view.getUint32(8, true), json: bytes.subarray(headerBytes, end) };
}

export function contentsOf({ json }: Envelope): unknown {
  return JSON.parse(decodeUtf8(json));
}

function checksumOfJson(value: unknown, depth: number, before: string, previous: number): number {
  const add = (text: string, sum: number): number => crc32(encodeUtf8(text), sum);
  const entries = depth > 0 && typeof value === "object" && value !== null ? Object.entries(value) : [];
  if (entries.length === 0) return add(before + (JSON.stringify(value) ?? ""), previous);
  const isList = Array.isArray(value);
  const whole = entries.reduce((sum, [key, member], at) => {
    const lead = at > 0 ? "," : before + (isList ? "[" : "{");
    return checksumOfJson(member, depth - 1, isList ? lead : `${lead}${JSON.stringify(key)}:`, sum);
  }, previous);
  return add(isList ? "]" : "}", whole);
}

/**
 * A short stand-in for a JSON value, to notice when it changes. XS keeps room for the longest text that it has held,
 * so a large value that came from JSON is best taken apart `depth` levels down. The result is the same.
 */
export function fingerprint(value: unknown, depth = 0): number {
  return checksumOfJson(value, depth, "", 0);
}
