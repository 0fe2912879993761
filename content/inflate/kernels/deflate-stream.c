#include "deflate-codes.h"

enum { stepBlock, stepStoredLength, stepStoredCheck, stepStored, stepSizes, stepLengthCode, stepLengths, stepRepeat,
	stepSymbol, stepMatchLength, stepDistanceSymbol, stepDistance, stepCopy };
enum { endOfBlock = 256, longestMatch = 258, starved = -1, invalid = -2, goOn = -1 };

static const uint8_t codeLengthOrder[19] = { 16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15 };

typedef struct {
	DeflateStream *stream;
	uint8_t *window;
	size_t windowLength;
	const uint8_t *in, *end;
} Run;

static int has(Run *run, unsigned count)
{
	DeflateStream *s = run->stream;
	for (; s->bitCount < count; s->bitCount += 8) {
		if (run->in == run->end)
			return 0;
		s->bits |= (uint32_t)*run->in++ << s->bitCount;
	}
	return 1;
}

static unsigned take(DeflateStream *s, unsigned count)
{
	unsigned value = s->bits & ((1u << count) - 1);
	s->bits >>= count;
	s->bitCount -= count;
	return value;
}

// Reads no byte that the symbol does not need, so that the wrapper's trailer stays in the input.
static int decode(Run *run, Code code)
{
	DeflateStream *s = run->stream;
	for (;;) {
		unsigned entry = lookUp(code, s->bits);
		if (entry && (entry & 15) <= s->bitCount) {
			take(s, entry & 15);
			return entry >> 4;
		}
		if (s->bitCount >= 15)
			return invalid;
		if (!has(run, s->bitCount + 1))
			return starved;
	}
}

// The match must fit before the window's end.
INLINE void copyMatch(uint8_t *window, size_t windowLength, uint8_t *out, size_t distance, size_t count)
{
	size_t at = out - window;
	if (distance > at) {
		size_t older = distance - at < count ? distance - at : count;
		memmove(out, out + (windowLength - distance), older);
		out += older;
		count -= older;
		if (!count)
			return;
	}
	const uint8_t *from = out - distance;
	if (count > 12) {
		if (distance == 1) {
			memset(out, *from, count);
			return;
		}
		// A match that overlaps itself repeats, so each copy may be twice the last.
		for (; distance < count; out += distance, count -= distance, distance *= 2)
			memcpy(out, from, distance);
		memcpy(out, from, count);
		return;
	}
	// Volatile keeps the compiler from preparing a long loop for these few bytes.
	for (volatile uint8_t *to = out; count; count--)
		*to++ = *from++;
}

INLINE Word loadWord(const uint8_t *in)
{
	uint64_t word = in[0] | in[1] << 8 | in[2] << 16 | (uint32_t)in[3] << 24;
	if (sizeof(Word) > 4)
		word |= (uint64_t)in[4] << 32 | (uint64_t)in[5] << 40 | (uint64_t)in[6] << 48 | (uint64_t)in[7] << 56;
	return (Word)word;
}

// Each refill leaves at least 24 bits, and a symbol needs at most three refills.
enum { wordBits = 8 * sizeof(Word), inputMargin = 3 * sizeof(Word) };
#define NEED(wanted) if (count < (wanted)) { bits |= loadWord(in) << count; in += (wordBits - 1 - count) >> 3; count |= wordBits - 8; }
#define DROP(used) (bits >>= (used), count -= (used))

