import Decoder from "text/decoder";
import Encoder from "text/encoder";

export function decodeUtf8(bytes: Uint8Array): string {
  return new Decoder().decode(bytes);
}

export function encodeUtf8(text: string): Uint8Array {
  return new Encoder().encode(text);
}
