import Decoder from "text/decoder";
import Encoder from "text/encoder";
import { workBuffer } from "../kernels/buffer.js";

/** Shorter text fits the gaps of XS's own heap. */
const longText = 2048;

export function decodeUtf8(bytes: Uint8Array): string {
  return new Decoder().decode(bytes);
}

export function encodeUtf8(text: string): Uint8Array {
  if (text.length < longText) return new Encoder().encode(text);
  const room = new Uint8Array(workBuffer(/[^ -~\r\n]/.test(text) ? 4 * text.length : text.length));
  return room.subarray(0, new Encoder().encodeInto(text, room).written);
}
