// Stands in for XS in the WebAssembly build, with just what the kernels use. A slot is an argument's number, and ../call.ts does the rest.
#pragma once
#include <stddef.h>
#include <stdint.h>

#define FROM_HOST(name) __attribute__((import_module("host"), import_name(name)))

typedef struct xsMachine xsMachine;
typedef uint32_t xsUnsignedValue;

FROM_HOST("toInteger") int32_t xsmcToInteger(int argument);
FROM_HOST("toNumber") double xsmcToNumber(int argument);
FROM_HOST("toBoolean") int xsmcToBoolean(int argument);
FROM_HOST("lend") void *hostLend(int argument, int isWritable);
FROM_HOST("lengthOf") xsUnsignedValue hostLengthOf(int argument);
FROM_HOST("returnNumber") void hostReturnNumber(double value);
FROM_HOST("returnBoolean") void hostReturnBoolean(int value);
FROM_HOST("refuse") _Noreturn void xsRangeError(const char *message);

#define xsArg(index) (index)
#define xsmcGetBufferReadable(argument, bytes, count) (*(bytes) = hostLend(argument, 0), *(count) = hostLengthOf(argument))
#define xsmcGetBufferWritable(argument, bytes, count) (*(bytes) = hostLend(argument, 1), *(count) = hostLengthOf(argument))

// Only the result can be set: any other slot fails to compile.
#define xsmcSetInteger(slot, value) SET_##slot(hostReturnNumber((int32_t)(value)))
#define xsmcSetNumber(slot, value) SET_##slot(hostReturnNumber(value))
#define xsmcSetBoolean(slot, value) SET_##slot(hostReturnBoolean(value))
#define SET_xsResult(call) call
