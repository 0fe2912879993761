#include "dither_row.h"
#include <math.h>

#define INLINE static inline __attribute__((always_inline))

// The Bayer matrix.
const uint8_t inkwakeThresholds[8][8] = {
	{ 2, 130, 34, 162, 10, 138, 42, 170 },
	{ 194, 66, 226, 98, 202, 74, 234, 106 },
	{ 50, 178, 18, 146, 58, 186, 26, 154 },
	{ 242, 114, 210, 82, 250, 122, 218, 90 },
	{ 14, 142, 46, 174, 6, 134, 38, 166 },
	{ 206, 78, 238, 110, 198, 70, 230, 102 },
	{ 62, 190, 30, 158, 54, 182, 22, 150 },
	{ 254, 126, 222, 94, 246, 118, 214, 86 },
};

static int flatten(int distance) { return distance < 4 ? 0 : distance < 8 ? (distance - 4) * 2 : distance; }

void inkwakeDitherSetGamma(Ditherer *d, double gamma)
{
	for (int value = 0; value < 256; value++) {
		int level = value < 128 ? flatten(value) : 255 - flatten(255 - value);
		d->tone[value] = gamma > 0 && gamma != 1 ? (int)(255 * pow(level / 255.0, 1 / gamma) + 0.5) : level;
	}
}

// A row of errors has a pixel of margin on each side.
size_t inkwakeDitherErrorBytes(const Ditherer *d)
{
	int rows = d->method == methodFloydSteinberg ? 1 : d->method == methodAtkinson ? 2 : 0;
	return rows * (d->width + 2) * (d->palette == paletteGreys ? sizeof(int32_t) : sizeof(uint64_t));
}

// Floyd-Steinberg's sixteenths on their way to the next pixel and to the row below. Each sum includes the 8 that rounds it.
typedef struct {
	int right, below, belowRight;
} Carry;

INLINE void spread(Carry *carry, int error, int32_t *belowLeft)
{
	*belowLeft = carry->below + 3 * error;
	carry->below = carry->belowRight + 5 * error + 8;
	carry->belowRight = error;
	carry->right = 7 * error;
}

INLINE unsigned blackOrWhite(Carry *carry, int grey, int32_t *owed, unsigned packed)
{
	int value = grey + ((*owed + carry->right) >> 4), isWhite = value > 127;
	spread(carry, isWhite ? value - 255 : value, owed - 1);
	return packed * 2 + isWhite;
}

// The commonest job, a byte at a time.
static void blackWhiteRow(const Ditherer *d, const uint8_t *in, int32_t *owed, uint8_t *out)
{
	const uint8_t *tone = d->tone;
	const int rest = d->width & 7;
	Carry carry = { 0, 8, 0 };
	unsigned packed = 0;

	for (const uint8_t *end = in + d->width - rest; in < end; in += 8, owed += 8) {
		#pragma GCC unroll 8
		for (int x = 0; x < 8; x++)
			packed = blackOrWhite(&carry, tone[in[x]], owed + x, packed);
		*out++ = packed;
	}
	for (int x = 0; x < rest; x++)
		packed = blackOrWhite(&carry, tone[in[x]], owed + x, packed);
	if (rest)
		*out = packed << (8 - rest);
	owed[rest - 1] = carry.below;
}

INLINE void greyRow(const Ditherer *d, const uint8_t *in, int y, int32_t *errors, uint8_t *out, const int method)
{
	const int width = d->width, bits = d->bits, white = d->white;
	// Atkinson's rows take turns: each pixel reads the error two above it, and leaves its own there.
	int32_t *row = errors, *above = errors;
	if (method == methodAtkinson)
		*(y & 1 ? &row : &above) += width + 2;
	Carry carry = { 0, 8, 0 };
	int left = 0, twoLeft = 0;
	unsigned packed = 1;

	for (int x = 0; x < width; x++) {
		int value = d->tone[in[x]] * white;
		if (method == methodFloydSteinberg)
			value += (row[x + 1] + carry.right) >> 4;
		else if (method == methodAtkinson)
			value += (left + twoLeft + above[x] + above[x + 1] + above[x + 2] + row[x + 1] + 4) >> 3;
		// This divides by 255.
		int level = (unsigned)(value + (method == methodOrdered ? inkwakeThresholds[y & 7][x & 7] : 127)) * 32897 >> 23;
		if (method == methodFloydSteinberg) {
			spread(&carry, value - level * 255, row + x);
		} else if (method == methodAtkinson) {
			twoLeft = left;
			row[x + 1] = left = value - level * 255;
		}
		PACK(packed, out, level, bits);
	}
	PACK_LAST(packed, out, bits);
	if (method == methodFloydSteinberg)
		row[width] = carry.below;
}

void inkwakeDitherRow(const Ditherer *d, const uint8_t *line, int y, void *errors, uint8_t *out)
{
	int32_t *owed = errors;
	if (d->palette != paletteGreys) {
		inkwakeDitherColourRow(d, line, y, errors, out);
	} else if (d->method == methodFloydSteinberg) {
		// No pixel writes to the right margin, so a zero there marks the first row.
		if (!owed[d->width + 1]) {
			for (int x = 0; x < d->width + 2; x++)
				owed[x] = 8;
		}
		if (d->bits == 1)
			blackWhiteRow(d, line, owed + 1, out);
		else
			greyRow(d, line, y, errors, out, methodFloydSteinberg);
	} else if (d->method == methodAtkinson) {
		greyRow(d, line, y, errors, out, methodAtkinson);
	} else if (d->method == methodOrdered) {
		greyRow(d, line, y, errors, out, methodOrdered);
	} else {
		greyRow(d, line, y, errors, out, methodNone);
	}
}
