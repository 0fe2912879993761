#include "fit-rows.h"
#include <string.h>

#define INLINE static inline __attribute__((always_inline))

enum { longestSide = 16384, longestScaledSide = longestSide * longestSide };

static int channelsOf(const RowFitter *f) { return f->ditherer.palette == paletteGreys ? 1 : 3; }
static int firstColumnOf(const RowFitter *f) { return f->left > 0 ? f->left : 0; }

static int columnsOf(const RowFitter *f)
{
	int end = f->left + f->scaledWidth;
	return (end < f->ditherer.width ? end : f->ditherer.width) - firstColumnOf(f);
}

static int isScaled(const RowFitter *f) { return f->scaledWidth != f->sourceWidth || f->scaledHeight != f->sourceHeight; }
static int isWithin(int value, int least, int most) { return value >= least && value <= most; }

static int needsLine(const RowFitter *f)
{
	return isScaled(f) || f->sourceChannels != channelsOf(f) || columnsOf(f) < f->ditherer.width;
}

// An ink too large for its bits would spill into the next byte.
static int inksFit(const Ditherer *d)
{
	const int leastBits = d->palette == paletteGreys ? 1 : d->palette < paletteSix ? 2 : 4;
	return isWithin(d->method, methodFloydSteinberg, methodNone) && isWithin(d->palette, paletteGreys, paletteSeven)
		&& (d->bits == 1 || d->bits == 2 || d->bits == 4) && d->bits >= leastBits && isWithin(d->white, 1, (1 << d->bits) - 1);
}

int inkwakeFitIsSound(const RowFitter *f)
{
	return isWithin(f->sourceWidth, 1, longestSide) && isWithin(f->sourceHeight, 1, longestSide)
		&& isWithin(f->ditherer.width, 1, longestSide) && isWithin(f->height, 1, longestSide)
		&& isWithin(f->scaledWidth, 1, longestScaledSide) && isWithin(f->scaledHeight, 1, longestScaledSide)
		&& isWithin(f->left, 1 - f->scaledWidth, f->ditherer.width - 1) && isWithin(f->top, 1 - f->scaledHeight, f->height - 1)
		&& (f->sourceChannels == 3 || f->sourceChannels == channelsOf(f)) && inksFit(&f->ditherer);
}

size_t inkwakeFitBufferBytes(const RowFitter *f, int which)
{
	switch (which) {
	case fitErrors: return inkwakeDitherErrorBytes(&f->ditherer);
	case fitLine: return needsLine(f) ? f->ditherer.width * channelsOf(f) : 0;
	case fitScaled: return isScaled(f) ? columnsOf(f) * channelsOf(f) : 0;
	default: return isScaled(f) ? columnsOf(f) * channelsOf(f) * sizeof(uint16_t) : 0;
	}
}

// Along a row, a source pixel is `scaledWidth` long and a pixel of the canvas `sourceWidth`.
INLINE void scaleAs(const RowFitter *f, const uint8_t *in, uint8_t *out, const int inChannels, const int channels)
{
	const uint32_t sourceWidth = f->sourceWidth, scaledWidth = f->scaledWidth, reciprocal = (1 << 24) / sourceWidth, half = 1 << 23;
	const uint64_t start = (uint64_t)(firstColumnOf(f) - f->left) * sourceWidth;
	uint32_t rest = scaledWidth - start % scaledWidth;

	in += start / scaledWidth * inChannels;
	uint32_t value = inChannels == channels ? in[0] : inkwakeLuma(in[0], in[1], in[2]);
	for (const uint8_t *end = out + columnsOf(f) * channels; out < end; out += channels) {
		uint32_t first = 0, second = 0, third = 0, needed = sourceWidth;
		for (; needed > rest; needed -= rest, rest = scaledWidth) {
			first += value * rest;
			if (channels == 3)
				second += in[1] * rest, third += in[2] * rest;
			in += inChannels;
			value = inChannels == channels ? in[0] : inkwakeLuma(in[0], in[1], in[2]);
		}
		rest -= needed;
		if (channels == 3) {
			second += in[1] * needed, third += in[2] * needed;
			out[1] = (second * reciprocal + half) >> 24;
			out[2] = (third * reciprocal + half) >> 24;
		}
		out[0] = ((first + value * needed) * reciprocal + half) >> 24;
	}
}

