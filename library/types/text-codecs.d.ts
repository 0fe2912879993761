// The Node twins of the kernels are what an app is type-checked against, and two of them name these globals.
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
