// Unfilters a PNG's rows, each over the one before it, and lays their pixels over white. Knows nothing of XS.
#ifndef INKWAKE_PNG_ROWS_H
#define INKWAKE_PNG_ROWS_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
	int32_t rowsLeft, outAt, rowStep, width, pixelStep;
	int32_t depth, samples;
	int32_t channels;		// 0 leaves rows packed
	int32_t key[3];			// the samples that stand for transparent, or -1
	int32_t hasFilter, filter, x;
	uint8_t aboveLeft[8];
} PngRows;

// `colours` is empty, or red, green and blue for every value of the one sample.
typedef struct {
	uint8_t *row, *out;
	const uint8_t *colours;
	size_t rowLength, outLength, coloursLength;
} PngBuffers;

int inkwakePngFits(const PngRows *rows, const PngBuffers *buffers);
// Returns how many bytes it read, or -1 for an unknown filter.
int inkwakePngRun(PngRows *rows, const PngBuffers *buffers, const uint8_t *input, int count);

#endif
