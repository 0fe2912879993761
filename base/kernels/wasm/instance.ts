// Loads kernels.wasm. Apps are type-checked through this file without Node's types, so it declares what it uses of them.
declare const process: { getBuiltinModule(name: "node:fs"): { readFileSync(path: object): Uint8Array } };
declare const URL: new (path: string, base: string) => object;
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Instance };
};

export interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

export type Instance = Readonly<Record<`inkwake_${string}`, (() => void) | undefined>> & {
  readonly memory: Memory;
  readonly __heap_base: { readonly value: number };
  readonly __stack_pointer: { value: number };
};

/** `host` holds the functions that the headers in include/ import. */
export function instantiate(host: object): Instance {
  const file = new URL("kernels.wasm", (import.meta as { url: string }).url);
  const module = new WebAssembly.Module(process.getBuiltinModule("node:fs").readFileSync(file));
  return new WebAssembly.Instance(module, { host }).exports;
}