// Decodes symbols with no pause between their parts, while input and window both have room for the longest.
static int runQuickly(Run *run)
{
	DeflateStream *s = run->stream;
	const Code literals = literalCode(s), distances = distanceCode(s);
	const uint8_t *in = run->in, *lastIn = run->end - inputMargin;
	uint8_t *window = run->window, *out = window + s->at, *lastOut = window + run->windowLength - longestMatch;
	Word bits = s->bits;
	unsigned count = s->bitCount;
	int result = goOn;

	do {
		NEED(20);
		unsigned entry = lookUp(literals, bits), symbol = entry >> 4;
		DROP(entry & 15);
		if (entry && symbol < endOfBlock) {
			*out++ = symbol;
			continue;
		}
		if (symbol == endOfBlock) {
			s->step = stepBlock;
			result = s->isLast ? deflateFinished : goOn;
			break;
		}
		if ((symbol -= 257) > 28)
			goto broken;
		unsigned extra = lengthExtra(symbol), length = lengthBase(symbol) + (bits & ((1u << extra) - 1));
		DROP(extra);
		NEED(15);
		entry = lookUp(distances, bits);
		symbol = entry >> 4;
		if (!entry || symbol > 29)
			goto broken;
		DROP(entry & 15);
		NEED(13);
		extra = distanceExtra(symbol);
		size_t distance = distanceBase(symbol) + (bits & ((1u << extra) - 1));
		DROP(extra);
		if (distance > (size_t)(out - window) && (!s->earlierLaps || distance > run->windowLength))
			goto broken;
		copyMatch(window, run->windowLength, out, distance, length);
		out += length;
	} while (in <= lastIn && out <= lastOut);

	run->in = in - (count >> 3);
	s->bitCount = count & 7;
	s->bits = bits & ((1u << s->bitCount) - 1);
	s->at = out - window;
	return result;
broken:
	s->at = out - window;
	return deflateBroken;
}

INLINE int go(DeflateStream *s, int step)
{
	s->step = step;
	return goOn;
}

static int useCodes(DeflateStream *s, unsigned literalCount, unsigned lengthCount)
{
	// Building codes is slow, so a stream of empty blocks could keep the device awake.
	if (++s->codesBuilt > 20000 + ((s->earlierLaps + s->at) >> 8) || !s->lengths[endOfBlock])
		return deflateBroken;
	int isSound = assign(literalCode(s), s->lengths, literalCount)
		&& assign(distanceCode(s), s->lengths + literalCount, lengthCount - literalCount);
	return isSound ? go(s, stepSymbol) : deflateBroken;
}

static int startBlock(DeflateStream *s)
{
	s->isLast = take(s, 1);
	switch (take(s, 2)) {
	case 0:
		take(s, s->bitCount);
		return go(s, stepStoredLength);
	case 1:
		if (s->hasFixedCodes)
			return go(s, stepSymbol);
		s->hasFixedCodes = 1;
		memset(s->lengths, 8, 288);
		memset(s->lengths + 144, 9, 112);
		memset(s->lengths + 256, 7, 24);
		memset(s->lengths + 288, 5, 32);
		return useCodes(s, 288, 320);
	case 2:
		return go(s, stepSizes);
	default:
		return deflateBroken;
	}
}

static int advanceHeader(Run *run)
{
	DeflateStream *s = run->stream;
	switch (s->step) {
	case stepStoredLength:
		if (!has(run, 16))
			return deflateNeedsInput;
		s->left = take(s, 16);
		return go(s, stepStoredCheck);
	case stepStoredCheck:
		if (!has(run, 16))
			return deflateNeedsInput;
		return (take(s, 16) ^ s->left) == 0xffff ? go(s, stepStored) : deflateBroken;
	case stepSizes:
		if (!has(run, 14))
			return deflateNeedsInput;
		s->literalCount = 257 + take(s, 5);
		s->lengthCount = s->literalCount + 1 + take(s, 5);
		s->left = 4 + take(s, 4);
		s->index = s->hasFixedCodes = 0;
		memset(s->lengths, 0, 19);
		return s->literalCount > 286 ? deflateBroken : go(s, stepLengthCode);
	case stepLengthCode:
		while (s->index < s->left) {
			if (!has(run, 3))
				return deflateNeedsInput;
			s->lengths[codeLengthOrder[s->index++]] = take(s, 3);
		}
		s->index = 0;
		return assign(distanceCode(s), s->lengths, 19) ? go(s, stepLengths) : deflateBroken;
	case stepLengths:
		while (s->index < s->lengthCount) {
			int symbol = decode(run, distanceCode(s));
			if (symbol < 0)
				return symbol == starved ? deflateNeedsInput : deflateBroken;
			s->symbol = symbol;
			if (symbol > 15)
				return go(s, stepRepeat);
			s->lengths[s->index++] = symbol;
		}
		return useCodes(s, s->literalCount, s->lengthCount);
	case stepRepeat: {
		unsigned extra = s->symbol == 18 ? 7 : s->symbol - 14;
		if (!has(run, extra))
			return deflateNeedsInput;
		unsigned count = (s->symbol == 18 ? 11 : 3) + take(s, extra);
		if (s->index + count > s->lengthCount || (s->symbol == 16 && !s->index))
			return deflateBroken;
		memset(s->lengths + s->index, s->symbol == 16 ? s->lengths[s->index - 1] : 0, count);
		s->index += count;
		return go(s, stepLengths);
	}
	default:
		return has(run, 3) ? startBlock(s) : deflateNeedsInput;
	}
}

