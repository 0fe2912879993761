#include "xsmc.h"
#include <stdlib.h>

enum { kMostUncollectedBytes = 16384 };

static void release(void *bytes)
{
	free(bytes);
}

void inkwake_buffer_allocate(xsMachine *the)
{
	static int uncollectedBytes;
	int count = xsmcToInteger(xsArg(0));

	xsResult = xsNewHostObject(release);
	// XS does not know how much its garbage holds outside its heap.
	if ((uncollectedBytes += count) > kMostUncollectedBytes) {
		xsCollectGarbage();
		uncollectedBytes = 0;
	}
	void *bytes = calloc(count, 1);
	if (!bytes)
		xsRangeError("The device has no %d KB of memory left in one piece.", (count + 1023) / 1024);
	xsmcSetHostBuffer(xsResult, bytes, count);
}

void inkwake_buffer_grow(xsMachine *the)
{
	xsmcSetArrayBuffer(xsResult, NULL, xsmcToInteger(xsArg(0)));
}
