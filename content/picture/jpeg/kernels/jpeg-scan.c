// Walks a scan's units and restarts. jpeg-scan.ts describes each call.
#include "jpeg-blocks.h"

enum { firstRestart = 0xd0 };

typedef struct { const uint8_t *bytes; uint32_t at, length; uint8_t *window; JpegScan *scan; } Source;

// Both kernels start with the arguments (bytes, at, scan, window).
static void openSource(xsMachine *the, Source *source)
{
	xsUnsignedValue length, scanBytes, windowBytes;

	source->at = xsmcToInteger(xsArg(1));
	xsmcGetBufferReadable(xsArg(0), (void **)&source->bytes, &length);
	xsmcGetBufferWritable(xsArg(2), (void **)&source->scan, &scanBytes);
	xsmcGetBufferWritable(xsArg(3), (void **)&source->window, &windowBytes);
	source->length = length;
	const JpegScan *scan = source->scan;
	if (scanBytes < sizeof(JpegScan) || windowBytes < windowLength || scan->filled > windowCapacity || scan->bit > 8 * scan->filled)
		xsRangeError("bad JPEG window");
}

// Tops the window up, as far as the next marker.
static void fill(Source *source)
{
	JpegScan *scan = source->scan;
	const uint8_t *bytes = source->bytes;
	uint8_t *window = source->window;
	uint32_t used = scan->bit >> 3, filled = scan->filled - used, at = source->at, length = source->length, afterFF = scan->afterFF;

	memmove(window, window + used, filled);
	while (at < length && filled < windowCapacity) {
		uint32_t byte = bytes[at++];
		if (byte == 0xff) {
			afterFF = 1;
		} else if (!afterFF) {
			window[filled++] = byte;
		} else {
			afterFF = 0;
			if ((scan->marker = byte))
				break;
			window[filled++] = 0xff;
		}
	}
	// A peek past the end must not see what an earlier split of the file left there.
	memset(window + filled, 0, 4);
	scan->bit &= 7;
	scan->filled = filled;
	scan->afterFF = afterFF;
	source->at = at;
}

static void skipToMarker(Source *source)
{
	for (;;) {
		source->scan->bit = source->scan->filled = 0;
		if (source->scan->marker || source->at >= source->length)
			return;
		fill(source);
	}
}

void inkwake_jpeg_findMarker(xsMachine *the)
{
	Source source;

	openSource(the, &source);
	for (skipToMarker(&source); (source.scan->marker & ~7u) == firstRestart; skipToMarker(&source))
		source.scan->marker = 0;
	xsmcSetInteger(xsResult, source.at);
}

JPEG_INLINE void decodeBlock(Reader *reader, JpegScan *scan, const JpegFrame *frame, const JpegTables *tables, void *target)
{
	const JpegBlock *part = &scan->blocks[scan->block];
	const JpegPlane *plane = &frame->planes[part->plane];
	const JpegHuffman *dcTable = &tables->huffman[part->dcTable], *acTable = &tables->huffman[part->acTable];
	uint32_t *predictor = &scan->predictors[part->plane];
	uint32_t mode = scan->mode, isUsed = part->plane < frame->planeCount, isAlone = scan->blockCount == 1, kept = frame->kept;
	uint32_t blocksWide = frame->unitsWide * plane->across, x = scan->x * (isAlone ? 1 : plane->across) + part->x;
	int16_t block[64], *stored = NULL;

	if (mode != modeStreamed && isUsed) {
		uint32_t y = scan->y * (isAlone ? 1 : plane->down) + part->y;
		stored = (int16_t *)target + plane->storeAt + (y * blocksWide + x) * storedWords(kept);
	}
	if (mode <= modeSequential) {
		memset(block, 0, sizeof(block));
		block[0] = readDc(reader, dcTable, predictor);
		uint32_t used = readAc(reader, acTable, block), size = frame->size, stride = blocksWide * size;
		if (stored) {
			for (uint32_t v = 0; v < kept; v++)
				memcpy(stored + v * kept, block + 8 * v, 2 * kept);
		} else if (isUsed) {
			uint8_t *out = (uint8_t *)target + plane->stripAt + (1 + part->y * size) * stride + x * size;
			inkwakeJpegTransformBlock(block, used, tables->quantisers[part->plane], size, out, stride);
		}
	} else if (mode == modeAcFirst) {
		readAcFirst(reader, acTable, scan, stored, kept);
	} else if (mode == modeAcRefine) {
		readAcRefine(reader, acTable, scan, stored, kept);
	} else {
		uint32_t bits = (mode == modeDcFirst ? readDc(reader, dcTable, predictor) : readBit(reader)) << scan->shift;
		if (stored)
			*stored = mode == modeDcFirst ? bits : *stored | bits;
	}
}

