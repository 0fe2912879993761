// Stands in for the SDK's header, with just what the picture kernels use, so that each buffer can be its own allocation.
#pragma once
#include <setjmp.h>
#include <stdint.h>

typedef uint32_t xsUnsignedValue;
typedef struct { void *data; uint32_t length; int32_t integer; } xsSlot;
typedef struct { xsSlot arguments[9], result; jmp_buf thrown; } xsMachine;

#define xsArg(index) (the->arguments[index])
#define xsResult (the->result)
#define xsmcToInteger(slot) ((slot).integer)
#define xsmcSetInteger(slot, value) ((slot).integer = (value))
#define xsmcToBoolean xsmcToInteger
#define xsmcSetBoolean xsmcSetInteger
#define xsmcToNumber(slot) ((double)(uint32_t)(slot).integer)
#define xsmcSetNumber xsmcSetInteger
#define xsmcGetBufferReadable(slot, pointer, count) (*(pointer) = (slot).data, *(count) = (slot).length)
#define xsmcGetBufferWritable xsmcGetBufferReadable
#define xsRangeError(message) longjmp(the->thrown, 1)