static int advance(Run *run)
{
	DeflateStream *s = run->stream;
	size_t room = run->windowLength - s->at, available = run->end - run->in, count = s->left < room ? s->left : room;
	int symbol;

	switch (s->step) {
	case stepSymbol:
		if (available >= inputMargin && room >= longestMatch)
			return runQuickly(run);
		symbol = decode(run, literalCode(s));
		if (symbol == starved)
			return deflateNeedsInput;
		if (symbol == invalid || symbol > 285)
			return deflateBroken;
		if (symbol == endOfBlock)
			return s->isLast ? deflateFinished : go(s, stepBlock);
		s->symbol = symbol - 257;
		if (symbol > endOfBlock)
			return go(s, stepMatchLength);
		run->window[s->at++] = symbol;
		return goOn;
	case stepMatchLength:
		if (!has(run, lengthExtra(s->symbol)))
			return deflateNeedsInput;
		s->left = lengthBase(s->symbol) + take(s, lengthExtra(s->symbol));
		return go(s, stepDistanceSymbol);
	case stepDistanceSymbol:
		symbol = decode(run, distanceCode(s));
		if (symbol == starved)
			return deflateNeedsInput;
		s->symbol = symbol;
		return symbol == invalid || symbol > 29 ? deflateBroken : go(s, stepDistance);
	case stepDistance:
		if (!has(run, distanceExtra(s->symbol)))
			return deflateNeedsInput;
		s->distance = distanceBase(s->symbol) + take(s, distanceExtra(s->symbol));
		return s->distance > (s->earlierLaps ? run->windowLength : s->at) ? deflateBroken : go(s, stepCopy);
	case stepCopy:
		copyMatch(run->window, run->windowLength, run->window + s->at, s->distance, count);
		s->at += count;
		s->left -= count;
		return s->left ? goOn : go(s, stepSymbol);
	case stepStored:
		if (!s->left)
			return s->isLast ? deflateFinished : go(s, stepBlock);
		if (!available)
			return deflateNeedsInput;
		count = count < available ? count : available;
		memcpy(run->window + s->at, run->in, count);
		run->in += count;
		s->at += count;
		s->left -= count;
		return goOn;
	default:
		return advanceHeader(run);
	}
}

int inkwakeDeflateRun(DeflateStream *s, uint8_t *window, size_t windowLength, const uint8_t *input, size_t inputLength)
{
	Run run = { s, window, windowLength, input + s->inputAt, input + inputLength };
	int result;

	if (s->at == windowLength) {
		s->earlierLaps += s->at;
		s->at = 0;
	}
	s->start = s->at;
	do
		result = s->at == windowLength ? deflateWindowFull : advance(&run);
	while (result == goOn);
	s->inputAt = run.in - input;
	return result;
}

uint32_t inkwakeAdler32(const uint8_t *bytes, size_t count, uint32_t previous)
{
	enum { modulus = 65521, mostBeforeOverflow = 5552 };
	uint32_t low = previous & 0xffff, high = previous >> 16;

	while (count) {
		size_t part = count < mostBeforeOverflow ? count : mostBeforeOverflow;
		count -= part;
		for (; part >= 16; part -= 16, bytes += 16) {
			#pragma GCC unroll 16
			for (int index = 0; index < 16; index++)
				high += low += bytes[index];
		}
		for (; part; part--)
			high += low += *bytes++;
		low %= modulus;
		high %= modulus;
	}
	return high << 16 | low;
}
