#include "xsmc.h"
#include "deflate-stream.h"

void inkwake_deflate_run(xsMachine *the)
{
	xsUnsignedValue from = xsmcToInteger(xsArg(3)), stateLength, windowLength, inputLength;
	void *state, *window, *input;

	xsmcGetBufferWritable(xsArg(0), &state, &stateLength);
	xsmcGetBufferWritable(xsArg(1), &window, &windowLength);
	xsmcGetBufferReadable(xsArg(2), &input, &inputLength);
	DeflateStream *stream = state;
	if (stateLength < sizeof(DeflateStream) || windowLength == 0 || stream->at > windowLength || from > inputLength)
		xsRangeError("buffer too short");
	stream->inputAt = from;
	xsmcSetInteger(xsResult, inkwakeDeflateRun(stream, window, windowLength, input, inputLength));
}

void inkwake_adler32(xsMachine *the)
{
	uint32_t previous = (uint32_t)xsmcToNumber(xsArg(1));
	void *bytes;
	xsUnsignedValue count;

	xsmcGetBufferReadable(xsArg(0), &bytes, &count);
	xsmcSetNumber(xsResult, inkwakeAdler32(bytes, count, previous));
}
