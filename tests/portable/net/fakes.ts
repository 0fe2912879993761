import { decodeUtf8, encodeUtf8 } from "../../../base/kernels/text.js";

export const bytesOf = (part) => (typeof part === "string" ? encodeUtf8(part) : part);

export function join(parts) {
  const pieces = parts.map(bytesOf);
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

/** A clock that jumps to its next timer whenever `run` finds nothing else happening. */
export function fakeClock() {
  let time = 0;
  let activity = 0;
  const timers = new Set();
  return {
    timers,
    now: () => time,
    block: (ms) => (time += ms),
    after(ms, callback) {
      const timer = { at: time + ms, callback };
      activity++;
      timers.add(timer);
      return () => timers.delete(timer);
    },
    async run(work) {
      let isDone = false;
      const done = () => (isDone = true);
      work.then(done, done);
      while (!isDone) {
        const before = activity;
        for (let turn = 0; turn < 60; turn++) await undefined;
        if (isDone || activity !== before) continue;
        const [next] = [...timers].sort((a, b) => a.at - b.at);
        if (!next) throw new Error("It hangs: no timer is set.");
        timers.delete(next);
        time = Math.max(time, next.at);
        next.callback();
      }
      return work;
    },
  };
}

/** Delivers `script` in order: text or bytes, a number to pause that long (Infinity: for ever), or an Error. Then it ends. */
export function scripted(clock, script) {
  const steps = [...script];
  let wake;
  const connection = {
    remoteAddress: "192.0.2.7",
    sent: "",
    isClosed: false,
    async read() {
      while (typeof steps[0] === "number" && !connection.isClosed) {
        const ms = steps.shift();
        await new Promise((resolve) => {
          wake = resolve;
          if (ms < Infinity) clock.after(ms, resolve);
        });
      }
      const step = connection.isClosed ? undefined : steps.shift();
      if (step instanceof Error) throw step;
      return step === undefined ? undefined : bytesOf(step);
    },
    async write(bytes) {
      if (connection.isClosed) throw new Error("It is closed.");
      connection.sent += decodeUtf8(bytes);
    },
    close() {
      connection.isClosed = true;
      wake?.();
    },
  };
  return connection;
}
