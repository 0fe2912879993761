// Makes certificates in memory, wrong ones too, which openssl would refuse to. Node's TLS servers parse and present them.
import { generateKeyPairSync, sign } from "node:crypto";

export function der(tag, ...parts) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const { length } = body;
  return Buffer.from([tag, ...(length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255]), ...body]);
}

const sequence = (...parts) => der(0x30, ...parts);
const oid = (digits) => der(6, Buffer.from(digits, "hex"));
const yes = der(1, [255]);
const time = (year) => der(year < 2050 ? 0x17 : 0x18, `${year < 2050 ? String(year).slice(2) : year}0101000000Z`);
const distinguished = (name) => sequence(der(0x31, sequence(oid("550403"), der(12, name))));
export const extension = (id, value) => sequence(oid(id), yes, der(4, value));
export const dns = (name) => der(0x82, name);
export const ip = (...bytes) => der(0x87, bytes);
export const authority = (pathLimit) => extension("551d13", sequence(yes, pathLimit === undefined ? [] : der(2, [pathLimit])));
export const usage = (id) => extension("551d25", sequence(oid(id)));
export const constraint = (tag, name) => extension("551d1e", sequence(der(tag, sequence(name))));

export const rsaKeys = (modulusLength = 2048) => generateKeyPairSync("rsa", { modulusLength });
export const ecKeys = (namedCurve = "P-256") => generateKeyPairSync("ec", { namedCurve });

const algorithms = {
  rsa: { sha1: "2a864886f70d010105", sha256: "2a864886f70d01010b", sha384: "2a864886f70d01010c", sha512: "2a864886f70d01010d" },
  ec: { sha256: "2a8648ce3d040302", sha384: "2a8648ce3d040303", sha512: "2a8648ce3d040304" },
};

/** Self-signed unless `by` is given. */
export function issue(name, { by, keys = ecKeys(), hash = "sha256", from = 2020, to = 2060, names = [], extensions = [] } = {}) {
  const { privateKey } = by?.keys ?? keys;
  const kind = privateKey.asymmetricKeyType;
  const algorithm = sequence(oid(algorithms[kind][hash]), kind === "rsa" ? der(5) : []);
  const all = names.length > 0 ? [...extensions, extension("551d11", sequence(...names))] : extensions;
  const signed = sequence(
    der(0xa0, der(2, [2])),
    der(2, [1]),
    algorithm,
    by?.subject ?? distinguished(by?.name ?? name),
    sequence(time(from), time(to)),
    distinguished(name),
    keys.publicKey.export({ type: "spki", format: "der" }),
    all.length > 0 ? der(0xa3, sequence(...all)) : [],
  );
  const whole = sequence(signed, algorithm, der(3, [0], sign(hash, signed, privateKey)));
  const pem = `-----BEGIN CERTIFICATE-----\n${whole.toString("base64").replace(/.{1,64}/g, "$&\n")}-----END CERTIFICATE-----\n`;
  return { name, keys, pem, key: keys.privateKey.export({ type: "pkcs8", format: "pem" }) };
}
