import { frozen } from "../../base/frozen.js";
import type { Connection } from "../../base/network.js";
import { notTls, protocolError, type TlsError } from "./errors.js";

export const RecordType = frozen({ changeCipher: 20, alert: 21, handshake: 22, data: 23 });
export const headerSize = 5;
/** AES-GCM's nonce and tag. */
export const sealSize = 8 + 16;
const fragmentLimit = 16384 + sealSize;
/** Puts the ciphertext on a 16-byte boundary, as the SDK's GHASH reads it in words. */
const alignment = 3;

export function concat(...parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Cuts a connection's bytes into TLS records. */
export class RecordReader {
  readonly #connection: Connection;
  readonly #host: string;
  #unread: Uint8Array | undefined;

  constructor(connection: Connection, host: string) {
    this.#connection = connection;
    this.#host = host;
  }

  async #fill(into: Uint8Array): Promise<number> {
    let count = 0;
    while (count < into.length) {
      const bytes = this.#unread ?? await this.#connection.read();
      if (!bytes) break;
      const taken = Math.min(bytes.length, into.length - count);
      into.set(bytes.subarray(0, taken), count);
      this.#unread = taken < bytes.length ? bytes.subarray(taken) : undefined;
      count += taken;
    }
    return count;
  }

  /** The next record with its header, or undefined when the connection ends between records. */
  async next(): Promise<Uint8Array | undefined> {
    const cutShort = (): TlsError => protocolError(this.#host, "it was cut short");
    const header = new Uint8Array(headerSize);
    const count = await this.#fill(header);
    if (count === 0) return undefined;
    if (count < headerSize) throw cutShort();
    const length = header[3] * 256 + header[4];
    if (header[0] < RecordType.changeCipher || header[0] > RecordType.data || header[1] !== 3 || length === 0 || length > fragmentLimit) {
      throw protocolError(this.#host, notTls);
    }
    const record = new Uint8Array(alignment + headerSize + length).subarray(alignment);
    record.set(header);
    if (await this.#fill(record.subarray(headerSize)) < length) throw cutShort();
    return record;
  }
}
