import Bin from "bin";
import { Digest } from "crypt";
import Curve from "curve";
import ECDSA from "ecdsa";
import ECPoint from "ecp";
import Modular from "modular";
import PKCS1 from "pkcs1";
import Resource from "Resource";
import { frozen } from "../../base/frozen.js";
import { Der, Tag } from "./der.js";
import type { Scheme } from "./schemes.js";
import type { Primitives } from "./trust.js";

type Key = { kind: "rsa"; modulus: Uint8Array; exponent: Uint8Array } | { kind: "ecdsa"; curve: Curve; point: ECPoint };

const Oid = frozen({ rsa: "2a864886f70d010101", ec: "2a8648ce3d0201", p256: "2a8648ce3d030107", p384: "2b81040022" });

function readUnsigned(der: Der): Uint8Array {
  const bytes = der.read(Tag.integer);
  return bytes[0] === 0 ? bytes.subarray(1) : bytes;
}

/** An uncompressed point, if it lies on the curve. */
export function pointOn(curve: Curve, bytes: Uint8Array): ECPoint | undefined {
  const { orderSize: size, ec: { a, b, m } } = curve;
  if (bytes[0] !== 4 || bytes.length !== 1 + 2 * size) return undefined;
  const x = PKCS1.OS2IP(bytes.subarray(1, 1 + size));
  const y = PKCS1.OS2IP(bytes.subarray(1 + size));
  return x < m && y < m && (y * y) % m === (x * x * x + a * x + b) % m ? new ECPoint(x, y) : undefined;
}

/** Undefined unless it is RSA of 2048 to 8192 bits, P-256 or P-384. */
export function parseKey(info: Uint8Array): Key | undefined {
  const der = new Der(info);
  const algorithm = der.enter();
  const kind = algorithm.oid();
  if (kind === Oid.rsa) {
    const numbers = new Der(der.bits()).enter();
    const [modulus, exponent] = [readUnsigned(numbers), readUnsigned(numbers)];
    const isSound = modulus.length >= 256 && modulus.length <= 1024 && modulus[0] > 0 && exponent.length <= 4 && exponent[0] > 0;
    return isSound ? { kind: "rsa", modulus, exponent } : undefined;
  }
  const name = kind === Oid.ec && algorithm.tag === Tag.oid ? algorithm.oid() : undefined;
  if (name !== Oid.p256 && name !== Oid.p384) return undefined;
  const curve = new Curve(name === Oid.p256 ? "secp256r1" : "secp384r1");
  const point = pointOn(curve, der.bits());
  return point && { kind: "ecdsa", curve, point };
}

// The SDK's PKCS1_5.verify parses the block loosely and ignores what follows the hash. Comparing the whole block leaves no room.
function verifyRsa(modulus: Uint8Array, exponent: Uint8Array, hash: Uint8Array, signature: Uint8Array): boolean {
  const size = modulus.length;
  if (signature.length !== size || Bin.comp(signature, modulus) >= 0 || !signature.some(Boolean)) return false;
  const digestInfo = [
    0, 0x30, hash.length + 17, 0x30, 13, 6, 9, 0x60, 0x86, 0x48, 1, 0x65, 3, 4, 2, hash.length / 16 - 1, 5, 0, 4, hash.length,
  ];
  const expected = new Uint8Array(size).fill(0xff);
  expected.set([0, 1]);
  expected.set(digestInfo, size - hash.length - digestInfo.length);
  expected.set(hash, size - hash.length);
  return new Modular(PKCS1.OS2IP(modulus)).exp(PKCS1.OS2IP(signature), PKCS1.OS2IP(exponent)) === PKCS1.OS2IP(expected);
}

// The SDK's ECDSA neither checks the range of r and s nor shortens a hash that is longer than the curve's order.
function verifyEcdsa(curve: Curve, point: ECPoint, hash: ArrayBuffer, signature: Uint8Array): boolean {
  const size = curve.orderSize;
  const numbers = new Der(signature).enter();
  const padded = new Uint8Array(2 * size);
  for (const end of [size, 2 * size]) {
    const bytes = readUnsigned(numbers);
    if (bytes.length > size || !bytes[0] || PKCS1.OS2IP(bytes) >= curve.n) return false;
    padded.set(bytes, end - bytes.length);
  }
  return new ECDSA(point, curve).verify(hash.slice(0, size), padded);
}

/** Whether `key` signed the parts, taken in order. */
export function verify(key: Key, scheme: Scheme, signature: Uint8Array, ...parts: (ArrayBuffer | Uint8Array)[]): boolean {
  if (key.kind !== scheme.kind) return false;
  const hash = new Digest(`SHA${scheme.bits}`).process(...parts);
  return key.kind === "rsa"
    ? verifyRsa(key.modulus, key.exponent, new Uint8Array(hash), signature)
    : verifyEcdsa(key.curve, key.point, hash, signature);
}

export const sdkPrimitives: Primitives = frozen({
  roots: () => new Uint8Array(new Resource("roots.der")),
  fromBase64: (text) => (Uint8Array as unknown as Pick<Primitives, "fromBase64">).fromBase64(text),
  isSame: (a, b) => Bin.comp(a, b) === 0,
  verifierFor(keyInfo) {
    const key = parseKey(keyInfo);
    return key && ((scheme, signature, signed) => verify(key, scheme, signature, signed));
  },
} satisfies Primitives);
