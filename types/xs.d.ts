// XS and the SDK's modules: the npm typings, and the two globals that they lack.
/// <reference types="@moddable/typings/xs" />
/// <reference types="@moddable/typings/mc/config" />
/// <reference types="@moddable/typings/piu/MC" />
/// <reference types="@moddable/typings/Resource" />
/// <reference types="@moddable/typings/text/decoder" />
/// <reference types="@moddable/typings/text/encoder" />
/// <reference types="@moddable/typings/time" />
/// <reference types="@moddable/typings/timer" />

/** Binds a C function. xsc resolves this at compile time, so the name must be a literal. */
declare function native<Result = void>(name: string): (...parameters: unknown[]) => Result;
/** A base class whose instances are host objects with the named C destructor. */
declare function Native(destructor: string): new () => object;
