// Measures what an app on the headless XS engine holds.
#include "xsAll.h"
#include "xsmc.h"
#include <malloc.h>

enum { slotBytesOnChip = 16 };

extern void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t), __libc_free(void *);

static long allocatedBytes;

static void *counted(void *block)
{
	allocatedBytes += malloc_usable_size(block);
	return block;
}

// The app is linked with -Bsymbolic, so these serve its own C, Poco's included, and not GLib or libc.
void *malloc(size_t size) { return counted(__libc_malloc(size)); }
void *calloc(size_t count, size_t size) { return counted(__libc_calloc(count, size)); }

void *realloc(void *block, size_t size)
{
	allocatedBytes -= malloc_usable_size(block);
	return counted(__libc_realloc(block, size));
}

void free(void *block)
{
	allocatedBytes -= malloc_usable_size(block);
	__libc_free(block);
}

// What C has allocated since the first call, less the blocks that XS keeps its heap in.
static long nativeBytes(xsMachine *the)
{
	static long first;
	long now = allocatedBytes - the->maximumHeapCount * (long)sizeof(txSlot) - the->maximumChunksSize;
	if (!first)
		first = now;
	return now > first ? now - first : 0;
}

// Arrays and suspended async functions keep their slots in chunks.
static int countSlotsInChunks(xsMachine *the)
{
	int count = 0;
	for (txSlot *heap = the->firstHeap; heap; heap = heap->next) {
		for (txSlot *slot = heap + 1; slot < heap->value.reference; slot++) {
			if ((slot->kind == XS_ARRAY_KIND || slot->kind == XS_STACK_KIND) && slot->value.array.address)
				count += (((txChunk *)slot->value.array.address)[-1].size - sizeof(txChunk)) / sizeof(txSlot);
		}
	}
	return count;
}

// What is live, with every slot at its size on the chip. All else keeps its larger, 64-bit size.
void inkwake_process_heapBytes(xsMachine *the)
{
	xsCollectGarbage();
	int chunkBytes = the->currentChunksSize - countSlotsInChunks(the) * (sizeof(txSlot) - slotBytesOnChip);
	xsmcSetInteger(xsResult, (the->currentHeapCount + (the->stackTop - the->stack)) * slotBytesOnChip + chunkBytes + nativeBytes(the));
}

void inkwake_process_outsideHeap(xsMachine *the)
{
	int count = xsmcToInteger(xsArg(0));
	void *bytes = __libc_calloc(count, 1);
	if (!bytes)
		xsRangeError("out of memory");
	xsResult = xsNewHostObject(__libc_free);
	xsmcSetHostBuffer(xsResult, bytes, count);
}
