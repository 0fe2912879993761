// The SDK writes and reads the hellos, agrees the keys and checks Finished. It takes messages in any order, only whole within a
// record, and passes a key exchange whose signature is of an unknown kind. So the order, the framing and all trust are decided here.
import Curve from "curve";
import changeCipher from "ssl/changecipher";
import sdkSuites from "ssl/ciphersuites";
import protocol from "ssl/handshake";
import recordLayer, { type Session } from "ssl/record";
import SSLStream from "ssl/stream";
import { frozen } from "../../base/frozen.js";
import type { Connection, TlsOptions } from "../../base/network.js";
import { nothingInCommon, protocolError, TlsError } from "./errors.js";
import { addressBytes } from "./names.js";
import { concat, headerSize, RecordType, sealSize, type RecordReader } from "./records.js";
import { schemes } from "./schemes.js";
import { parseKey, pointOn, sdkPrimitives, verify } from "./signature.js";
import { verifyChain } from "./trust.js";

const Message = frozen({
  clientHello: 1, serverHello: 2, certificate: 11, keyExchange: 12, certificateRequest: 13, helloDone: 14, finished: 20,
});
const Group = frozen({ p256: 23, p384: 24 });
const tls12 = 0x0303;
/** ECDHE-ECDSA and ECDHE-RSA, with AES-128-GCM and SHA-256. */
const suiteCodes = frozen([0xc02b, 0xc02f]);
const messageLimit = 16384;
const messageHeaderSize = 4;

export function createSession(host: string, putData: (bytes: Uint8Array) => void): Session {
  return {
    connectionEnd: true,
    protocolVersion: tls12,
    minProtocolVersion: tls12,
    maxProtocolVersion: tls12,
    options: {
      ...(addressBytes(host) ? {} : { tls_server_name: host }),
      // A record is held whole, so servers that honour this save 12 KB.
      tls_max_fragment_length: 4096,
      tls_elliptic_curves: [Group.p256, Group.p384],
      tls_signature_algorithms: schemes.map(({ code }) => ({ hash: code >> 8, sig: code & 255 })),
    },
    traceProtocol: () => undefined,
    putData,
  };
}

/** One full TLS 1.2 handshake. There is no resumption and no renegotiation. */
export class Handshake {
  readonly #session: Session;
  readonly #connection: Connection;
  readonly #records: RecordReader;
  readonly #host: string;
  #pending: Uint8Array = new Uint8Array(0);

  constructor(session: Session, connection: Connection, records: RecordReader, host: string) {
    this.#session = session;
    this.#connection = connection;
    this.#records = records;
    this.#host = host;
  }

  async run(options: TlsOptions): Promise<void> {
    const session = this.#session;
    const suites = suiteCodes.flatMap((code) => sdkSuites.filter(({ value }) => value[0] * 256 + value[1] === code));
    const noRenegotiation = { value: [0x00, 0xff] };
    await this.#connection.write(
      this.#step(() => protocol.helloProtocol.packetize(session, [...suites, noRenegotiation], [0], Message.clientHello)),
    );

    const hello = await this.#message(Message.serverHello);
    if (hello[messageHeaderSize] * 256 + hello[messageHeaderSize + 1] !== tls12) throw protocolError(this.#host, nothingInCommon);
    this.#step(() => protocol.unpacketize(session, new SSLStream(hello)));
    if (!suites.some((suite) => suite === session.chosenCipher)) throw protocolError(this.#host, nothingInCommon);

    const key = this.#readChain(await this.#body(Message.certificate), options);
    const exchange = await this.#body(Message.keyExchange);
    this.#step(() => this.#readKeyExchange(exchange, key));

    const next = await this.#message(Message.certificateRequest, Message.helloDone);
    session.handshakeDigests?.SHA256.write(next);
    const wantsCertificate = next[0] === Message.certificateRequest;
    if (wantsCertificate) await this.#body(Message.helloDone);
    if (this.#pending.length > 0) throw this.#outOfOrder();

    await this.#connection.write(this.#step(() => concat(
      wantsCertificate ? protocol.certificate.packetize(session, []) : new Uint8Array(0),
      protocol.clientKeyExchange.packetize(session),
      changeCipher.packetize(session),
      protocol.finished.packetize(session),
    )));

