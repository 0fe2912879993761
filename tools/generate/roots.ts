// node tools/bin/run.js tools/generate/roots.ts [FOLDER]
// Packs the subject and key of each root in Debian's ca-certificates into assets/certificates/roots.der.
import { X509Certificate } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseCertificate } from "../../drivers/tls/certificate.js";
import { root } from "../paths.js";

const folder = process.argv[2] ?? "/usr/share/ca-certificates/mozilla";
const out = join(root, "assets/certificates");

function sequence(content: Uint8Array): Buffer {
  const { length } = content;
  return Buffer.from([0x30, ...(length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255]), ...content]);
}

function isUsable({ publicKey, validTo }: X509Certificate): boolean {
  const { modulusLength = 0, namedCurve = "" } = publicKey.asymmetricKeyDetails ?? {};
  return Date.parse(validTo) > Date.now() && (modulusLength >= 2048 || ["prime256v1", "secp384r1"].includes(namedCurve));
}

const roots = readdirSync(folder).filter((file) => file.endsWith(".crt")).sort()
  .map((file) => ({ name: file.slice(0, -4).replaceAll("_", " "), certificate: new X509Certificate(readFileSync(join(folder, file))) }))
  .filter(({ certificate }) => isUsable(certificate));
const packed = Buffer.concat(roots.flatMap(({ certificate }) => {
  const { subject, key } = parseCertificate(certificate.raw);
  return [sequence(subject), sequence(key)];
}));
writeFileSync(join(out, "roots.der"), packed);
writeFileSync(join(out, "roots.txt"), roots.map(({ name, certificate }) => `${certificate.fingerprint256.replaceAll(":", "")}  ${name}\n`).join(""));
console.log(`${roots.length} roots, ${packed.length} bytes`);
