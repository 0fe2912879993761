// The WebAssembly build has no C library.
#pragma once

#define abs __builtin_abs
