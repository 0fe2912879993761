import { frozen } from "../../base/frozen.js";

export interface Scheme {
  kind: "rsa" | "ecdsa";
  bits: 256 | 384 | 512;
  /** Its name in a certificate, and in a handshake. */
  oid: string;
  code: number;
}

/** SHA-1 and MD5 are left out, since collisions can be made for both. */
export const schemes: readonly Scheme[] = frozen([
  { kind: "ecdsa", bits: 256, oid: "2a8648ce3d040302", code: 0x0403 },
  { kind: "rsa", bits: 256, oid: "2a864886f70d01010b", code: 0x0401 },
  { kind: "ecdsa", bits: 384, oid: "2a8648ce3d040303", code: 0x0503 },
  { kind: "rsa", bits: 384, oid: "2a864886f70d01010c", code: 0x0501 },
  { kind: "ecdsa", bits: 512, oid: "2a8648ce3d040304", code: 0x0603 },
  { kind: "rsa", bits: 512, oid: "2a864886f70d01010d", code: 0x0601 },
]);
