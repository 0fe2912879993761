import type { Memory } from "./instance.js";

const pageBytes = 65_536;
const alignment = 16;

interface Copy {
  view: Uint8Array;
  address: number;
}

/** The buffers of a call, copied into WebAssembly's memory, since C can reach no other. */
export class Loans {
  readonly #memory: Memory;
  readonly #start: number;
  /** A whole buffer gets a place, though only its views are copied, so that views which overlap do so for C too. */
  readonly #places = new Map<ArrayBufferLike, number>();
  readonly #writable: Copy[] = [];
  /** The one buffer that stays between calls, below all others. */
  #left: Copy | undefined;
  #bytes: Uint8Array;
  #end: number;

  constructor(memory: Memory, start: number) {
    this.#memory = memory;
    this.#bytes = new Uint8Array(memory.buffer);
    this.#start = this.#end = start;
  }

  /** Returns the address of the copy. A kernel must take all its buffers before it writes to one. */
  lend(view: Uint8Array, isWritable: boolean): number {
    if (view.buffer === this.#left?.view.buffer) return this.#left.address + view.byteOffset;
    const address = (this.#places.get(view.buffer) ?? this.#place(view.buffer)) + view.byteOffset;
    this.#bytes.set(view, address);
    if (isWritable) this.#writable.push({ view, address });
    return address;
  }

  /** Copies back what C could write, and frees the memory for the next call. */
  settle(): void {
    for (const copy of this.#writable) this.#copyBack(copy);
    this.#writable.length = 0;
    this.#places.clear();
    this.#end = this.#left ? this.#left.address + this.#left.view.length : this.#start;
  }

  /** One that was left earlier goes back to being copied for each call. */
  leave(buffer: ArrayBufferLike): void {
    if (buffer.byteLength === 0) return;
    if (this.#left) this.takeBack(this.#left.view.buffer);
    const view = new Uint8Array(buffer);
    this.#left = { view, address: this.lend(view, false) };
    this.settle();
  }

  takeBack(buffer: ArrayBufferLike): void {
    if (buffer !== this.#left?.view.buffer) return;
    this.#copyBack(this.#left);
    this.#left = undefined;
    this.settle();
  }

  #copyBack({ view, address }: Copy): void {
    view.set(this.#bytes.subarray(address, address + view.length));
  }

  #place(buffer: ArrayBufferLike): number {
    const address = Math.ceil(this.#end / alignment) * alignment;
    this.#end = address + buffer.byteLength;
    if (this.#end > this.#bytes.length) {
      this.#memory.grow(Math.ceil((this.#end - this.#bytes.length) / pageBytes));
      this.#bytes = new Uint8Array(this.#memory.buffer);
    }
    this.#places.set(buffer, address);
    return address;
  }
}
