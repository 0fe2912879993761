import recordLayer, { type Session } from "ssl/record";
import type { Connection, TlsOptions } from "../../base/network.js";
import { protocolError } from "./errors.js";
import { createSession, Handshake } from "./handshake.js";
import { headerSize, RecordReader, RecordType, sealSize } from "./records.js";

/** Bytes in each record sent, and in each read: a few kilobytes, as Connection promises. */
const pieceSize = 4096;

class SecureConnection implements Connection {
  readonly remoteAddress: string;
  readonly #connection: Connection;
  readonly #host: string;
  readonly #records: RecordReader;
  readonly #session: Session;
  #unread: Uint8Array | undefined;
  #hasEnded = false;

  constructor(connection: Connection, host: string) {
    this.remoteAddress = connection.remoteAddress;
    this.#connection = connection;
    this.#host = host;
    this.#records = new RecordReader(connection, host);
    this.#session = createSession(host, (bytes) => (this.#unread = bytes));
  }

  shakeHands(options: TlsOptions): Promise<void> {
    return new Handshake(this.#session, this.#connection, this.#records, this.#host).run(options);
  }

  async read(): Promise<Uint8Array | undefined> {
    try {
      while (!this.#unread?.length && !this.#hasEnded) this.#open(await this.#records.next());
    } catch (error) {
      const wasClosedHere = this.#hasEnded;
      this.close();
      if (!wasClosedHere) throw error;
    }
    const bytes = this.#unread;
    this.#unread = bytes && bytes.length > pieceSize ? bytes.subarray(pieceSize) : undefined;
    return bytes?.length ? bytes.subarray(0, pieceSize) : undefined;
  }

  #open(record: Uint8Array | undefined): void {
    if (!record || this.#hasEnded) {
      this.#hasEnded = true;
      return;
    }
    const damaged = "what came was damaged or altered on the way";
    if (record[0] !== RecordType.data && record[0] !== RecordType.alert) {
      throw protocolError(this.#host, "the server began a second handshake");
    }
    if (record.length < headerSize + sealSize) throw protocolError(this.#host, damaged);
    try {
      recordLayer.unpacketize(this.#session, record);
    } catch {
      const { alert } = this.#session;
      throw protocolError(this.#host, alert ? `the server ended it with alert ${alert.description}` : damaged);
    }
    // The SDK throws at every alert but an orderly close.
    if (this.#session.alert) this.#hasEnded = true;
  }

  async write(bytes: Uint8Array): Promise<void> {
    for (let at = 0; at < bytes.length; at += pieceSize) {
      await this.#connection.write(recordLayer.packetize(this.#session, RecordType.data, bytes.subarray(at, at + pieceSize)));
    }
  }

  /** Sends no closing alert: HTTP requests state their own length, and the radio is waiting to go off. */
  close(): void {
    this.#hasEnded = true;
    this.#unread = undefined;
    this.#connection.close();
  }
}

/**
 * Runs TLS over a connection, and resolves once the server has proved that it is `host`. On failure it closes the connection.
 * It sets no time limit: closing `connection` ends a handshake that has stalled.
 */
export async function secure(connection: Connection, host: string, options: TlsOptions): Promise<Connection> {
  const secured = new SecureConnection(connection, host.toLowerCase().replace(/\.$/, ""));
  try {
    await secured.shakeHands(options);
    return secured;
  } catch (error) {
    secured.close();
    throw error;
  }
}
