import { frozen } from "../../base/frozen.js";
import { decodeUtf8 } from "../../base/kernels/text.js";
import { Der, Tag } from "./der.js";

/** What is needed of a signer. The shipped roots hold no more than this. */
export interface Issuer {
  subject: Uint8Array;
  /** The content of SubjectPublicKeyInfo. */
  key: Uint8Array;
}

/** An X.509 certificate, as views of its bytes. */
export interface Certificate extends Issuer {
  signed: Uint8Array;
  algorithm: string;
  signature: Uint8Array;
  issuer: Uint8Array;
  notBefore: number;
  notAfter: number;
  /** Version 1 has no extensions, and so no CA flag. */
  isVersion1: boolean;
  isAuthority: boolean;
  maySignCertificates: boolean;
  /** How many authorities may stand between this one and a server. */
  pathLimit: number;
  isForServers: boolean;
  hasUnknownCriticalPart: boolean;
  altNames?: Uint8Array;
  nameConstraints?: Uint8Array;
}

const Oid = frozen({
  commonName: "550403",
  keyUsage: "551d0f",
  altNames: "551d11",
  basicConstraints: "551d13",
  nameConstraints: "551d1e",
  policies: "551d20",
  extendedKeyUsage: "551d25",
  anyUsage: "551d2500",
  serverAuth: "2b06010505070301",
});
const keyCertSign = 0x04;

function readTime(der: Der): number {
  const isShort = der.tag === Tag.utcTime;
  const text = decodeUtf8(der.read(isShort ? Tag.utcTime : Tag.generalizedTime));
  const parts = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)Z$/.exec(isShort ? (text < "50" ? "20" : "19") + text : text);
  if (!parts) throw new RangeError("malformed time");
  const [year, month, day, hour, minute, second] = parts.slice(1).map(Number);
  return Date.UTC(year, month - 1, day, hour, minute, second);
}

function readExtension(certificate: Certificate, extension: Der): void {
  const id = extension.oid();
  const isCritical = Boolean(extension.optional(Tag.boolean)?.[0]);
  const value = extension.enter(Tag.octets);
  if (id === Oid.altNames) {
    certificate.altNames = value.read(Tag.sequence);
  } else if (id === Oid.nameConstraints) {
    certificate.nameConstraints = value.read(Tag.sequence);
  } else if (id === Oid.keyUsage) {
    certificate.maySignCertificates = (value.bits()[0] & keyCertSign) !== 0;
  } else if (id === Oid.basicConstraints) {
    const constraints = value.enter();
    certificate.isAuthority = Boolean(constraints.optional(Tag.boolean)?.[0]);
    certificate.pathLimit = constraints.optional(Tag.integer)?.reduce((sum, byte) => sum * 256 + byte, 0) ?? Infinity;
  } else if (id === Oid.extendedKeyUsage) {
    certificate.isForServers = false;
    for (const usages = value.enter(); usages.tag !== undefined;) {
      const usage = usages.oid();
      if (usage === Oid.serverAuth || usage === Oid.anyUsage) certificate.isForServers = true;
    }
  } else if (isCritical && id !== Oid.policies) {
    certificate.hasUnknownCriticalPart = true;
  }
}

/** Throws when the bytes are not a certificate. */
export function parseCertificate(bytes: Uint8Array): Certificate {
  const outer = new Der(bytes).enter();
  const signed = outer.readWhole(Tag.sequence);
  outer.read(Tag.sequence);
  const body = new Der(signed).enter();
  const isVersion1 = !body.optional(0xa0);
  body.read(Tag.integer);
  // The algorithm is stated twice; this is the statement that the signature covers.
  const algorithm = body.enter().oid();
  const issuer = body.read(Tag.sequence);
  const validity = body.enter();
  const certificate: Certificate = {
    signed, algorithm, issuer, isVersion1,
    signature: outer.bits(),
    notBefore: readTime(validity),
    notAfter: readTime(validity),
    subject: body.read(Tag.sequence),
    key: body.read(Tag.sequence),
    isAuthority: false,
    maySignCertificates: true,
    pathLimit: Infinity,
    isForServers: true,
    hasUnknownCriticalPart: false,
  };
  body.optional(0x81);
  body.optional(0x82);
  if (body.tag === undefined) return certificate;
  for (const extensions = body.enter(0xa3).enter(); extensions.tag !== undefined;) readExtension(certificate, extensions.enter());
  return certificate;
}

export function commonName(name: Uint8Array): string | undefined {
  for (const parts = new Der(name); parts.tag !== undefined;) {
    const attribute = parts.enter(Tag.set).enter();
    if (attribute.oid() === Oid.commonName) return decodeUtf8(attribute.read());
  }
  return undefined;
}
