// DEFLATE's Huffman codes, lengths and distances, for deflate-stream.c alone.
#include "deflate-stream.h"
#include <string.h>

#define INLINE static inline __attribute__((always_inline))

// The bit buffer is one register. A test on a 64-bit machine sets the chip's width here.
#ifndef DEFLATE_WORD
#define DEFLATE_WORD size_t
#endif
typedef DEFLATE_WORD Word;

typedef struct {
	uint16_t *quick, *counts, *symbols;
	unsigned quickBits;
} Code;

INLINE Code literalCode(DeflateStream *s) { return (Code){ s->literalQuick, s->literalCounts, s->literalSymbols, deflateLiteralBits }; }

INLINE Code distanceCode(DeflateStream *s)
{
	return (Code){ s->distanceQuick, s->distanceCounts, s->distanceSymbols, deflateDistanceBits };
}

INLINE unsigned lengthExtra(unsigned symbol) { return symbol < 8 || symbol == 28 ? 0 : (symbol >> 2) - 1; }
INLINE unsigned distanceExtra(unsigned symbol) { return symbol < 4 ? 0 : (symbol >> 1) - 1; }
INLINE unsigned distanceBase(unsigned symbol) { return 1 + (symbol < 4 ? symbol : (2 + (symbol & 1)) << distanceExtra(symbol)); }

INLINE unsigned lengthBase(unsigned symbol)
{
	return 3 + (symbol < 8 ? symbol : symbol == 28 ? 255 : (4 + (symbol & 3)) << lengthExtra(symbol));
}

// Zero if the lengths ask for more codes than there are.
static int assign(Code code, const uint8_t *lengths, unsigned count)
{
	uint16_t next[17] = { 0 };
	memset(code.counts, 0, 16 * sizeof(uint16_t));
	for (unsigned symbol = 0; symbol < count; symbol++)
		code.counts[lengths[symbol]]++;
	for (int length = 1, spare = 1; length < 16; length++) {
		spare = spare * 2 - code.counts[length];
		if (spare < 0)
			return 0;
		next[length + 1] = next[length] + code.counts[length];
	}
	for (unsigned symbol = 0; symbol < count; symbol++) {
		if (lengths[symbol])
			code.symbols[next[lengths[symbol]]++] = symbol;
	}

	// Codes arrive lowest bit first, so they are counted backwards, and each longer length doubles the table so far.
	const uint16_t *symbol = code.symbols;
	code.quick[0] = 0;
	for (unsigned length = 1, reversed = 0; length <= code.quickBits; length++) {
		unsigned half = 1u << (length - 1);
		memcpy(code.quick + half, code.quick, half * sizeof(uint16_t));
		for (unsigned left = code.counts[length]; left; left--) {
			code.quick[reversed] = *symbol++ << 4 | length;
			unsigned bit = half;
			for (; reversed & bit; bit >>= 1)
				reversed ^= bit;
			reversed |= bit;
		}
	}
	return 1;
}

// The entry for a code of any length, or 0 if there is none.
static unsigned search(const uint16_t *counts, const uint16_t *symbols, unsigned bits)
{
	for (unsigned length = 1, offset = 0; length < 16; length++, bits >>= 1) {
		offset = offset * 2 + (bits & 1);
		if (offset < counts[length])
			return symbols[offset] << 4 | length;
		symbols += counts[length];
		offset -= counts[length];
	}
	return 0;
}

INLINE unsigned lookUp(Code code, Word bits)
{
	unsigned entry = code.quick[bits & ((1u << code.quickBits) - 1)];
	return entry ? entry : search(code.counts, code.symbols, bits);
}
