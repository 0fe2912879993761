// Splits JSON into items, and cuts their long strings. json-items.ts describes the call.
#include <string.h>
#include "xsmc.h"

typedef struct {
	int32_t used, stop, longest, depth, inString, escape, length;
} Copier;

enum { itemDepth = 3 };
enum { blockIsFull = 1, itemOpened, itemClosed };

// Follows one byte of a string, and says whether it is kept. `length` is -1 once the string has been cut.
static int keepsInString(Copier *state, uint8_t byte)
{
	if (!state->escape && byte == '"') {
		state->inString = 0;
		return 1;
	}
	int startsCharacter = !state->escape && byte >> 6 != 2;
	if (startsCharacter && state->depth >= itemDepth && state->length >= state->longest)
		state->length = -1;
	if (state->escape < 0)
		state->escape = byte == 'u' ? 4 : 0;
	else if (state->escape > 0)
		state->escape--;
	else if (byte == '\\')
		state->escape = -1;
	if (state->length < 0)
		return 0;
	state->length++;
	return 1;
}

void inkwake_json_copy(xsMachine *the)
{
	xsUnsignedValue at = xsmcToInteger(xsArg(3)), stateSize, room, count;
	void *words;
	uint8_t *block, *input;
	Copier state;

	xsmcGetBufferWritable(xsArg(0), &words, &stateSize);
	xsmcGetBufferWritable(xsArg(1), (void **)&block, &room);
	xsmcGetBufferReadable(xsArg(2), (void **)&input, &count);
	if (stateSize != sizeof(state) || room < 4)
		xsRangeError("buffer too small");
	memcpy(&state, words, sizeof(state));
	if (state.stop)
		state.stop = state.used = 0;
	while (at < count && !state.stop) {
		uint8_t byte = input[at];
		// The block ends between characters, unless the text is not UTF-8.
		if ((uint32_t)state.used >= room - (byte >> 6 == 2 ? 0 : 3)) {
			state.stop = blockIsFull;
			break;
		}
		at++;
		if (state.inString) {
			if (!keepsInString(&state, byte))
				continue;
		}
		else if (byte == '"') {
			state.inString = 1;
			state.length = 0;
		}
		else if (byte == '[' || byte == '{') {
			if (++state.depth == itemDepth)
				state.stop = itemOpened;
		}
		else if (byte == ']' || byte == '}') {
			if (state.depth-- == itemDepth)
				state.stop = itemClosed;
		}
		block[state.used++] = byte;
	}
	memcpy(words, &state, sizeof(state));
	xsmcSetInteger(xsResult, at);
}
