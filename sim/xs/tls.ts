import type { Connection, TlsOptions } from "../../base/network.js";
import { secure } from "../../drivers/tls/secure.js";
import type { Channel } from "../adapter/channel.js";
import { NetworkAdapter } from "../adapter/network.js";
import { DateStamp } from "../date-stamp.js";
import { takesMs } from "../energy.js";

/** The virtual network sees only ciphertext, so Date is stamped here. */
function stamped(connection: Connection, stamp: DateStamp): Connection {
  return {
    remoteAddress: connection.remoteAddress,
    read: () => connection.read().then((bytes) => bytes && stamp.apply(bytes)),
    write: (bytes) => connection.write(bytes),
    close: () => connection.close(),
  };
}

/** The firmware's own TLS over the virtual board's plain connections, as on the chip. */
class SecuringNetwork extends NetworkAdapter {
  readonly #channel: Channel;

  constructor(channel: Channel) {
    super(channel);
    this.#channel = channel;
  }

  override async connect(host: string, port: number, tls?: TlsOptions): Promise<Connection> {
    const channel = this.#channel;
    const connection = await super.connect(host, port);
    if (!tls) return connection;
    const doneAt = channel.port.ask("now") + takesMs.tlsHandshake;
    try {
      return stamped(await secure(connection, host, tls), new DateStamp(() => channel.port.ask("trueTime")));
    } finally {
      // The model's figure includes the handshake's round trips, which have passed already.
      await channel.once((id) => channel.port.tell("setTimer", id, Math.max(0, doneAt - channel.port.ask("now"))));
    }
  }
}

/** The network of the XS engine. */
export function networkOver(channel: Channel): NetworkAdapter {
  return new SecuringNetwork(channel);
}
