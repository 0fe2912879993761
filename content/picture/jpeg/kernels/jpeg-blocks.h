// Reads single blocks: ITU-T T.81, F.2.2 and G.2.
// No block takes more than 64 codes of 31 bits, so nothing here checks the window's end.
#include "jpeg-fields.h"

typedef struct { const uint8_t *window; uint32_t bit, isBad; } Reader;

static const uint8_t zigzag[64] = {
	0, 1, 8, 16, 9, 2, 3, 10, 17, 24, 32, 25, 18, 11, 4, 5, 12, 19, 26, 33, 40, 48, 41, 34, 27, 20, 13, 6, 7, 14, 21, 28,
	35, 42, 49, 56, 57, 50, 43, 36, 29, 22, 15, 23, 30, 37, 44, 51, 58, 59, 52, 45, 38, 31, 39, 46, 53, 60, 61, 54, 47, 55, 62, 63,
};

JPEG_INLINE uint32_t peek(const Reader *reader)
{
	const uint8_t *at = reader->window + (reader->bit >> 3);
	return ((uint32_t)at[0] << 24 | at[1] << 16 | at[2] << 8 | at[3]) << (reader->bit & 7);
}

JPEG_INLINE uint32_t readBit(Reader *reader)
{
	uint32_t bit = reader->bit++;
	return (reader->window[bit >> 3] >> (~bit & 7)) & 1;
}

static uint32_t findLongCode(const JpegHuffman *table, uint32_t next)
{
	for (uint32_t index = 8; index < 16; index++) {
		uint32_t offset = (next >> (31 - index)) - table->firstCode[index];
		if (offset < table->count[index])
			return index << 8 | (table->symbols[(table->firstSymbol[index] + offset) & 255] & 255);
	}
	return 0;
}

// Also gives the 15 bits or more that follow the code, which saves a second peek.
JPEG_INLINE uint32_t readSymbol(Reader *reader, const JpegHuffman *table, uint32_t *after)
{
	uint32_t next = peek(reader), entry = table->quick[next >> 24];

	if (__builtin_expect(entry != 0, 1)) {
		uint32_t length = ((entry >> 8) & 15) + 1;
		reader->bit += length;
		*after = next << length;
		return entry & 255;
	}
	entry = findLongCode(table, next);
	reader->isBad |= !entry;
	reader->bit += entry ? (entry >> 8) + 1 : 16;
	*after = peek(reader);
	return entry & 255;
}

// `size` is 1 to 15.
JPEG_INLINE uint32_t takeSigned(Reader *reader, uint32_t after, uint32_t size)
{
	uint32_t negative = (int32_t)~after >> 31;
	reader->bit += size;
	return (((after ^ negative) >> (32 - size)) ^ negative) - negative;
}

JPEG_INLINE uint32_t takeEmptyBlocks(Reader *reader, uint32_t after, uint32_t size)
{
	reader->bit += size;
	return (0x80000000u | after >> 1) >> (31 - size);
}

JPEG_INLINE uint32_t readDc(Reader *reader, const JpegHuffman *table, uint32_t *predictor)
{
	uint32_t after, size = readSymbol(reader, table, &after);

	reader->isBad |= size > 15;
	if (size & 15)
		*predictor = (int16_t)(*predictor + takeSigned(reader, after, size & 15));
	return *predictor;
}

// Returns the places that it wrote, ORed together.
JPEG_INLINE uint32_t readAc(Reader *reader, const JpegHuffman *table, int16_t *block)
{
	uint32_t used = 0;

	for (uint32_t index = 1; index < 64; index++) {
		uint32_t after, symbol = readSymbol(reader, table, &after);
		index += symbol >> 4;
		if (!(symbol & 15)) {
			if (symbol == 0xf0)
				continue;
			break;
		}
		if (index > 63) {
			reader->isBad = 1;
			break;
		}
		used |= zigzag[index];
		block[zigzag[index]] = takeSigned(reader, after, symbol & 15);
	}
	return used;
}

JPEG_INLINE uint32_t placeOf(uint32_t index, uint32_t kept)
{
	uint32_t v = zigzag[index] >> 3, u = zigzag[index] & 7;
	return (u | v) < kept ? v * kept + u : 0;
}

JPEG_INLINE void put(int16_t *stored, uint32_t kept, uint32_t index, uint32_t value)
{
	uint32_t place = placeOf(index, kept);
	if (place)
		stored[place] = value;
	stored[kept * kept + (index >> 4)] |= 1 << (index & 15);
}

JPEG_INLINE void readAcFirst(Reader *reader, const JpegHuffman *table, JpegScan *scan, int16_t *stored, uint32_t kept)
{
	for (uint32_t index = scan->first; !scan->emptyBlocks && index <= scan->last; index++) {
		uint32_t after, symbol = readSymbol(reader, table, &after), run = symbol >> 4;
		index += run;
		if (symbol == 0xf0)
			continue;
		if (!(symbol & 15)) {
			scan->emptyBlocks = takeEmptyBlocks(reader, after, run);
		} else if (index > scan->last) {
			reader->isBad = 1;
			return;
		} else {
			put(stored, kept, index, takeSigned(reader, after, symbol & 15) << scan->shift);
		}
	}
	if (scan->emptyBlocks)
		scan->emptyBlocks--;
}

JPEG_INLINE uint32_t refinePast(Reader *reader, const JpegScan *scan, int16_t *stored, uint32_t kept, uint32_t index, uint32_t zeros)
{
	const uint16_t *marks = (const uint16_t *)stored + kept * kept;
	int32_t one = 1 << scan->shift;

	for (uint32_t last = scan->last; index <= last; index++) {
		uint32_t ahead = marks[index >> 4] >> (index & 15);
		if (!ahead && zeros > 15) {
			// Only the walk to a block's end asks for so many, so it can leap.
			index |= 15;
		} else if (!(ahead & 1)) {
			if (!zeros--)
				break;
		} else if (readBit(reader)) {
			uint32_t place = placeOf(index, kept);
			if (place && !(stored[place] & one))
				stored[place] += stored[place] < 0 ? -one : one;
		}
	}
	return index;
}

JPEG_INLINE void readAcRefine(Reader *reader, const JpegHuffman *table, JpegScan *scan, int16_t *stored, uint32_t kept)
{
	uint32_t index = scan->first, one = 1u << scan->shift;

	while (!scan->emptyBlocks && index <= scan->last) {
		uint32_t after, symbol = readSymbol(reader, table, &after), run = symbol >> 4, size = symbol & 15;
		if (!size && run < 15) {
			scan->emptyBlocks = takeEmptyBlocks(reader, after, run);
			break;
		}
		uint32_t value = !size ? 0 : readBit(reader) ? one : -one;
		index = refinePast(reader, scan, stored, kept, index, run);
		if (size > 1 || (size && index > scan->last)) {
			reader->isBad = 1;
			return;
		}
		if (size)
			put(stored, kept, index, value);
		index++;
	}
	if (!scan->emptyBlocks)
		return;
	refinePast(reader, scan, stored, kept, index, 128);
	scan->emptyBlocks--;
}
