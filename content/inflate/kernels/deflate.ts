import { outcome, type Outcome } from "../outcome.js";

const codeLengthOrder = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
const endOfBlock = 256;
const starved = -1;
const invalid = -2;

/** A canonical Huffman code. */
class Code {
  readonly counts = new Uint16Array(16);
  readonly symbols = new Uint16Array(288);

  /** False if the lengths ask for more codes than there are. */
  assign(lengths: Uint8Array): boolean {
    const next = new Uint16Array(17);
    this.counts.fill(0);
    for (const length of lengths) this.counts[length]++;
    for (let length = 1, free = 1; length < 16; length++) {
      free = free * 2 - this.counts[length];
      if (free < 0) return false;
      next[length + 1] = next[length] + this.counts[length];
    }
    lengths.forEach((length, symbol) => {
      if (length > 0) this.symbols[next[length]++] = symbol;
    });
    return true;
  }
}

type Step =
  | "block"
  | "storedLength"
  | "storedCheck"
  | "stored"
  | "sizes"
  | "lengthCode"
  | "lengths"
  | "repeat"
  | "symbol"
  | "matchLength"
  | "distanceSymbol"
  | "distance"
  | "copy";

/** Unpacks raw DEFLATE (RFC 1951) round and round `window`, which is also its history. */
export class DeflateStream {
  readonly #window: Uint8Array;
  readonly #literals = new Code();
  readonly #distances = new Code();
  readonly #lengths = new Uint8Array(320);
  #input: Uint8Array = new Uint8Array(0);
  #inputAt = 0;
  #start = 0;
  #at = 0;
  #earlierLaps = 0;
  #bits = 0;
  #bitCount = 0;
  #step: Step = "block";
  #isLast = false;
  #hasFixedCodes = false;
  #codesBuilt = 0;
  #literalCount = 0;
  #lengthCount = 0;
  #index = 0;
  #symbol = 0;
  #left = 0;
  #distance = 0;

  constructor(window: Uint8Array) {
    this.#window = window;
  }

  /** The first byte of the last input that was not used. */
  get inputAt(): number {
    return this.#inputAt;
  }

  /** What the last run unpacked. */
  get output(): Uint8Array {
    return this.#window.subarray(this.#start, this.#at);
  }

  run(input: Uint8Array, from: number): Outcome {
    this.#input = input;
    this.#inputAt = from;
    if (this.#at === this.#window.length) {
      this.#earlierLaps += this.#at;
      this.#at = 0;
    }
    this.#start = this.#at;
    for (;;) {
      const result = this.#at === this.#window.length ? outcome.windowFull : this.#advance();
      if (result !== undefined) return result;
    }
  }

  #has(count: number): boolean {
    for (; this.#bitCount < count; this.#bitCount += 8) {
      if (this.#inputAt === this.#input.length) return false;
      this.#bits |= this.#input[this.#inputAt++] << this.#bitCount;
    }
    return true;
  }

