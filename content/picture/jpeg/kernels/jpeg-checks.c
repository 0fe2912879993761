#include "jpeg-fields.h"

static int isBlockSize(uint32_t size)
{
	return size == 1 || size == 2 || size == 4 || size == 8;
}

static int isWithin(uint32_t value, uint32_t most)
{
	return value >= 1 && value <= most;
}

void inkwakeJpegCheckFrame(xsMachine *the, const JpegFrame *frame, uint32_t frameBytes)
{
	int isValid = frameBytes >= sizeof(JpegFrame) && isBlockSize(frame->size) && isBlockSize(frame->kept)
		&& frame->colour <= colourYcck && frame->planeCount == (frame->colour == colourGrey ? 1u : frame->colour < colourCmyk ? 3u : 4u)
		&& isWithin(frame->mostAcross, 4) && isWithin(frame->mostDown, 4) && isWithin(frame->unitsWide, 8192) && isWithin(frame->unitsHigh, 8192)
		&& isWithin(frame->width, frame->unitsWide * frame->mostAcross * frame->size)
		&& isWithin(frame->height, frame->unitsHigh * frame->mostDown * frame->size);
	for (uint32_t index = 0; isValid && index < frame->planeCount; index++)
		isValid = isWithin(frame->planes[index].across, frame->mostAcross) && isWithin(frame->planes[index].down, frame->mostDown);
	if (!isValid)
		xsRangeError("bad JPEG frame");
}

void inkwakeJpegCheckSamples(xsMachine *the, const JpegFrame *frame, uint32_t sampleBytes)
{
	for (const JpegPlane *plane = frame->planes; plane < frame->planes + frame->planeCount; plane++) {
		uint32_t stripBytes = frame->unitsWide * plane->across * frame->size * (plane->down * frame->size + 1);
		uint32_t lineBytes = plane->across < frame->mostAcross || plane->down < frame->mostDown ? frame->width + 1 : 0;
		if ((uint64_t)plane->stripAt + stripBytes > plane->lineAt || (uint64_t)plane->lineAt + lineBytes > sampleBytes)
			xsRangeError("JPEG strips do not fit");
	}
}

void inkwakeJpegCheckStore(xsMachine *the, const JpegFrame *frame, uint32_t storeBytes)
{
	for (const JpegPlane *plane = frame->planes; plane < frame->planes + frame->planeCount; plane++) {
		uint64_t blocks = frame->unitsWide * plane->across * frame->unitsHigh * plane->down;
		if (plane->storeAt + blocks * storedWords(frame->kept) > storeBytes / 2)
			xsRangeError("JPEG blocks do not fit");
	}
}
