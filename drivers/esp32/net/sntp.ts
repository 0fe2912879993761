// ESP-IDF's client sets the system's clock and, by default, takes any packet for the answer. The SDK's stop at 2038.
import type { Cancel, Clock } from "../../../base/clock.js";
import { Socket } from "./native/socket.js";

const packetBytes = 48;
const version4Client = (4 << 3) | 3;
const serverMode = 4;
const unsynchronized = 3;
const originAt = 24;
const transmitAt = 40;
const secondsFrom1900To1970 = 2_208_988_800;
const mostTries = 3;
const retryMs = 1500;

/** Milliseconds since 1970, or undefined when `reply` is no good answer to the request that carried `nonce`. */
function timeIn(reply: ArrayBuffer, nonce: Uint8Array): number | undefined {
  if (reply.byteLength < packetBytes) return undefined;
  const view = new DataView(reply);
  const [flags, stratum] = [view.getUint8(0), view.getUint8(1)];
  const knowsTime = flags >> 6 !== unsynchronized && stratum > 0 && stratum <= 15;
  if ((flags & 7) !== serverMode || !knowsTime) return undefined;
  if (nonce.some((byte, index) => view.getUint8(originAt + index) !== byte)) return undefined;
  // The 32-bit count of seconds wraps in 2036, and so does this difference: it is right until 2106.
  const seconds = (view.getUint32(transmitAt) - secondsFrom1900To1970) >>> 0;
  return (seconds + view.getUint32(transmitAt + 4) / 2 ** 32) * 1000;
}

/** `nonce` is eight random bytes. */
export function askTime(clock: Clock, address: string, port: number, nonce: Uint8Array): Promise<number> {
  return new Promise((resolve, reject) => {
    const request = new Uint8Array(packetBytes);
    request[0] = version4Client;
    request.set(nonce, transmitAt);
    let cancel: Cancel | undefined;
    let sentAt = 0;

    const socket = new Socket();
    socket.onReady = () => {
      const reply = socket.read();
      const time = typeof reply === "object" ? timeIn(reply, nonce) : undefined;
      if (time === undefined) return socket.watch(true, false);
      cancel?.();
      socket.close();
      resolve(Math.round(time + (clock.now() - sentAt) / 2));
    };

    function send(tries: number): void {
      if (tries === mostTries) {
        socket.close();
        return reject(new Error("The time server did not answer."));
      }
      cancel = clock.after(retryMs, () => send(tries + 1));
      sentAt = clock.now();
      // One that cannot be sent is as one lost: the next try may find the network back.
      socket.write(request);
    }

    try {
      socket.connect(address, port, true);
      socket.watch(true, false);
    } catch (error) {
      socket.close();
      throw error;
    }
    send(0);
  });
}