  #take(count: number): number {
    const value = this.#bits & ((1 << count) - 1);
    this.#bits >>>= count;
    this.#bitCount -= count;
    return value;
  }

  #decode({ counts, symbols }: Code): number {
    for (let length = 1, offset = 0, index = 0; length < 16; length++) {
      if (!this.#has(length)) return starved;
      offset = offset * 2 + ((this.#bits >> (length - 1)) & 1);
      if (offset < counts[length]) {
        this.#take(length);
        return symbols[index + offset];
      }
      index += counts[length];
      offset -= counts[length];
    }
    return invalid;
  }

  #go(step: Step): undefined {
    this.#step = step;
  }

  #endBlock(): Outcome | undefined {
    return this.#isLast ? outcome.finished : this.#go("block");
  }

  #useCodes(literalCount: number, lengthCount: number): Outcome | undefined {
    // Building codes is slow, so a stream of empty blocks could keep the device awake.
    if (++this.#codesBuilt > 20_000 + ((this.#earlierLaps + this.#at) >>> 8) || this.#lengths[endOfBlock] === 0) return outcome.broken;
    const isSound =
      this.#literals.assign(this.#lengths.subarray(0, literalCount)) &&
      this.#distances.assign(this.#lengths.subarray(literalCount, lengthCount));
    return isSound ? this.#go("symbol") : outcome.broken;
  }

  #startBlock(): Outcome | undefined {
    this.#isLast = this.#take(1) === 1;
    const type = this.#take(2);
    if (type === 3) return outcome.broken;
    if (type === 2) return this.#go("sizes");
    if (type === 0) {
      this.#take(this.#bitCount);
      return this.#go("storedLength");
    }
    if (this.#hasFixedCodes) return this.#go("symbol");
    this.#hasFixedCodes = true;
    this.#lengths.fill(8, 0, 288).fill(9, 144, 256).fill(7, 256, 280).fill(5, 288);
    return this.#useCodes(288, 320);
  }

  #advance(): Outcome | undefined {
    const window = this.#window;
    switch (this.#step) {
      case "symbol": {
        const symbol = this.#decode(this.#literals);
        if (symbol === starved) return outcome.needsInput;
        if (symbol === invalid || symbol > 285) return outcome.broken;
        if (symbol === endOfBlock) return this.#endBlock();
        this.#symbol = symbol - 257;
        if (symbol > endOfBlock) return this.#go("matchLength");
        window[this.#at++] = symbol;
        return undefined;
      }
      case "matchLength": {
        const symbol = this.#symbol;
        const extra = symbol < 8 || symbol === 28 ? 0 : (symbol >> 2) - 1;
        if (!this.#has(extra)) return outcome.needsInput;
        this.#left = 3 + (symbol === 28 ? 255 : symbol < 8 ? symbol : (4 + (symbol & 3)) << extra) + this.#take(extra);
        return this.#go("distanceSymbol");
      }
      case "distanceSymbol":
        this.#symbol = this.#decode(this.#distances);
        if (this.#symbol === starved) return outcome.needsInput;
        return this.#symbol === invalid || this.#symbol > 29 ? outcome.broken : this.#go("distance");
      case "distance": {
        const symbol = this.#symbol;
        const extra = symbol < 4 ? 0 : (symbol >> 1) - 1;
        if (!this.#has(extra)) return outcome.needsInput;
        this.#distance = 1 + (symbol < 4 ? symbol : (2 + (symbol & 1)) << extra) + this.#take(extra);
        return this.#distance > (this.#earlierLaps > 0 ? window.length : this.#at) ? outcome.broken : this.#go("copy");
      }
      case "copy":
        for (; this.#left > 0 && this.#at < window.length; this.#left--, this.#at++) {
          const from = this.#at - this.#distance;
          window[this.#at] = window[from < 0 ? from + window.length : from];
        }
        return this.#left === 0 ? this.#go("symbol") : undefined;
      case "stored": {
        if (this.#left === 0) return this.#endBlock();
        const count = Math.min(this.#left, window.length - this.#at, this.#input.length - this.#inputAt);
        window.set(this.#input.subarray(this.#inputAt, this.#inputAt + count), this.#at);
        this.#inputAt += count;
        this.#at += count;
        this.#left -= count;
        return count === 0 ? outcome.needsInput : undefined;
      }
      default:
        return this.#advanceHeader();
    }
  }

  #advanceHeader(): Outcome | undefined {
    const lengths = this.#lengths;
    switch (this.#step) {
      case "storedLength":
        if (!this.#has(16)) return outcome.needsInput;
        this.#left = this.#take(16);
        return this.#go("storedCheck");
      case "storedCheck":
        if (!this.#has(16)) return outcome.needsInput;
        return (this.#take(16) ^ this.#left) === 0xffff ? this.#go("stored") : outcome.broken;
      case "sizes":
        if (!this.#has(14)) return outcome.needsInput;
        this.#literalCount = 257 + this.#take(5);
        this.#lengthCount = this.#literalCount + 1 + this.#take(5);
        this.#left = 4 + this.#take(4);
        this.#index = 0;
        this.#hasFixedCodes = false;
        lengths.fill(0, 0, 19);
        return this.#literalCount > 286 ? outcome.broken : this.#go("lengthCode");
      case "lengthCode":
        while (this.#index < this.#left) {
          if (!this.#has(3)) return outcome.needsInput;
          lengths[codeLengthOrder[this.#index++]] = this.#take(3);
        }
        this.#index = 0;
        return this.#distances.assign(lengths.subarray(0, 19)) ? this.#go("lengths") : outcome.broken;
      case "lengths":
        if (this.#index === this.#lengthCount) return this.#useCodes(this.#literalCount, this.#lengthCount);
        this.#symbol = this.#decode(this.#distances);
        if (this.#symbol < 0) return this.#symbol === starved ? outcome.needsInput : outcome.broken;
        if (this.#symbol > 15) return this.#go("repeat");
        lengths[this.#index++] = this.#symbol;
        return undefined;
      case "repeat": {
        const symbol = this.#symbol;
        const extra = symbol === 18 ? 7 : symbol - 14;
        if (!this.#has(extra)) return outcome.needsInput;
        const end = this.#index + (symbol === 18 ? 11 : 3) + this.#take(extra);
        if (end > this.#lengthCount || (symbol === 16 && this.#index === 0)) return outcome.broken;
        lengths.fill(symbol === 16 ? lengths[this.#index - 1] : 0, this.#index, end);
        this.#index = end;
        return this.#go("lengths");
      }
      default:
        return this.#has(3) ? this.#startBlock() : outcome.needsInput;
    }
  }
}

/** The checksum of zlib, going on from `previous`, which starts at 1. */
export function adler32(bytes: Uint8Array, previous: number): number {
  let low = previous & 0xffff;
  let high = previous >>> 16;
  for (let at = 0; at < bytes.length;) {
    for (const end = Math.min(bytes.length, at + 2048); at < end; at++) {
      low += bytes[at];
      high += low;
    }
    low %= 65_521;
    high %= 65_521;
  }
  return high * 65_536 + low;
}
