/** Less than this fits the gaps of XS's own heap. */
const leastBytes = 2048;

export function workBuffer(bytes: number): ArrayBuffer {
  return bytes < leastBytes ? new ArrayBuffer(bytes) : native<ArrayBuffer>("inkwake_buffer_allocate")(bytes);
}

export function growHeapBy(bytes: number): void {
  native("inkwake_buffer_grow")(bytes);
}

// C works on XS's buffers where they lie.
export function leaveWithKernels(): void {}
export function takeFromKernels(): void {}
