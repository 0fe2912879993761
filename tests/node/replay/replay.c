// Makes the calls that recorded.ts noted, on the C kernels. Each must do what it did as WebAssembly.
// Each is then made again with one argument spoilt, which may be refused but must stay within its buffers.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "xsmc.h"

typedef void Kernel(xsMachine *the);
Kernel inkwake_bmp_unpackRows, inkwake_bmp_expandRuns;
Kernel inkwake_jpeg_findMarker, inkwake_jpeg_decodeScan, inkwake_jpeg_transformRow, inkwake_jpeg_colourRows;
static Kernel *const kernels[] = {
	inkwake_bmp_unpackRows, inkwake_bmp_expandRuns,
	inkwake_jpeg_findMarker, inkwake_jpeg_decodeScan, inkwake_jpeg_transformRow, inkwake_jpeg_colourRows,
};

static int32_t readInteger(void)
{
	int32_t value;
	return fread(&value, sizeof(value), 1, stdin) ? value : -1;
}

static void *readBytes(uint32_t length)
{
	void *bytes = malloc(length);
	if (fread(bytes, 1, length, stdin) != length)
		exit(2);
	return bytes;
}

static void *copyOf(const void *bytes, uint32_t length)
{
	return memcpy(malloc(length), bytes, length);
}

static int returns(Kernel *kernel, xsMachine *the)
{
	if (setjmp(the->thrown))
		return 0;
	kernel(the);
	return 1;
}

static void spoil(xsSlot *slot)
{
	int32_t change = rand() % 2 ? rand() % 9 - 4 : (int32_t)((uint32_t)rand() << (rand() % 32));
	if (!slot->data) {
		slot->integer = (uint32_t)slot->integer + change;
	} else if (slot->length >= 4 && rand() % 4) {
		((uint32_t *)slot->data)[rand() % (slot->length / 4)] += change;
	} else if (slot->length) {
		void *shorter = copyOf(slot->data, slot->length = rand() % 2 ? slot->length - 1 : rand() % slot->length);
		free(slot->data);
		slot->data = shorter;
	}
}

int main(void)
{
	int calls = 0;
	for (int32_t kernel; (kernel = readInteger()) >= 0; calls++) {
		xsMachine faithful = { 0 }, spoilt = { 0 };
		void *expected[8] = { 0 };
		int32_t result = readInteger(), count = readInteger();
		for (int index = 0; index < count; index++) {
			xsSlot *slot = &faithful.arguments[index];
			int32_t versions = readInteger();
			slot->length = slot->integer = readInteger();
			spoilt.arguments[index] = *slot;
			if (!versions)
				continue;
			slot->data = readBytes(slot->length);
			spoilt.arguments[index].data = copyOf(slot->data, slot->length);
			expected[index] = versions > 1 ? readBytes(slot->length) : copyOf(slot->data, slot->length);
		}
		int agrees = returns(kernels[kernel], &faithful) && faithful.result.integer == result;
		spoil(&spoilt.arguments[rand() % count]);
		returns(kernels[kernel], &spoilt);
		for (int index = 0; index < count; index++) {
			xsSlot *slot = &faithful.arguments[index];
			agrees &= !slot->data || !memcmp(slot->data, expected[index], slot->length);
			free(slot->data);
			free(spoilt.arguments[index].data);
			free(expected[index]);
		}
		if (!agrees) {
			fprintf(stderr, "call %d, of kernel %d, differs from its WebAssembly build\n", calls, kernel);
			return 1;
		}
	}
	printf("%d", calls);
	return 0;
}
