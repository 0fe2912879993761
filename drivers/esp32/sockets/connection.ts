import TCP, { type TcpTarget } from "embedded:io/socket/tcp";
import type { Cancel, Clock } from "../../../base/clock.js";
import type { Connection } from "../../../base/network.js";

interface Sending {
  bytes: Uint8Array;
  resolve(): void;
  reject(error: Error): void;
}

const mostBytesPerRead = 2048;
/** How long a closed connection may go on sending to a peer that has stopped taking bytes. */
const lingerMs = 5000;
const lost = "The other side closed the connection.";

/** A connection over the SDK's TCP socket. Unread bytes stay with the network stack, which holds the sender back. */
export class SocketConnection implements Connection {
  readonly remoteAddress: string;
  readonly #clock: Clock;
  #socket: TCP | undefined;
  #onConnect: ((isConnected: boolean) => void) | undefined;
  #readable = 0;
  #writable = 0;
  #reader: ((bytes: Uint8Array | undefined) => void) | undefined;
  readonly #queue: Sending[] = [];
  #isClosed = false;
  #cancelLinger: Cancel | undefined;

  constructor(clock: Clock, target: TcpTarget, onConnect?: (isConnected: boolean) => void) {
    this.#clock = clock;
    this.#onConnect = onConnect;
    // Asked later, it would crash the chip once the peer had reset the connection.
    this.remoteAddress = "from" in target ? target.from.remoteAddress : target.address;
    this.#socket = new TCP({
      ...target,
      nodelay: true,
      onReadable: (count) => {
        this.#readable = count;
        this.#tellConnected(true);
        this.#receive();
      },
      onWritable: (count) => {
        this.#writable = count;
        this.#tellConnected(true);
        this.#send();
      },
      // The SDK reports the peer's close this way too, once all that it sent has been read.
      onError: () => {
        this.#tellConnected(false);
        this.#release();
      },
    });
  }

  read(): Promise<Uint8Array | undefined> {
    if (this.#reader) return Promise.reject(new Error("A connection takes one read at a time."));
    return new Promise((resolve) => {
      this.#reader = resolve;
      this.#receive();
    });
  }

  write(bytes: Uint8Array): Promise<void> {
    if (this.#isClosed || !this.#socket) return Promise.reject(new Error(this.#isClosed ? "The connection is closed." : lost));
    return new Promise((resolve, reject) => {
      this.#queue.push({ bytes, resolve, reject });
      this.#send();
    });
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#receive();
    if (this.#queue.length === 0) this.#release();
    else this.#cancelLinger = this.#clock.after(lingerMs, () => this.#release());
  }

  #tellConnected(isConnected: boolean): void {
    this.#onConnect?.(isConnected);
    this.#onConnect = undefined;
  }

  #take(): Uint8Array | undefined {
    const count = Math.min(this.#readable, mostBytesPerRead);
    this.#readable -= count;
    const buffer = count > 0 ? this.#socket?.read(count) : undefined;
    return buffer && new Uint8Array(buffer);
  }

  #receive(): void {
    const reader = this.#reader;
    const isOver = this.#isClosed || !this.#socket;
    if (!reader || (!isOver && this.#readable === 0)) return;
    this.#reader = undefined;
    reader(isOver ? undefined : this.#take());
  }

  #send(): void {
    while (this.#socket && this.#queue.length > 0) {
      const next = this.#queue[0];
      const count = Math.min(next.bytes.length, this.#writable);
      if (count > 0) {
        const room = this.#tryWrite(this.#socket, next.bytes.subarray(0, count));
        // What the peer sent before it left can still be read.
        if (room === undefined) this.#dropQueue();
        this.#writable = room ?? this.#writable;
        if (room === undefined) break;
        next.bytes = next.bytes.subarray(count);
      }
      if (next.bytes.length === 0) this.#queue.shift()?.resolve();
      else if (this.#writable === 0) return;
    }
    if (this.#isClosed) this.#release();
  }

  #tryWrite(socket: TCP, bytes: Uint8Array): number | undefined {
    try {
      return socket.write(bytes);
    } catch {
      return undefined;
    }
  }

  #dropQueue(): void {
    for (const sending of this.#queue.splice(0)) sending.reject(new Error(lost));
  }

  #release(): void {
    this.#cancelLinger?.();
    // Closing over unread bytes resets the connection, and what was written is then lost.
    while (this.#readable > 0) this.#take();
    this.#socket?.close();
    this.#socket = undefined;
    this.#dropQueue();
    this.#receive();
  }
}
