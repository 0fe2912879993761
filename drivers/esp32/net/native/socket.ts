import type { TlsFault } from "../../../tls-errors.js";

/** One BSD socket or name look-up. No call blocks: work that takes time is begun, and `onReady` follows a `watch`. */
export class Socket extends Native("inkwake_socket_destroy") {
  onReady: (() => void) | undefined;

  constructor() {
    super();
    native("inkwake_socket_create").call(this);
  }

  /** The dotted IPv4 address that was looked up or accepted. */
  get address(): string | undefined {
    return native<string | undefined>("inkwake_socket_address").call(this);
  }

  /** Once ready to write after `connect`. */
  get isConnected(): boolean {
    return native<boolean>("inkwake_socket_isConnected").call(this);
  }

  /** Once ready after `secure`. */
  get fault(): TlsFault | undefined {
    return native<TlsFault | undefined>("inkwake_socket_fault").call(this);
  }

  lookUp(name: string): void {
    native("inkwake_socket_lookUp").call(this, name);
  }

  connect(address: string, port: number, isDatagram: boolean): void {
    native("inkwake_socket_connect").call(this, address, port, isDatagram);
  }

  /** `today` is the UTC time as the number YYYYMMDDhhmmss. */
  secure(host: string, today: number, isFloor: boolean, extraRoot: string | undefined): void {
    native("inkwake_socket_secure").call(this, host, today, isFloor, extraRoot);
  }

  listen(port: number, backlog: number): void {
    native("inkwake_socket_listen").call(this, port, backlog);
  }

  /** Makes this new socket the next caller of `listener`. False when there is none. */
  accept(listener: Socket): boolean {
    return native<boolean>("inkwake_socket_accept").call(this, listener);
  }

  /** At most 2 KB, or a number of `outcomes`. */
  read(): ArrayBuffer | number {
    return native<ArrayBuffer | number>("inkwake_socket_read").call(this);
  }

  /** How many were taken, or a number of `outcomes`. */
  write(bytes: Uint8Array): number {
    return native<number>("inkwake_socket_write").call(this, bytes);
  }

  /** Calls `onReady` once: when a look-up or handshake under way has ended, else when the socket can be read or written as asked. */
  watch(toRead: boolean, toWrite: boolean): void {
    native("inkwake_socket_watch").call(this, toRead, toWrite);
  }

  /** Safe to call twice, and while work is under way. No `onReady` follows. */
  close(): void {
    native("inkwake_socket_close").call(this);
  }
}

/** The numbers are those of inkwake-tls.h. */
export const outcomes = Object.freeze({ ended: 0, wouldBlock: -1, lost: -2, altered: -3 });

/** The day on which the C was compiled, as "Jan  4 2027". */
export function buildDate(): string {
  return native<string>("inkwake_socket_buildDate")();
}
