/** Stops a timer. Safe to call twice, or after it has fired. */
export type Cancel = () => void;

/** Time as a board offers it. The virtual board's runs as fast as the work allows. */
export interface Clock {
  /** Milliseconds since this boot, light sleep included. */
  now(): number;
  /** Calls `callback` once, from the event loop, after `ms`. */
  after(ms: number, callback: () => void): Cancel;
  /** Stops everything for `ms`. Only for waits of a few milliseconds. */
  block(ms: number): void;
}

export function pause(clock: Pick<Clock, "after">, ms: number): Promise<void> {
  return new Promise((resolve) => clock.after(ms, resolve));
}

/** Settles as `work` does, or rejects with `late()` after `ms`. It does not stop the work. */
export function within<T>(clock: Clock, ms: number, work: Promise<T>, late: () => Error): Promise<T> {
  return new Promise((resolve, reject) => {
    const cancel = clock.after(ms, () => reject(late()));
    // Not finally(), whose extra promise stays on the heap for the whole wait.
    work.then(
      (value) => {
        cancel();
        resolve(value);
      },
      (error: Error) => {
        cancel();
        reject(error);
      },
    );
  });
}
