// Scales rows by area, lays them on white, and dithers them into bands. Knows nothing of XS.
#ifndef INKWAKE_FIT_ROWS_H
#define INKWAKE_FIT_ROWS_H

#include "dither-row.h"

typedef struct {
	int32_t rowsInBand, y, sourceY, firstSourceY;
	int32_t scaledRowY;		// one past the source row that the `scaled` buffer holds
	int32_t sourceWidth, sourceHeight, sourceChannels, scaledWidth, scaledHeight, left, top, height;
	Ditherer ditherer;
} RowFitter;

// Working memory, which starts as zeros.
enum { fitErrors, fitLine, fitScaled, fitSums, fitBufferCount };

int inkwakeFitIsSound(const RowFitter *fitter);
size_t inkwakeFitBufferBytes(const RowFitter *fitter, int which);
// `pixels` holds `count` source rows. Returns whether `band` is full.
int inkwakeFitFill(RowFitter *fitter, void *const buffers[fitBufferCount], const uint8_t *pixels, int count, uint8_t *band, int bandRows);
void inkwakeRecolour(const uint8_t *rows, size_t rowBits, const uint8_t map[16], uint8_t *out, size_t count);

#endif
