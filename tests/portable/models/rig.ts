import { createModel } from "../../../sim/panels/index.js";
import { assert } from "../../support/harness.js";

const letters = {
  0x000000: "#",
  0x555555: "d",
  0xaaaaaa: "l",
  0xffffff: ".",
  0xff0000: "r",
  0xffff00: "y",
  0x00ff00: "g",
  0x0000ff: "b",
  0xff8000: "o",
};

/** Hex with spaces; `ff*20` repeats a byte. */
export function bytesOf(text) {
  const runs = text
    .split(" ")
    .filter(Boolean)
    .map((word) => {
      const [digits, count] = word.split("*");
      if (count) return new Uint8Array(Number(count)).fill(parseInt(digits, 16));
      return Uint8Array.from(digits.match(/../g), (pair) => parseInt(pair, 16));
    });
  const bytes = new Uint8Array(runs.reduce((sum, run) => sum + run.length, 0));
  runs.reduce((at, run) => (bytes.set(run, at), at + run.length), 0);
  return bytes;
}

/** A model on a bench, driven by steps such as "reset; 04; 10 ff*16". It waits for BUSY after each step that does not end in "!". */
export class Rig {
  now = 0;

  constructor(id, surroundings = {}) {
    this.model = createModel(id, { now: () => this.now, seed: 7, ...surroundings });
  }

  settle() {
    this.now = Math.max(this.now, this.model.busyUntil);
  }

  run(script) {
    for (const step of script
      .split(";")
      .map((text) => text.trim())
      .filter(Boolean)) {
      if (step.startsWith("reset")) {
        this.model.setPin("reset", 0);
        this.model.setPin("reset", 1);
      } else {
        this.ask(step.replace("!", ""), 0);
      }
      if (!step.endsWith("!")) this.settle();
    }
    return this;
  }

  /** One chip select: writes, then reads `count` bytes. */
  ask(step, count) {
    const { model } = this;
    const bytes = bytesOf(step);
    const head = model.bus === "words" ? 2 : 1;
    model.setPin("select", 0);
    model.setPin("dc", 0);
    model.write(bytes.subarray(0, head));
    if (model.bus === "words") this.settle();
    model.setPin("dc", 1);
    model.write(bytes.subarray(head));
    const answer = Array.from(model.read(count));
    model.setPin("select", 1);
    return answer;
  }

  /** A letter for each pixel's colour; a hex digit for the other greys. */
  row(y, x = 0, count = 8) {
    const { glass, width, colours } = this.model;
    return Array.from(glass.subarray(y * width + x, y * width + x + count), (ink) => letters[colours[ink]] ?? ink.toString(16)).join("");
  }

  kinds() {
    return this.model.refreshes.map(({ kind }) => kind).join(" ");
  }

  isClean() {
    assert.deepEqual(this.model.violations, []);
    return this;
  }

  violates(pattern) {
    assert.match(this.model.violations.join("\n"), pattern);
    return this;
  }
}
