import ListeningSocket from "embedded:io/socket/listener";
import Net from "net";
import type { Clock } from "../../../base/clock.js";
import { messageOf } from "../../../base/errors.js";
import type { Connection, Network, TlsOptions } from "../../../base/network.js";
import { SocketConnection } from "./connection.js";
import { askTime } from "./sntp.js";

export interface NetworkOptions {
  clock: Clock;
  random: (count: number) => Uint8Array;
  secure: (connection: Connection, host: string, options: TlsOptions) => Promise<Connection>;
  timeServer?: { host: string; port: number };
}

function lookUp(host: string): Promise<string> {
  if (/^\d{1,3}(\.\d{1,3}){3}$/.test(host)) return Promise.resolve(host);
  return new Promise((resolve, reject) => Net.resolve(host, (_, address) => {
    if (address) resolve(address);
    else reject(new Error(`The name ${host} was not found. Check its spelling, and that this network reaches the internet.`));
  }));
}

function dial(clock: Clock, host: string, address: string, port: number): Promise<Connection> {
  return new Promise((resolve, reject) => {
    try {
      const connection: Connection = new SocketConnection(clock, { address, port }, (isConnected) => {
        if (isConnected) resolve(connection);
        else reject(new Error(`${host} refused the connection on port ${port}, or cannot be reached.`));
      });
    } catch (error) {
      reject(new Error(`No connection to ${host} could be opened: ${messageOf(error)}.`));
    }
  });
}

/** IP networking over the SDK's sockets and resolver. */
export function openNetwork({ clock, random, secure, timeServer = { host: "pool.ntp.org", port: 123 } }: NetworkOptions): Network {
  return {
    async connect(host, port, tls) {
      const connection = await dial(clock, host, await lookUp(host), port);
      try {
        return tls ? await secure(connection, host, tls) : connection;
      } catch (error) {
        connection.close();
        throw error;
      }
    },

    listen(port, onConnection) {
      let isOpen = true;
      const socket = new ListeningSocket({
        port,
        onReadable() {
          for (let from; isOpen && (from = socket.read());) onConnection(new SocketConnection(clock, { from }));
        },
      });
      return {
        close() {
          isOpen = false;
          socket.close();
        },
      };
    },

    time: async () => askTime(clock, await lookUp(timeServer.host), timeServer.port, random(8)),
  };
}
