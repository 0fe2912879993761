// HTTPS on the Node engine. Node's TLS offers only what the firmware's does, and the firmware's own code decides whom to trust.
import { createPublicKey, verify } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { isIP, type Socket } from "node:net";
import { connect, type DetailedPeerCertificate, type TLSSocket } from "node:tls";
import type { TlsOptions } from "../../base/network.js";
import { nothingInCommon, notTls, protocolError, TlsError } from "../../drivers/tls/errors.js";
import { schemes } from "../../drivers/tls/schemes.js";
import { verifyChain, type Primitives } from "../../drivers/tls/trust.js";

const nodePrimitives: Primitives = {
  roots: () => readFileSync(new URL("../../assets/certificates/roots.der", import.meta.url)),
  fromBase64: (text) => Buffer.from(text, "base64"),
  isSame: (a, b) => Buffer.compare(a, b) === 0,
  verifierFor(keyInfo) {
    const { length } = keyInfo;
    const sequence = [0x30, ...(length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255])];
    const key = createPublicKey({ key: Buffer.from([...sequence, ...keyInfo]), format: "der", type: "spki" });
    const { modulusLength = 0, namedCurve = "" } = key.asymmetricKeyDetails ?? {};
    const isRsa = key.asymmetricKeyType === "rsa" && modulusLength >= 2048 && modulusLength <= 8192;
    if (!isRsa && !["prime256v1", "secp384r1"].includes(namedCurve)) return undefined;
    return ({ kind, bits }, signature, signed) => (kind === "rsa") === isRsa && verify(`sha${bits}`, signed, key, signature);
  },
};

function chainOf(socket: TLSSocket): Uint8Array[] {
  const chain = new Set<DetailedPeerCertificate>();
  // A root is its own issuer.
  for (let link = socket.getPeerCertificate(true); link?.raw && !chain.has(link); link = link.issuerCertificate) chain.add(link);
  return [...chain].map(({ raw }) => raw);
}

/** As `secure` in drivers/tls: resolves once the server has proved that it is `name`, and otherwise closes the socket. */
export async function secure(socket: Socket, name: string, options: TlsOptions): Promise<Socket> {
  const host = name.toLowerCase().replace(/\.$/, "");
  const secured = connect({
    socket, servername: isIP(host) ? undefined : host, minVersion: "TLSv1.2", maxVersion: "TLSv1.2", ecdhCurve: "P-256:P-384",
    ciphers: "ECDHE-ECDSA-AES128-GCM-SHA256:ECDHE-RSA-AES128-GCM-SHA256",
    sigalgs: schemes.map(({ kind, bits }) => `${kind.toUpperCase()}+SHA${bits}`).join(":"),
    // Node would judge by this computer's clock and roots. `verifyChain` does it below, before a byte is sent.
    ca: [], rejectUnauthorized: false,
  });
  try {
    await once(secured, "secureConnect");
    verifyChain(chainOf(secured), host, options, nodePrimitives);
    return secured;
  } catch (error) {
    secured.destroy();
    if (error instanceof TlsError) throw error;
    const isNotTls = /WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG/.test((error as NodeJS.ErrnoException).code ?? "");
    throw protocolError(
      host, isNotTls ? notTls : `it was refused or closed during the handshake. Check the name and port; ${nothingInCommon}`,
    );
  }
}
