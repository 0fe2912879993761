#include "xsmc.h"
#include "fit-rows.h"

static RowFitter *fitterOf(xsMachine *the)
{
	void *state;
	xsUnsignedValue length;
	xsmcGetBufferWritable(xsArg(0), &state, &length);
	if (length != sizeof(RowFitter) || !inkwakeFitIsSound(state))
		xsRangeError("invalid plan");
	return state;
}

void inkwake_fit_start(xsMachine *the)
{
	double gamma = xsmcToNumber(xsArg(1));
	inkwakeDitherSetGamma(&fitterOf(the)->ditherer, gamma);
}

void inkwake_fit_bufferBytes(xsMachine *the)
{
	int which = xsmcToInteger(xsArg(1));
	xsmcSetInteger(xsResult, inkwakeFitBufferBytes(fitterOf(the), which));
}

void inkwake_fit_fill(xsMachine *the)
{
	int count = xsmcToInteger(xsArg(7)), isFirst = xsmcToBoolean(xsArg(8));
	RowFitter *fitter = fitterOf(the);
	void *buffers[fitBufferCount], *band, *pixels;
	xsUnsignedValue length, bandLength, pixelsLength;

	for (int which = 0; which < fitBufferCount; which++) {
		xsmcGetBufferWritable(xsArg(1 + which), &buffers[which], &length);
		if (length < inkwakeFitBufferBytes(fitter, which))
			xsRangeError("buffer too short");
	}
	xsmcGetBufferWritable(xsArg(5), &band, &bandLength);
	xsmcGetBufferReadable(xsArg(6), &pixels, &pixelsLength);
	int bandRows = bandLength / ((fitter->ditherer.width * fitter->ditherer.bits + 7) >> 3);
	if (fitter->rowsInBand >= bandRows || (xsUnsignedValue)count > pixelsLength / (fitter->sourceWidth * fitter->sourceChannels))
		xsRangeError("buffer too short");
	if (isFirst)
		fitter->firstSourceY = fitter->sourceY;
	xsmcSetBoolean(xsResult, inkwakeFitFill(fitter, buffers, pixels, count, band, bandRows));
}

void inkwake_fit_recolour(xsMachine *the)
{
	xsUnsignedValue at = xsmcToInteger(xsArg(1)), rowsLength, mapLength, count;
	int rowBits = xsmcToInteger(xsArg(2));
	void *rows, *map, *out;

	xsmcGetBufferReadable(xsArg(0), &rows, &rowsLength);
	xsmcGetBufferReadable(xsArg(3), &map, &mapLength);
	xsmcGetBufferWritable(xsArg(4), &out, &count);
	if (rowBits < 1 || mapLength < 16 || at > rowsLength || count > rowsLength - at)
		xsRangeError("buffer too short");
	inkwakeRecolour((uint8_t *)rows + at, rowBits, map, out, count);
}
