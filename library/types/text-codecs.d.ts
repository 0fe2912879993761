// An app is type-checked against Node's base/kernels/text.ts, which names these globals.
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
