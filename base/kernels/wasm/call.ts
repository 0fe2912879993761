// Calls a kernel in kernels.wasm as XS would call it, and refuses what XS refuses.
import { instantiate } from "./instance.js";
import { Loans } from "./loans.js";

let parameters: readonly unknown[] = [];
let result: number | boolean | undefined;

function argument(index: number): unknown {
  if (index >= parameters.length) throw new SyntaxError(`C: xsArg(${index}): invalid index`);
  return parameters[index];
}

/** XS gives C buffers and views of bytes, but no wider arrays. */
function bytesOf(value: unknown): Uint8Array {
  if (value instanceof Uint8Array) return value;
  if (value instanceof ArrayBuffer || value instanceof SharedArrayBuffer) return new Uint8Array(value);
  if (!ArrayBuffer.isView(value) || ("BYTES_PER_ELEMENT" in value && value.BYTES_PER_ELEMENT !== 1)) throw new TypeError("invalid buffer");
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}

function textAt(address: number): string {
  const bytes = new Uint8Array(instance.memory.buffer, address);
  return String.fromCharCode(...bytes.subarray(0, bytes.indexOf(0)));
}

const instance = instantiate({
  toInteger: (index: number): number => Number(argument(index)) | 0,
  toNumber: (index: number): number => Number(argument(index)),
  toBoolean: (index: number): number => (argument(index) ? 1 : 0),
  lend: (index: number, isWritable: number): number => loans.lend(bytesOf(argument(index)), isWritable !== 0),
  lengthOf: (index: number): number => (argument(index) as ArrayBuffer | ArrayBufferView).byteLength,
  returnNumber: (value: number): void => void (result = value),
  returnBoolean: (value: number): void => void (result = value !== 0),
  refuse(message: number): never {
    throw new RangeError(textAt(message));
  },
  pow: Math.pow,
});
export const loans: Loans = new Loans(instance.memory, instance.__heap_base.value);
const emptyStack = instance.__stack_pointer.value;

export function kernelNamed(name: string): (...parameters: unknown[]) => unknown {
  const kernel = instance[name as `inkwake_${string}`];
  if (!kernel) throw new ReferenceError(`kernels.wasm has no ${name}. If that is a new kernel, run npm run generate -- kernels.`);
  return (...given) => {
    parameters = given;
    result = undefined;
    try {
      kernel();
      return result;
    } catch (error) {
      // C's functions were left without taking their frames off its stack.
      instance.__stack_pointer.value = emptyStack;
      throw error;
    } finally {
      loans.settle();
      parameters = [];
    }
  };
}