JPEG_INLINE int isShort(const JpegScan *scan)
{
	return !scan->marker && scan->filled - (scan->bit >> 3) < windowBlockBytes;
}

static uint32_t decodeRow(Source *source, const JpegFrame *frame, const JpegTables *tables, void *target)
{
	JpegScan *scan = source->scan;

	for (;;) {
		if (scan->interval && scan->sinceRestart == scan->interval) {
			skipToMarker(source);
			if (!scan->marker)
				return statusHungry;
			if (scan->marker != firstRestart + (scan->restarts & 7))
				return statusBadRestart;
			scan->restarts++;
			scan->marker = scan->sinceRestart = scan->emptyBlocks = 0;
			memset(scan->predictors, 0, sizeof(scan->predictors));
		}
		if (isShort(scan)) {
			fill(source);
			if (isShort(scan))
				return statusHungry;
		}

		Reader reader = { source->window, scan->bit, 0 };
		decodeBlock(&reader, scan, frame, tables, target);
		if (reader.bit > 8 * scan->filled)
			return statusEndedEarly;
		if (reader.isBad)
			return statusBadCode;
		scan->bit = reader.bit;

		if (++scan->block < scan->blockCount)
			continue;
		scan->block = 0;
		scan->sinceRestart++;
		if (++scan->x < scan->unitsWide)
			continue;
		scan->x = 0;
		scan->y++;
		return statusRowDone;
	}
}

// Whether every block of the scan's current row lies within the frame, and has its tables.
static int isValid(const JpegScan *scan, const JpegFrame *frame, uint32_t tableCount)
{
	if (scan->mode > modeAcRefine || scan->last > 63 || scan->shift > 15 || scan->blockCount > 10 || scan->block >= scan->blockCount)
		return 0;
	if (scan->x >= scan->unitsWide || (scan->mode >= modeAcFirst && frame->kept == 1))
		return 0;
	for (const JpegBlock *part = scan->blocks; part < scan->blocks + scan->blockCount; part++) {
		if (part->plane > 3 || part->dcTable >= tableCount || part->acTable >= tableCount)
			return 0;
		if (part->plane >= frame->planeCount) {
			if (scan->mode >= modeAcFirst)
				return 0;
			continue;
		}
		const JpegPlane *plane = &frame->planes[part->plane];
		uint32_t isAlone = scan->blockCount == 1, across = isAlone ? 1 : plane->across, down = isAlone ? 1 : plane->down;
		if (part->x >= across || part->y >= down)
			return 0;
		if (scan->unitsWide > frame->unitsWide * plane->across / across || scan->y >= frame->unitsHigh * plane->down / down)
			return 0;
	}
	return 1;
}

void inkwake_jpeg_decodeScan(xsMachine *the)
{
	Source source;
	JpegFrame *frame;
	JpegTables *tables;
	void *target;
	xsUnsignedValue frameBytes, tableBytes, targetBytes;

	openSource(the, &source);
	xsmcGetBufferReadable(xsArg(4), (void **)&frame, &frameBytes);
	xsmcGetBufferReadable(xsArg(5), (void **)&tables, &tableBytes);
	xsmcGetBufferWritable(xsArg(6), &target, &targetBytes);
	inkwakeJpegCheckFrame(the, frame, frameBytes);
	if (source.scan->mode == modeStreamed)
		inkwakeJpegCheckSamples(the, frame, targetBytes);
	else
		inkwakeJpegCheckStore(the, frame, targetBytes);
	if (tableBytes < sizeof(JpegTables) || !isValid(source.scan, frame, (tableBytes - sizeof(JpegTables)) / sizeof(JpegHuffman)))
		xsRangeError("bad JPEG scan");

	source.scan->status = decodeRow(&source, frame, tables, target);
	xsmcSetInteger(xsResult, source.at);
}
