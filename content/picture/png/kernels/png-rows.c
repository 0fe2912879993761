#include "png-rows.h"
#include <string.h>

#define INLINE static inline __attribute__((always_inline))

enum { filterNone, filterSub, filterUp, filterAverage, filterPaeth };

static int rowBytesOf(const PngRows *p) { return (p->width * p->depth * p->samples + 7) >> 3; }

int inkwakePngFits(const PngRows *p, const PngBuffers *b)
{
	const int isIndexed = b->coloursLength > 0;
	if (p->width < 1 || p->width > 16384 || p->samples < 1 || p->samples > 4 || p->depth < 1 || p->depth > 16 || p->depth & (p->depth - 1))
		return 0;
	if (isIndexed ? p->samples > 1 || p->depth > 8 || b->coloursLength < 3u << p->depth : p->depth < 8)
		return 0;
	if ((p->channels != 0 && p->channels != 1 && p->channels != 3) || p->outAt < 0 || p->rowStep < 0 || p->pixelStep < p->channels)
		return 0;
	int64_t lastRowBytes = p->channels ? (int64_t)(p->width - 1) * p->pixelStep + p->channels : rowBytesOf(p);
	return (size_t)rowBytesOf(p) <= b->rowLength && p->x < rowBytesOf(p)
		&& (p->rowsLeft <= 0 || p->outAt + (int64_t)(p->rowsLeft - 1) * p->rowStep + lastRowBytes <= (int64_t)b->outLength);
}

// Of the three, the nearest to left + above - aboveLeft. Only the two neighbours' order and one sum are needed to tell which.
INLINE int paeth(int left, int above, int aboveLeft)
{
	int low = left < above ? left : above, high = left < above ? above : left, pivot = 3 * aboveLeft - left - above;
	int nearest = pivot >= high ? low : aboveLeft;
	return pivot <= low ? high : nearest;
}

// Takes one byte of each pixel at a time, so that its neighbours stay in registers whatever the pixel's size.
static void unfilter(PngRows *p, uint8_t *restrict row, const uint8_t *restrict in, size_t count)
{
	const size_t step = (p->depth * p->samples + 7) >> 3, x = p->x;
	row += x;
	if (p->filter == filterNone) {
		memcpy(row, in, count);
		return;
	}
	if (p->filter == filterUp) {
		for (size_t at = 0; at < count; at++)
			row[at] += in[at];
		return;
	}
	for (size_t first = 0; first < step && first < count; first++) {
		uint8_t left = x + first < step ? 0 : *(row + first - step);
		if (p->filter == filterSub) {
			for (size_t at = first; at < count; at += step)
				row[at] = left += in[at];
		} else if (p->filter == filterAverage) {
			for (size_t at = first; at < count; at += step)
				row[at] = left = in[at] + ((left + row[at]) >> 1);
		} else {
			int aboveLeft = p->aboveLeft[(x + first) % step];
			for (size_t at = first; at < count; at += step) {
				int above = row[at];
				row[at] = left = in[at] + paeth(left, above, aboveLeft);
				aboveLeft = above;
			}
			p->aboveLeft[(x + first) % step] = aboveLeft;
		}
	}
}

INLINE void put(uint8_t *out, int red, int green, int blue, int channels)
{
	if (channels == 1) {
		out[0] = (77 * red + 150 * green + 29 * blue + 128) >> 8;
	} else {
		out[0] = red;
		out[1] = green;
		out[2] = blue;
	}
}

// These multiply to divide, by 255 and by 257.
INLINE int overWhite(int value, int alpha) { return 255 - ((unsigned)((255 - value) * alpha + 127) * 32897 >> 23); }
INLINE int narrow(int value, int depth) { return depth == 16 ? (value * 255 + 32895) >> 16 : value; }
INLINE int sample(const uint8_t *in, int index, int depth) { return depth == 16 ? in[index * 2] << 8 | in[index * 2 + 1] : in[index]; }

INLINE void convertSamples(const PngRows *p, const uint8_t *restrict in, uint8_t *restrict out, int depth, int samples, int channels,
	int hasKey)
{
	const size_t pixelStep = p->pixelStep;
	for (int left = p->width; left; left--, in += samples * depth / 8, out += pixelStep) {
		int red = sample(in, 0, depth), green = samples < 3 ? red : sample(in, 1, depth), blue = samples < 3 ? red : sample(in, 2, depth);
		int isKey = hasKey && red == p->key[0] && green == p->key[1] && blue == p->key[2];
		int alpha = samples % 2 == 0 ? narrow(sample(in, samples - 1, depth), depth) : isKey ? 0 : 255;
		red = narrow(red, depth), green = narrow(green, depth), blue = narrow(blue, depth);
		if (alpha < 255)
			red = overWhite(red, alpha), green = overWhite(green, alpha), blue = overWhite(blue, alpha);
		put(out, red, green, blue, channels);
	}
}

static void convertIndexes(const PngRows *p, const uint8_t *restrict in, const uint8_t *restrict colours, uint8_t *restrict out)
{
	const int depth = p->depth, channels = p->channels, pixelStep = p->pixelStep, mask = (1 << depth) - 1;
	for (int bit = 0, end = p->width * depth; bit < end; bit += depth, out += pixelStep) {
		const uint8_t *colour = colours + 3 * (in[bit >> 3] >> (8 - depth - (bit & 7)) & mask);
		put(out, colour[0], colour[1], colour[2], channels);
	}
}

static void convert(const PngRows *p, const PngBuffers *b)
{
	uint8_t *out = b->out + p->outAt;
	const int isPlain = p->depth == 8 && p->key[0] < 0 && !b->coloursLength;

	if (out == b->row)
		return;
	if (p->channels == 0 || (isPlain && p->samples == p->channels && p->pixelStep == p->channels))
		memcpy(out, b->row, rowBytesOf(p));
	else if (b->coloursLength)
		convertIndexes(p, b->row, b->colours, out);
	else if (isPlain && p->samples == 3 && p->channels == 1)
		convertSamples(p, b->row, out, 8, 3, 1, 0);
	else if (isPlain && p->samples == 4)
		convertSamples(p, b->row, out, 8, 4, p->channels, 0);
	else
		convertSamples(p, b->row, out, p->depth, p->samples, p->channels, 1);
}

int inkwakePngRun(PngRows *p, const PngBuffers *b, const uint8_t *input, int count)
{
	const int rowBytes = rowBytesOf(p);
	int at = 0;

	while (at < count && p->rowsLeft > 0) {
		if (!p->hasFilter) {
			p->hasFilter = 1;
			p->filter = input[at++];
			memset(p->aboveLeft, 0, sizeof(p->aboveLeft));
			if (p->filter > filterPaeth)
				return -1;
		}
		int part = count - at < rowBytes - p->x ? count - at : rowBytes - p->x;
		unfilter(p, b->row, input + at, part);
		at += part;
		p->x += part;
		if (p->x < rowBytes)
			break;
		convert(p, b);
		p->outAt += p->rowStep;
		p->rowsLeft--;
		p->x = p->hasFilter = 0;
	}
	return at;
}