    const change = await this.#record(RecordType.changeCipher);
    const finished = await this.#record(RecordType.handshake);
    if (finished.length !== headerSize + sealSize + messageHeaderSize + 12) throw this.#outOfOrder();
    this.#step(() => [change, finished].forEach((record) => recordLayer.unpacketize(session, record)));
    if (session.handshakeProcess !== Message.finished) throw this.#outOfOrder();
  }

  /** The SDK's errors have no message, or none for an owner. */
  #step<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw error instanceof TlsError ? error : protocolError(this.#host, "its handshake was damaged or altered on the way");
    }
  }

  #outOfOrder(): TlsError {
    return protocolError(this.#host, "the server's handshake was out of order");
  }

  async #record(type: number): Promise<Uint8Array> {
    for (let warnings = 0; warnings < 4; warnings++) {
      const record = await this.#records.next();
      if (!record) throw protocolError(this.#host, `it was closed during the handshake. Check the port; ${nothingInCommon}`);
      if (record[0] === type) return record;
      if (record[0] !== RecordType.alert) break;
      const [level, description] = record.subarray(headerSize);
      // Some servers warn that they do not know the name, and then go on.
      if (level === 1 && description !== 0) continue;
      throw protocolError(this.#host, `it was refused with alert ${description}. Check the name; ${nothingInCommon}`);
    }
    throw this.#outOfOrder();
  }

  /** The next message with its header. It must be of one of these types. */
  async #message(...types: number[]): Promise<Uint8Array> {
    for (;;) {
      const pending = this.#pending;
      if (pending.length >= messageHeaderSize) {
        const size = messageHeaderSize + ((pending[1] << 16) | (pending[2] << 8) | pending[3]);
        if (!types.includes(pending[0])) throw this.#outOfOrder();
        if (size > messageLimit) throw protocolError(this.#host, "its handshake is larger than the device has room for");
        if (pending.length >= size) {
          this.#pending = pending.slice(size);
          return pending.subarray(0, size);
        }
      }
      this.#pending = concat(pending, (await this.#record(RecordType.handshake)).subarray(headerSize));
    }
  }

  /** The body of a message that the SDK will not see, added to the transcript that Finished covers. */
  async #body(type: number): Promise<Uint8Array> {
    const message = await this.#message(type);
    this.#session.handshakeDigests?.SHA256.write(message);
    return message.subarray(messageHeaderSize);
  }

  #readChain(body: Uint8Array, options: TlsOptions): Uint8Array {
    const chain: Uint8Array[] = [];
    this.#step(() => {
      const list = new SSLStream(body.subarray(3));
      while (list.bytesAvailable > 0 && chain.length < 16) chain.push(list.readChunk(list.readChars(3), true));
    });
    return verifyChain(chain, this.#host, options, sdkPrimitives).slice();
  }

  #readKeyExchange(body: Uint8Array, keyInfo: Uint8Array): void {
    const namedCurve = 3;
    const stream = new SSLStream(body);
    const form = stream.readChars(1);
    const group = stream.readChars(2);
    if (form !== namedCurve || (group !== Group.p256 && group !== Group.p384)) throw protocolError(this.#host, nothingInCommon);
    const point = stream.readChunk(stream.readChars(1), true);
    const signed = body.subarray(0, body.length - stream.bytesAvailable);
    const code = stream.readChars(2);
    const signature = stream.readChunk(stream.readChars(2), true);

    const { clientRandom, serverRandom } = this.#session;
    const scheme = schemes.find((candidate) => candidate.code === code);
    const key = parseKey(keyInfo);
    const isProven = key && scheme && clientRandom && serverRandom && verify(key, scheme, signature, clientRandom, serverRandom, signed);
    if (!isProven || !pointOn(new Curve(group === Group.p256 ? "secp256r1" : "secp384r1"), point)) {
      throw new TlsError(`${this.#host} did not prove that the certificate it sent is its own.`);
    }
    this.#session.dhparams = { named_curve: group, dh_Ys: point.slice().buffer };
  }
}
