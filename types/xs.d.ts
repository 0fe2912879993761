// What XS and mcconfig offer beyond the SDK's npm typings.
/// <reference types="@moddable/typings/piu/MC" />
/// <reference types="@moddable/typings/timer" />
/// <reference types="@moddable/typings/time" />

/** Binds a C function. xsc resolves this at compile time, so the name must be a literal. */
declare function native<Result = void>(name: string): (...parameters: unknown[]) => Result;
/** A base class whose instances are host objects with the named C destructor. */
declare function Native(destructor: string): new () => object;
declare function trace(text: string): void;

declare module "mc/config" {
  const config: Readonly<Record<string, unknown>>;
  export default config;
}

declare module "Resource" {
  /** A read-only buffer in flash. */
  export default class Resource extends ArrayBuffer {
    constructor(path: string);
    static exists(path: string): boolean;
    static [Symbol.iterator](): Iterator<string>;
  }
}

declare module "text/decoder" {
  export default globalThis.TextDecoder;
}

declare module "text/encoder" {
  export default globalThis.TextEncoder;
}
