import type { Cancel, Clock } from "../../../base/clock.js";
import { Failure } from "../../../base/errors.js";
import type { Connection } from "../../../base/network.js";
import { outcomes, type Socket } from "./native/socket.js";

interface Waiter<Value> {
  resolve(value: Value): void;
  reject(error: Error): void;
}

interface Sending extends Waiter<void> {
  bytes: Uint8Array;
}

/** How long a closed connection may go on sending to a peer that has stopped taking bytes. */
const lingerMs = 5000;

export interface ConnectionHooks {
  /** The error for a TLS record that does not check out. */
  altered?(): Error;
  onReleased?(): void;
}

/** A connection over a socket that is open. Unread bytes stay with the network stack, which holds the sender back. */
export class SocketConnection implements Connection {
  readonly remoteAddress: string;
  readonly #clock: Clock;
  readonly #hooks: ConnectionHooks;
  #socket: Socket | undefined;
  #reader: Waiter<Uint8Array | undefined> | undefined;
  readonly #queue: Sending[] = [];
  #isClosed = false;
  #cancelLinger: Cancel | undefined;

  constructor(clock: Clock, socket: Socket, remoteAddress: string, hooks: ConnectionHooks) {
    this.remoteAddress = remoteAddress;
    this.#clock = clock;
    this.#socket = socket;
    this.#hooks = hooks;
    socket.onReady = () => this.#pump();
  }

  read(): Promise<Uint8Array | undefined> {
    if (this.#reader) return Promise.reject(new Error("A connection takes one read at a time."));
    if (this.#isClosed) return Promise.resolve(undefined);
    return new Promise((resolve, reject) => {
      this.#reader = { resolve, reject };
      this.#pump();
    });
  }

  write(bytes: Uint8Array): Promise<void> {
    if (this.#isClosed) return Promise.reject(new Failure("server/cut-short", "The connection is closed."));
    return new Promise((resolve, reject) => {
      this.#queue.push({ bytes, resolve, reject });
      this.#pump();
    });
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#reader?.resolve(undefined);
    this.#reader = undefined;
    this.#cancelLinger = this.#clock.after(lingerMs, () => this.#release());
    this.#pump();
  }

  #pump(): void {
    const socket = this.#socket;
    if (!socket) return;
    this.#send(socket);
    this.#receive(socket);
    const [isReading, isWriting] = [this.#reader !== undefined, this.#queue.length > 0];
    if (isReading || isWriting) socket.watch(isReading, isWriting);
    else if (this.#isClosed) this.#release();
  }

  #receive(socket: Socket): void {
    const reader = this.#reader;
    const result = reader && socket.read();
    if (!reader || result === outcomes.wouldBlock) return;
    this.#reader = undefined;
    if (result === outcomes.altered && this.#hooks.altered) reader.reject(this.#hooks.altered());
    else reader.resolve(typeof result === "object" ? new Uint8Array(result) : undefined);
  }

  #send(socket: Socket): void {
    while (this.#queue.length > 0) {
      const next = this.#queue[0];
      const count = next.bytes.length > 0 ? socket.write(next.bytes) : 0;
      if (count === outcomes.wouldBlock) return;
      // What the peer sent before it left can still be read.
      if (count < 0) return this.#dropQueue();
      next.bytes = next.bytes.subarray(count);
      if (next.bytes.length === 0) this.#queue.shift()?.resolve();
    }
  }

  #dropQueue(): void {
    for (const sending of this.#queue.splice(0)) sending.reject(new Failure("server/cut-short", "The other side closed the connection."));
  }

  #release(): void {
    this.#cancelLinger?.();
    this.#socket?.close();
    this.#socket = undefined;
    this.#dropQueue();
    this.#hooks.onReleased?.();
  }
}
