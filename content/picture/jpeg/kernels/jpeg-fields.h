// What the JPEG kernels share. The structures mirror ../fields.ts, which explains them.
#ifndef INKWAKE_JPEG_FIELDS_H
#define INKWAKE_JPEG_FIELDS_H

#include <string.h>
#include "xsmc.h"

// ESP32 builds optimise for size, and would otherwise make a call of each of these.
#define JPEG_INLINE static inline __attribute__((always_inline))

typedef struct { uint32_t across, down, stripAt, lineAt, storeAt; } JpegPlane;
typedef struct {
	uint32_t width, height, size, kept, colour, mostAcross, mostDown, unitsWide, unitsHigh, planeCount;
	JpegPlane planes[4];
} JpegFrame;
enum { colourGrey, colourYcc, colourRgb, colourCmyk, colourYcck };

typedef struct { uint32_t plane, x, y, dcTable, acTable; } JpegBlock;
typedef struct {
	uint32_t marker, afterFF, bit, filled;
	uint32_t mode, first, last, shift, unitsWide, unitsHigh, blockCount, interval;
	uint32_t x, y, block, sinceRestart, restarts, emptyBlocks, status, predictors[4];
	JpegBlock blocks[10];
} JpegScan;
enum { modeStreamed, modeSequential, modeDcFirst, modeDcRefine, modeAcFirst, modeAcRefine };
enum { statusHungry, statusRowDone, statusEndedEarly, statusBadCode, statusBadRestart };

typedef struct { uint16_t quick[256], firstCode[16], count[16], firstSymbol[16], symbols[256]; } JpegHuffman;
typedef struct { uint16_t quantisers[4][64]; JpegHuffman huffman[]; } JpegTables;

enum { windowCapacity = 1024, windowBlockBytes = 256, windowLength = 1280 };

JPEG_INLINE uint32_t storedWords(uint32_t kept)
{
	return kept == 1 ? 1 : kept * kept + 4;
}

JPEG_INLINE uint8_t clampSample(int32_t value)
{
	return value < 0 ? 0 : value > 255 ? 255 : value;
}

// These throw unless every place that the frame describes lies within a buffer of the given length.
void inkwakeJpegCheckFrame(xsMachine *the, const JpegFrame *frame, uint32_t frameBytes);
void inkwakeJpegCheckSamples(xsMachine *the, const JpegFrame *frame, uint32_t sampleBytes);
void inkwakeJpegCheckStore(xsMachine *the, const JpegFrame *frame, uint32_t storeBytes);

// `used` is the places of all coefficients that are not zero, ORed together.
void inkwakeJpegTransformBlock(const int16_t *block, uint32_t used, const uint16_t *quantisers, uint32_t size, uint8_t *out,
	uint32_t stride);

#endif
