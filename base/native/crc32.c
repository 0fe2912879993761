#include "xsmc.h"

void inkwake_crc32(xsMachine *the)
{
	uint32_t crc = ~(uint32_t)xsmcToNumber(xsArg(1));
	uint8_t *bytes;
	xsUnsignedValue count;

	xsmcGetBufferReadable(xsArg(0), (void **)&bytes, &count);
	while (count--) {
		crc ^= *bytes++;
		for (int bit = 0; bit < 8; bit++)
			crc = (crc >> 1) ^ (0xedb88320u & -(crc & 1));
	}
	xsmcSetNumber(xsResult, (uint32_t)~crc);
}
