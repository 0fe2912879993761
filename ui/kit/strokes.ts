import { penUp } from "../kernels/stencil.js";

/** With other notes, this fits a sector of flash. */
const mostCharacters = 2400;
// Digits are the 57 characters from "#" to "[", which JSON does not escape.
const [firstDigit, base] = [35, 57];
const longestStep = base >> 1;
const startMark = " ";

/**
 * What a finger has drawn: about 1,200 points. It is kept as a path to draw and as `text` to store, in which a stroke is
 * a space, two digits each for x and y, and then a digit each for every step across and down.
 */
export class Strokes {
  #path?: Int16Array;
  #length = 0;
  #text = "";

  constructor(text = "") {
    const digit = (at: number): number => text.charCodeAt(at) - firstDigit;
    if (text.length > mostCharacters || !text.startsWith(startMark) || /[^ #-[]/.test(text)) return;
    for (let at = 0; at + 1 < text.length; at += 2) {
      if (text[at] !== startMark) {
        this.#step(digit(at) - longestStep, digit(at + 1) - longestStep);
        continue;
      }
      this.#push(penUp, 0);
      this.#push(digit(at + 1) * base + digit(at + 2), digit(at + 3) * base + digit(at + 4));
      at += 3;
    }
    this.#text = text;
  }

  /** Pairs of x and y. */
  get path(): Int16Array {
    return this.#path?.subarray(0, this.#length) ?? new Int16Array(0);
  }

  /** For the constructor, to get the same drawing back. */
  get text(): string {
    return this.#text;
  }

  get isFull(): boolean {
    return this.#text.length + 5 > mostCharacters;
  }

  moveTo(x: number, y: number): void {
    if (this.isFull) return;
    this.#push(penUp, 0);
    this.#push(x, y);
    const digits = [x / base, x % base, y / base, y % base];
    this.#text += startMark + String.fromCharCode(...digits.map((digit) => firstDigit + Math.floor(digit)));
  }

  lineTo(x: number, y: number): void {
    const path = this.#path;
    if (!path || this.#length === 0) return this.moveTo(x, y);
    while (!this.isFull) {
      const [across, down] = [x - path[this.#length - 2], y - path[this.#length - 1]];
      const steps = Math.ceil(Math.max(Math.abs(across), Math.abs(down)) / longestStep);
      if (steps === 0) return;
      const [stepX, stepY] = [Math.round(across / steps), Math.round(down / steps)];
      this.#step(stepX, stepY);
      this.#text += String.fromCharCode(firstDigit + longestStep + stepX, firstDigit + longestStep + stepY);
    }
  }

  clear(): void {
    this.#length = 0;
    this.#text = "";
  }

  #step(across: number, down: number): void {
    if (this.#path) this.#push(this.#path[this.#length - 2] + across, this.#path[this.#length - 1] + down);
  }

  #push(x: number, y: number): void {
    const path = (this.#path ??= new Int16Array(mostCharacters + 4));
    path[this.#length++] = x;
    path[this.#length++] = y;
  }
}