static void addRow(RowFitter *f, const uint8_t *row, unsigned weight, uint8_t *restrict scaled, uint16_t *restrict sums)
{
	if (f->scaledRowY != f->sourceY + 1) {
		f->scaledRowY = f->sourceY + 1;
		if (channelsOf(f) == 3)
			scaleAs(f, row, scaled, 3, 3);
		else if (f->sourceChannels == 3)
			scaleAs(f, row, scaled, 3, 1);
		else
			scaleAs(f, row, scaled, 1, 1);
	}
	for (int index = 0, count = columnsOf(f) * channelsOf(f); index < count; index++)
		sums[index] += scaled[index] * weight;
}

// The row of the canvas that the sums, or for an unscaled picture `row` alone, make.
static const uint8_t *finishLine(const RowFitter *f, const uint8_t *row, uint16_t *restrict sums, uint8_t *restrict line)
{
	const int channels = channelsOf(f), count = columnsOf(f) * channels, margin = firstColumnOf(f) * channels;
	if (!isScaled(f))
		row += (firstColumnOf(f) - f->left) * f->sourceChannels;
	if (!needsLine(f))
		return row;

	uint8_t *out = line + margin;
	memset(line, 255, margin);
	memset(out + count, 255, f->ditherer.width * channels - margin - count);
	if (isScaled(f)) {
		for (int index = 0; index < count; index++)
			out[index] = (sums[index] + 128) >> 8;
		memset(sums, 0, count * sizeof(uint16_t));
	} else if (f->sourceChannels == channels) {
		memcpy(out, row, count);
	} else {
		for (int index = 0; index < count; index++, row += 3)
			out[index] = inkwakeLuma(row[0], row[1], row[2]);
	}
	return line;
}

// How many 256ths of a row of the canvas lie before `position`.
static unsigned shareBefore(int64_t position, uint32_t length)
{
	return position <= 0 ? 0 : position >= length ? 256 : (uint32_t)position * 256 / length;
}

int inkwakeFitFill(RowFitter *f, void *const buffers[fitBufferCount], const uint8_t *pixels, int count, uint8_t *band, int bandRows)
{
	const Ditherer *d = &f->ditherer;
	const int rowBits = d->width * d->bits, rowBytes = (rowBits + 7) >> 3;

	while (f->y < f->height) {
		uint8_t *out = band + f->rowsInBand * rowBytes;
		int scaledY = f->y - f->top;
		if (scaledY < 0 || scaledY >= f->scaledHeight) {
			memset(out, d->white * 255 / ((1 << d->bits) - 1), rowBytes);
			out[rowBytes - 1] &= 255 << (-rowBits & 7);
		} else {
			int index = f->sourceY - f->firstSourceY;
			if (index >= count)
				return 0;
			const uint8_t *row = pixels + (size_t)index * f->sourceWidth * f->sourceChannels;
			int64_t from = (int64_t)f->sourceY * f->scaledHeight - (int64_t)scaledY * f->sourceHeight, to = from + f->scaledHeight;
			unsigned weight = isScaled(f) ? shareBefore(to, f->sourceHeight) - shareBefore(from, f->sourceHeight) : 0;
			if (weight)
				addRow(f, row, weight, buffers[fitScaled], buffers[fitSums]);
			if (to <= f->sourceHeight)
				f->sourceY++;
			if (to < f->sourceHeight)
				continue;
			inkwakeDitherRow(d, finishLine(f, row, buffers[fitSums], buffers[fitLine]), f->y, buffers[fitErrors], out);
		}
		f->y++;
		if (++f->rowsInBand == bandRows) {
			f->rowsInBand = 0;
			return 1;
		}
	}
	return 0;
}

void inkwakeRecolour(const uint8_t *rows, size_t rowBits, const uint8_t map[16], uint8_t *out, size_t count)
{
	const size_t rowBytes = (rowBits + 7) >> 3;
	for (size_t index = 0; index < count; index++)
		out[index] = map[rows[index] >> 4] << 4 | map[rows[index] & 15];
	for (size_t last = rowBytes - 1; last < count; last += rowBytes)
		out[last] &= 255 << (-rowBits & 7);
}
