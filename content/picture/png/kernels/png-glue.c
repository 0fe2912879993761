#include "xsmc.h"
#include "png-rows.h"

void inkwake_png_run(xsMachine *the)
{
	xsUnsignedValue from = xsmcToInteger(xsArg(5)), stateLength, rowLength, coloursLength, outLength, inputLength;
	void *state, *row, *colours, *out, *input;

	xsmcGetBufferWritable(xsArg(0), &state, &stateLength);
	xsmcGetBufferWritable(xsArg(1), &row, &rowLength);
	xsmcGetBufferReadable(xsArg(2), &colours, &coloursLength);
	xsmcGetBufferWritable(xsArg(3), &out, &outLength);
	xsmcGetBufferReadable(xsArg(4), &input, &inputLength);
	PngBuffers buffers = { row, out, colours, rowLength, outLength, coloursLength };
	if (stateLength != sizeof(PngRows) || from > inputLength || !inkwakePngFits(state, &buffers))
		xsRangeError("buffer too short");
	int used = inkwakePngRun(state, &buffers, (uint8_t *)input + from, inputLength - from);
	xsmcSetInteger(xsResult, used < 0 ? -1 : (int)from + used);
}
