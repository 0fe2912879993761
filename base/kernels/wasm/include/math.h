// The WebAssembly build has no C library, so this is Math.pow.
#pragma once

__attribute__((import_module("host"), import_name("pow"))) double pow(double base, double exponent);
