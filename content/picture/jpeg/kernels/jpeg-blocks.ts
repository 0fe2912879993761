// The scan twin's reader of single blocks: ITU-T T.81, F.2.2 and G.2.
import { Huffman, Scan, zigzag } from "../fields.js";

export class BlockReader {
  bit = 0;
  isBad = false;
  #window: Uint8Array;
  #tables: Uint16Array;
  #scan: Int32Array;
  #kept: number;

  constructor(window: Uint8Array, tables: Uint16Array, scan: Int32Array, kept: number) {
    this.#window = window;
    this.#tables = tables;
    this.#scan = scan;
    this.#kept = kept;
  }

  bits(count: number): number {
    const value = count && this.#peek() >>> (32 - count);
    this.bit += count;
    return value;
  }

  dc(table: number, plane: number): number {
    const size = this.#symbol(table);
    if (size > 15) this.isBad = true;
    return (this.#scan[Scan.predictors + plane] = ((this.#scan[Scan.predictors + plane] + this.#signed(size & 15)) << 16) >> 16);
  }

  /** Reads all 63 higher coefficients into a whole block. */
  ac(table: number, block: Int16Array): void {
    for (let index = 1; index < 64; index++) {
      const symbol = this.#symbol(table);
      if ((symbol & 15) === 0 && symbol !== 0xf0) return;
      index += symbol >> 4;
      if (symbol === 0xf0) continue;
      if (index > 63) return this.#fail();
      block[zigzag[index]] = this.#signed(symbol & 15);
    }
  }

  acFirst(table: number, store: Int16Array, at: number): void {
    const scan = this.#scan;
    for (let index = scan[Scan.first]; scan[Scan.emptyBlocks] === 0 && index <= scan[Scan.last]; index++) {
      const symbol = this.#symbol(table),
        run = symbol >> 4;
      index += run;
      if (symbol === 0xf0) continue;
      if ((symbol & 15) === 0) scan[Scan.emptyBlocks] = (1 << run) + this.bits(run);
      else if (index > scan[Scan.last]) return this.#fail();
      else this.#put(store, at, index, this.#signed(symbol & 15) << scan[Scan.shift]);
    }
    if (scan[Scan.emptyBlocks] > 0) scan[Scan.emptyBlocks]--;
  }

  acRefine(table: number, store: Int16Array, at: number): void {
    const scan = this.#scan,
      one = 1 << scan[Scan.shift];
    let index = scan[Scan.first];
    while (scan[Scan.emptyBlocks] === 0 && index <= scan[Scan.last]) {
      const symbol = this.#symbol(table),
        run = symbol >> 4,
        size = symbol & 15;
      if (size === 0 && run < 15) {
        scan[Scan.emptyBlocks] = (1 << run) + this.bits(run);
        break;
      }
      const value = size && (this.bits(1) ? one : -one);
      index = this.#refinePast(store, at, index, run);
      if (size > 1 || (size && index > scan[Scan.last])) return this.#fail();
      if (size) this.#put(store, at, index, value);
      index++;
    }
    if (scan[Scan.emptyBlocks] === 0) return;
    this.#refinePast(store, at, index, 64);
    scan[Scan.emptyBlocks]--;
  }

  /** Passes `zeros` zero coefficients and stops on the next. Each other one on the way takes a bit. */
  #refinePast(store: Int16Array, at: number, index: number, zeros: number): number {
    const one = 1 << this.#scan[Scan.shift],
      marks = at + this.#kept * this.#kept;
    for (const last = this.#scan[Scan.last]; index <= last; index++) {
      if (!((store[marks + (index >> 4)] >> (index & 15)) & 1)) {
        if (zeros-- === 0) break;
      } else if (this.bits(1)) {
        const place = this.#placeOf(index);
        if (place > 0 && !(store[at + place] & one)) store[at + place] += store[at + place] < 0 ? -one : one;
      }
    }
    return index;
  }

  #put(store: Int16Array, at: number, index: number, value: number): void {
    const place = this.#placeOf(index);
    if (place > 0) store[at + place] = value;
    store[at + this.#kept * this.#kept + (index >> 4)] |= 1 << (index & 15);
  }

  /** Where a stored block keeps a higher coefficient, or 0 if it does not. */
  #placeOf(index: number): number {
    const v = zigzag[index] >> 3,
      u = zigzag[index] & 7;
    return (u | v) < this.#kept ? v * this.#kept + u : 0;
  }

  #fail(): void {
    this.isBad = true;
  }

  /** The next 25 bits or more, at the top of a word. */
  #peek(): number {
    const window = this.#window,
      at = this.bit >> 3;
    return ((window[at] << 24) | (window[at + 1] << 16) | (window[at + 2] << 8) | window[at + 3]) << (this.bit & 7);
  }

  #signed(size: number): number {
    const value = this.bits(size);
    return size && value < 1 << (size - 1) ? value + 1 - (1 << size) : value;
  }

  #symbol(slot: number): number {
    const tables = this.#tables,
      at = Huffman.at + slot * Huffman.length,
      next = this.#peek();
    const entry = tables[at + (next >>> 24)];
    if (entry) {
      this.bit += ((entry >> 8) & 15) + 1;
      return entry & 255;
    }
    for (let index = 8; index < 16; index++) {
      const offset = (next >>> (31 - index)) - tables[at + Huffman.firstCode + index];
      if (offset < 0 || offset >= tables[at + Huffman.count + index]) continue;
      this.bit += index + 1;
      return tables[at + Huffman.symbols + ((tables[at + Huffman.firstSymbol + index] + offset) & 255)] & 255;
    }
    this.bit += 16;
    this.#fail();
    return 0;
  }
}
