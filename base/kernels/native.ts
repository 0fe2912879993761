// Gives Node the `native` of XS, for the kernels. Each module that binds one imports this first.
import { kernelNamed } from "./wasm/call.js";

Object.assign(globalThis, { native: kernelNamed });
