import { connect as connectTcp, createServer, isIP, type AddressInfo, type Socket } from "node:net";
import { connect as connectTls, rootCertificates } from "node:tls";
import type { Connection, Listener, TlsOptions } from "../../base/network.js";

const unknownIssuer = 'Its certificate has an unknown issuer. To trust that root, give it as "extraRoot".';
const reasons: Readonly<Record<string, string>> = {
  ECONNREFUSED: "The connection was refused.",
  ECONNRESET: "The connection was reset.",
  EHOSTUNREACH: "There is no route to it.",
  ENETUNREACH: "There is no route to it.",
  ENOTFOUND: "The name is unknown to DNS.",
  EAI_AGAIN: "DNS did not answer.",
  CERT_HAS_EXPIRED: "Its certificate has expired.",
  CERT_NOT_YET_VALID: "Its certificate is not yet valid.",
  ERR_TLS_CERT_ALTNAME_INVALID: "Its certificate is for the wrong name.",
  DEPTH_ZERO_SELF_SIGNED_CERT: 'Its certificate is self-signed. To trust it, give it as "extraRoot".',
  SELF_SIGNED_CERT_IN_CHAIN: unknownIssuer,
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: unknownIssuer,
  UNABLE_TO_GET_ISSUER_CERT_LOCALLY: unknownIssuer,
  ERR_SSL_WRONG_VERSION_NUMBER: "It does not speak TLS on that port.",
};

function explain(error: unknown): Error {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new Error(reasons[code] ?? `${message}.`);
}

function asConnection(socket: Socket): Connection {
  const pieces = socket[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  let onClosed: (() => void) | undefined;
  // Errors reach the caller through `read` and `write`.
  socket.on("error", () => undefined).setNoDelay();
  return {
    remoteAddress: socket.remoteAddress?.replace(/^::ffff:/, "") ?? "",
    read: () => new Promise((resolve, reject) => {
      onClosed = () => resolve(undefined);
      pieces.next().then(({ value }) => resolve(value && new Uint8Array(value)), (error: unknown) => reject(explain(error)));
    }),
    write: (bytes) => new Promise((resolve, reject) => socket.write(bytes, (error) => (error ? reject(explain(error)) : resolve()))),
    close() {
      onClosed?.();
      socket.destroySoon();
    },
  };
}

export interface InternetOptions {
  /** Names that lead to a port on loopback, whatever port is asked for. */
  hosts?: Readonly<Record<string, number>>;
  /** The board listens on a free port of loopback. This hears which. */
  onListening?: (port: number) => void;
}

/** This machine's own sockets, behind the virtual network. */
export class Internet {
  readonly #options: InternetOptions;
  readonly #connecting = new Set<Socket>();

  constructor(options: InternetOptions) {
    this.#options = options;
  }

  connect(name: string, wantedPort: number, tls?: TlsOptions): Promise<Connection> {
    const { hosts = {} } = this.#options;
    const [host, port] = Object.hasOwn(hosts, name) ? ["127.0.0.1", hosts[name]] : [name, wantedPort];
    const ca = tls?.extraRoot ? [...rootCertificates, tls.extraRoot] : undefined;
    return new Promise<Connection>((resolve, reject) => {
      const socket = tls ? connectTls({ host, port, ca, servername: isIP(name) ? undefined : name }) : connectTcp({ host, port });
      this.#connecting.add(socket);
      socket.once("error", (error) => reject(explain(error))).once("close", () => this.#connecting.delete(socket));
      socket.once(tls ? "secureConnect" : "connect", () => {
        this.#connecting.delete(socket);
        resolve(asConnection(socket));
      });
    });
  }

  listen(_: number, onConnection: (connection: Connection) => void): Listener {
    const server = createServer((socket) => onConnection(asConnection(socket)));
    server.listen(0, "127.0.0.1", () => this.#options.onListening?.((server.address() as AddressInfo).port));
    return { close: () => server.close() };
  }

  /** Gives up connections that never opened, which would keep the process alive. */
  close(): void {
    for (const socket of this.#connecting) socket.destroy();
  }
}
