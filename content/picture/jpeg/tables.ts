import { frozen } from "../../../base/frozen.js";
import { broken } from "./errors.js";
import { Huffman, zigzag } from "./fields.js";
import type { Input, Reading } from "./input.js";

/** The tables of ITU-T T.81 annex K, as 16 counts and the symbols. Frames from a webcam assume them. */
const usualHuffman = frozen([
  "00010501010101010100000000000000000102030405060708090a0b",
  "0002010303020403050504040000017d01020300041105122131410613516107227114328191a1082342b1c11552d1f02433627282090a161718191a" +
    "25262728292a3435363738393a434445464748494a535455565758595a636465666768696a737475767778797a838485868788898a92939495969798" +
    "999aa2a3a4a5a6a7a8a9aab2b3b4b5b6b7b8b9bac2c3c4c5c6c7c8c9cad2d3d4d5d6d7d8d9dae1e2e3e4e5e6e7e8e9eaf1f2f3f4f5f6f7f8f9fa",
  "00030101010101010101010000000000000102030405060708090a0b",
  "00020102040403040705040400010277000102031104052131061241510761711322328108144291a1b1c109233352f0156272d10a162434e125f117" +
    "18191a262728292a35363738393a434445464748494a535455565758595a636465666768696a737475767778797a82838485868788898a9293949596" +
    "9798999aa2a3a4a5a6a7a8a9aab2b3b4b5b6b7b8b9bac2c3c4c5c6c7c8c9cad2d3d4d5d6d7d8d9dae2e3e4e5e6e7e8e9eaf2f3f4f5f6f7f8f9fa",
]);

/** The quantisation and Huffman tables defined so far. */
export class Tables {
  /** What the kernels read. It grows for the rare file with more than two tables of a kind. */
  words = new Uint16Array(Huffman.at + 4 * Huffman.length);
  /** As stored: a byte or two for each coefficient, in zigzag order. */
  #quantisers: (Uint8Array | undefined)[] = [];
  #definedSlots = 0;

  *readQuantisers(input: Input): Reading {
    while (input.left > 0) {
      const [kind] = yield* input.take(1);
      if (kind & 0xec) throw broken("a quantisation table has no valid number");
      this.#quantisers[kind & 3] = yield* input.take(kind & 16 ? 128 : 64);
    }
  }

  *readHuffman(input: Input): Reading {
    while (input.left > 0) {
      const [kind] = yield* input.take(1);
      const counts = yield* input.take(16);
      const total = counts.reduce((sum, count) => sum + count, 0);
      if (kind & 0xec || total > 256) throw broken("a Huffman table is not valid");
      this.#define(2 * (kind & 3) + (kind >> 4), counts, yield* input.take(total));
    }
  }

  /** Gives a component its own copy of a table, which a later scan may redefine. */
  bindQuantisers(plane: number, id: number): void {
    const stored = this.#quantisers[id];
    if (!stored) throw broken("a quantisation table is missing");
    const words = this.words,
      at = 64 * plane,
      isWide = stored.length > 64;
    for (let index = 0; index < 64; index++) {
      words[at + zigzag[index]] = isWide ? (stored[2 * index] << 8) | stored[2 * index + 1] : stored[index];
    }
  }

  /** The kernels' number for a table that a scan needs. */
  huffmanSlot(id: number, kind: "dc" | "ac"): number {
    const slot = 2 * id + (kind === "ac" ? 1 : 0);
    if (this.#definedSlots & (1 << slot)) return slot;
    if (slot >= usualHuffman.length) throw broken("a Huffman table is missing");
    const hex = usualHuffman[slot];
    const bytes = new Uint8Array(hex.length / 2).map((_, index) => parseInt(hex.slice(2 * index, 2 * index + 2), 16));
    this.#define(slot, bytes.subarray(0, 16), bytes.subarray(16));
    return slot;
  }

  #define(slot: number, counts: Uint8Array, symbols: Uint8Array): void {
    const at = Huffman.at + slot * Huffman.length;
    if (at >= this.words.length) {
      const grown = new Uint16Array(at + Huffman.length);
      grown.set(this.words);
      this.words = grown;
    }
    const table = this.words.subarray(at, at + Huffman.length);
    table.fill(0, Huffman.quick, Huffman.firstCode);
    table.set(counts, Huffman.count);
    table.set(symbols, Huffman.symbols);
    for (let length = 1, code = 0, symbol = 0; length <= 16; length++) {
      const count = counts[length - 1];
      if (code + count > 1 << length) throw broken("a Huffman table has too many codes");
      table[Huffman.firstCode + length - 1] = code;
      table[Huffman.firstSymbol + length - 1] = symbol;
      for (let index = 0; length <= 8 && index < count; index++) {
        const entry = Huffman.found | ((length - 1) << 8) | symbols[symbol + index];
        table.fill(entry, (code + index) << (8 - length), (code + index + 1) << (8 - length));
      }
      code = (code + count) << 1;
      symbol += count;
    }
    this.#definedSlots |= 1 << slot;
  }
}
