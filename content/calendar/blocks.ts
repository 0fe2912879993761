import { decodeUtf8 } from "../../base/kernels/text.js";
import { narrowUtf16, sieve } from "./kernels/sieve.js";
import { word } from "./sieve-state.js";

const openingBytes = 48;
const utf16Slice = 254;

/** Turns a feed's bytes, in UTF-8 or UTF-16, into the blocks of lines that kernels/sieve.ts describes. */
export class Blocks {
  readonly #state = new Int32Array(word.count);
  readonly #block: Uint8Array;
  readonly #onBlock: (lines: string) => void;
  #opening: Uint8Array | undefined = new Uint8Array(openingBytes);
  #openingLength = 0;
  #utf16?: { state: Int32Array; output: Uint8Array };
  /** How the feed starts, for saying what it is when it is no calendar. */
  start = "";

  constructor(fromDay: number, toDay: number, longestLine: number, onBlock: (lines: string) => void) {
    this.#state[word.fromDay] = fromDay;
    this.#state[word.toDay] = toDay;
    this.#block = new Uint8Array(longestLine * 2);
    this.#onBlock = onBlock;
  }

  push(bytes: Uint8Array): void {
    if (!this.#opening) return this.#decode(bytes);
    const more = bytes.subarray(0, openingBytes - this.#openingLength);
    this.#opening.set(more, this.#openingLength);
    this.#openingLength += more.length;
    if (this.#openingLength < openingBytes) return;
    this.#open(this.#opening);
    this.#decode(bytes.subarray(more.length));
  }

  end(): void {
    if (this.#opening) this.#open(this.#opening.subarray(0, this.#openingLength));
    // A line is whole only once the next has begun.
    this.#sift(Uint8Array.of(10, 58));
  }

  #open(opening: Uint8Array): void {
    this.#opening = undefined;
    const [first, second] = opening;
    const isBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second > 0);
    const isLittleEndian = (first === 0xff && second === 0xfe) || (first > 0 && second === 0);
    if (isBigEndian || isLittleEndian) {
      this.#utf16 = { state: Int32Array.of(Number(isBigEndian), 0, 0), output: new Uint8Array(utf16Slice * 2 + 4) };
    }
    this.start = decodeUtf8(opening.filter((byte) => byte > 32 && byte < 127));
    this.#decode(opening);
  }

  #decode(bytes: Uint8Array): void {
    if (!this.#utf16) return this.#sift(bytes);
    const { state, output } = this.#utf16;
    for (let at = 0; at < bytes.length; at += utf16Slice) {
      this.#sift(output.subarray(0, narrowUtf16(state, bytes.subarray(at, at + utf16Slice), output)));
    }
  }

  #sift(bytes: Uint8Array): void {
    const state = this.#state;
    for (let at = 0; at < bytes.length;) {
      at = sieve(state, this.#block, bytes, at);
      if (state[word.isReady]) this.#onBlock(decodeUtf8(this.#block.subarray(0, state[word.used])));
    }
  }
}
