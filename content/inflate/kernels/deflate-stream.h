// Unpacks raw DEFLATE (RFC 1951) round and round a window, which is also its history. Knows nothing of XS.
#ifndef INKWAKE_DEFLATE_STREAM_H
#define INKWAKE_DEFLATE_STREAM_H

#include <stddef.h>
#include <stdint.h>

enum { deflateNeedsInput, deflateWindowFull, deflateFinished, deflateBroken };
enum { deflateLiteralBits = 10, deflateDistanceBits = 8 };

// All zeros is the start of a stream.
typedef struct {
	uint32_t inputAt;
	uint32_t start, at;		// the last run's output in the window
	uint32_t earlierLaps;
	uint32_t bits, bitCount;
	uint32_t step, isLast, hasFixedCodes, codesBuilt;
	uint32_t literalCount, lengthCount, index, symbol, left, distance;
	// A quick table gives `symbol << 4 | length` for the next bits, or 0 for a longer code, which `counts` and `symbols` find.
	uint16_t literalQuick[1 << deflateLiteralBits], literalCounts[16], literalSymbols[288];
	uint16_t distanceQuick[1 << deflateDistanceBits], distanceCounts[16], distanceSymbols[32];
	uint8_t lengths[320];
} DeflateStream;

// Reads `input` from `stream->inputAt`.
int inkwakeDeflateRun(DeflateStream *stream, uint8_t *window, size_t windowLength, const uint8_t *input, size_t inputLength);
uint32_t inkwakeAdler32(const uint8_t *bytes, size_t count, uint32_t previous);

#endif
