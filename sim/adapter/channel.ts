import { Failure } from "../../base/errors.js";
import type { PortCaller, PortEvent } from "../port.js";

/** The firmware's end of the port: it gives out ids, and takes each event to whoever waits for it. */
export class Channel {
  readonly port: PortCaller;
  readonly #listeners = new Map<number, (event: PortEvent) => void>();
  #lastId = 0;

  constructor(port: PortCaller) {
    this.port = port;
  }

  on(listener: (event: PortEvent) => void): number {
    this.#listeners.set(++this.#lastId, listener);
    return this.#lastId;
  }

  /** False when it was off already. */
  off(id: number): boolean {
    return this.#listeners.delete(id);
  }

  once<Value>(start: (id: number) => void): Promise<Value> {
    return new Promise((resolve, reject) =>
      start(
        this.on(({ id, value, error }) => {
          this.off(id);
          if (error === undefined) resolve(value as Value);
          else reject(new Failure(error.code, error.message));
        }),
      ),
    );
  }

  deliver(event: PortEvent): void {
    this.#listeners.get(event.id)?.(event);
  }
}
