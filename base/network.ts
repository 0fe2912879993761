import type { ErrorCode } from "./error-codes.js";
import { Failure } from "./errors.js";

/** One TCP connection, with or without TLS. No call has a time limit of its own: callers set one, then close. */
export interface Connection {
  readonly remoteAddress: string;
  /** The next bytes, a few kilobytes at most, or undefined once the peer has closed. One read at a time. */
  read(): Promise<Uint8Array | undefined>;
  write(bytes: Uint8Array): Promise<void>;
  /** Safe to call twice. What was written is still sent; a waiting read gets undefined. */
  close(): void;
}

export interface TlsOptions {
  /** Milliseconds since 1970, to check a certificate's dates against. The firmware's build date stands in for an earlier time. */
  now: number;
  /** PEM text of a root to trust beside the common ones. */
  extraRoot?: string;
}

/** How many connections a listener hands over, unless it is told otherwise. Further callers wait until one of those is closed. */
export const usuallyAccepted = 4;

export interface Listener {
  close(): void;
}

/** IP networking, usable while the radio is on. Calls reject with a `Failure`. */
export interface Network {
  /** `host` is a name or an address. With `tls`, resolves once the server's certificate has been verified. A failure names the host. */
  connect(host: string, port: number, tls?: TlsOptions): Promise<Connection>;
  listen(port: number, onConnection: (connection: Connection) => void, mostAccepted?: number): Listener;
  /** Asks an SNTP server for the time, in milliseconds since 1970. */
  time(): Promise<number>;
}

/** For a `cause` that does not name the host itself. */
export function cannotConnect(code: ErrorCode, host: string, cause: string): Failure {
  return new Failure(code, `Cannot connect to ${host}: ${cause}`);
}
