import { loans } from "./wasm/call.js";

/**
 * Zeroed memory for a buffer that may be large and is soon dropped. XS never returns what its own heap has grown by,
 * so on XS this comes from the system's heap, and goes back there once it is garbage.
 */
export function workBuffer(bytes: number): ArrayBuffer {
  return new ArrayBuffer(bytes);
}

/**
 * Has XS grow its heap by one block of this size, ahead of work on long texts. It closes gaps only within a block,
 * so it would otherwise keep a block for each copy.
 */
export const growHeapBy: (bytes: number) => void = () => undefined;

/** Promises that only kernels touch this array's buffer until `takeFromKernels`. Node then need not copy it for each call. */
export function leaveWithKernels(array: ArrayBufferView): void {
  loans.leave(array.buffer);
}

export function takeFromKernels(array: ArrayBufferView): void {
  loans.takeBack(array.buffer);
}
