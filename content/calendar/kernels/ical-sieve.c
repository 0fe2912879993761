// Unfolds and thins iCalendar text. sieve.ts describes each call.
#include <string.h>
#include "xsmc.h"

typedef struct {
	int32_t fromDay, toDay, isReady, used, lineStart, property, afterBreak, inEvent, foreignDepth;
	int32_t mustKeep, firstDay, lastDay, startDay, endDay, durationDays;
} Sieve;

// A line's `property` is 0 while its name is being read, then -1 if it is unwanted, or else its place in this list plus one.
static const char *const wanted[] = {
	"BEGIN", "END", "DTSTART", "DTEND", "DURATION", "RECURRENCE-ID", "RRULE", "RDATE", "EXDATE", "EXRULE", "UID", "SEQUENCE", "STATUS",
	"SUMMARY", "LOCATION", "ORGANIZER", "TRANSP", "CLASS", "TZID", "TZOFFSETFROM", "TZOFFSETTO", "X-WR-CALNAME", NULL
};
enum { unwanted = -1, naming, begin, end, dtstart, dtend, duration, recurrenceId, rrule, rdate, exdate };
enum { vevent = 1 };
static const char *const components[] = { "VEVENT", "VCALENDAR", "VTIMEZONE", "STANDARD", "DAYLIGHT", NULL };
enum { longestName = 16, longestList = 200, never = 1 << 24 };

static int32_t least(int32_t a, int32_t b) { return a < b ? a : b; }
static int32_t most(int32_t a, int32_t b) { return a > b ? a : b; }
static int isDigit(uint8_t byte) { return byte >= '0' && byte <= '9'; }
static uint8_t capital(uint8_t byte) { return byte >= 'a' && byte <= 'z' ? byte - 32 : byte; }

// The text's place in the list plus one, or 0.
static int placeIn(const char *const *list, const uint8_t *text, int length)
{
	for (int index = 0; length > 0 && list[index]; index++) {
		if (list[index][0] == text[0] && (int)strlen(list[index]) == length && !memcmp(list[index], text, length))
			return index + 1;
	}
	return 0;
}

// Where the first `key` ends, in any case, or NULL.
static const uint8_t *after(const char *key, const uint8_t *text, const uint8_t *stop)
{
	for (; text < stop; text++) {
		int matched = 0;
		while (key[matched] && text + matched < stop && capital(text[matched]) == key[matched])
			matched++;
		if (!key[matched])
			return text + matched;
	}
	return NULL;
}

// The day that eight digits name. Anything else makes the event the caller's to judge.
static int32_t noteDay(Sieve *state, const uint8_t *text, const uint8_t *stop)
{
	int32_t date = 0;
	for (int index = 0; index < 8 && text < stop && isDigit(*text); index++)
		date = date * 10 + *text++ - '0';
	int32_t year = date / 10000, month = date / 100 % 100;
	if (year < 1000 || month < 1 || month > 12) {
		state->mustKeep = 1;
		return 0;
	}
	// Years that start in March end with the leap day.
	if (month < 3) {
		year--;
		month += 12;
	}
	return year * 365 + year / 4 - year / 100 + year / 400 + (153 * (month - 3) + 2) / 5 + date % 100 - 719469;
}

// Never less than the duration's length in days.
static int32_t mostDays(const uint8_t *text, const uint8_t *stop)
{
	int32_t days = 0, count = -1;
	for (; text < stop; text++) {
		uint8_t byte = capital(*text);
		if (isDigit(byte))
			count = least(most(count, 0) * 10 + byte - '0', never);
		else if (count >= 0) {
			days = least(never, days + (byte == 'W' ? count * 7 : byte == 'D' ? count : count / 24 + 1));
			count = -1;
		}
	}
	return days;
}

// Widens the span of days that the event may touch.
static void noteSpan(Sieve *state, const uint8_t *line, const uint8_t *stop)
{
	const uint8_t *value = stop;
	while (value > line && value[-1] != ':')
		value--;
	if (state->property == dtstart || state->property == recurrenceId) {
		int32_t day = noteDay(state, value, stop);
		if (state->property == dtstart)
			state->startDay = day;
		state->firstDay = least(state->firstDay, day);
		// The occurrence that an override replaces may be far longer than the override.
		state->lastDay = most(state->lastDay, state->property == dtstart ? day : after("RANGE=", line, stop) ? never : day + 366);
	}
	else if (state->property == dtend)
		state->endDay = noteDay(state, value, stop);
	else if (state->property == duration)
		state->durationDays = mostDays(value, stop);
	else if (state->property == rrule) {
		const uint8_t *until = after("UNTIL=", line, stop);
		state->lastDay = most(state->lastDay, until ? noteDay(state, until, stop) : never);
	}
	else if (state->property == rdate)
		state->mustKeep = 1;
}

static int isOutsideWindow(const Sieve *state)
{
	if (state->mustKeep || state->firstDay == never)
		return 0;
	return state->firstDay > state->toDay || state->lastDay + most(state->durationDays, state->endDay - state->startDay) < state->fromDay;
}

// Takes a BEGIN or END line, and says whether it stays in the block.
static int noteBoundary(Sieve *state, const uint8_t *line, const uint8_t *stop)
{
	int isBegin = state->property == begin, wasInEvent = state->inEvent;
	const uint8_t *name = line + least(isBegin ? 6 : 4, stop - line);
	int component = placeIn(components, name, stop - name);
	if (!component) {
		if (name < stop && (*name == 'V' || *name == 'X'))
			state->foreignDepth = most(0, state->foreignDepth + (isBegin ? 1 : -1));
		return 0;
	}
	state->foreignDepth = 0;
	state->inEvent = isBegin && component == vevent;
	if (wasInEvent && !isBegin && component == vevent && isOutsideWindow(state)) {
		state->lineStart = 0;
		return 0;
	}
	if (wasInEvent)
		state->isReady = 1;
	state->mustKeep = state->durationDays = state->startDay = 0;
	state->firstDay = never;
	state->lastDay = state->endDay = -never;
	return 1;
}

static void finishLine(Sieve *state, uint8_t *block, int32_t half)
{
	int isKept = state->property > naming;
	if (state->property == begin || state->property == end)
		isKept = noteBoundary(state, block + state->lineStart, block + state->used);
	else if (isKept && state->property <= rdate && state->inEvent)
		noteSpan(state, block + state->lineStart, block + state->used);
	if (!isKept) {
		state->used = state->lineStart;
		return;
	}
	block[state->used++] = '\n';
	state->lineStart = state->used;
	if (state->isReady || !state->inEvent || state->used > half)
		state->isReady = state->mustKeep = 1;
}

static void takeByte(Sieve *state, uint8_t *block, int32_t half, uint8_t byte)
{
	int32_t length = state->used - state->lineStart;
	if (state->property == naming && (byte == ':' || byte == ';' || length == longestName)) {
		int property = placeIn(wanted, block + state->lineStart, length);
		state->property = !property || (property > end && state->foreignDepth > 0) ? unwanted : property;
	}
	if (state->property == unwanted || length >= half - 1)
		return;
	if (state->property > end) {
		if (byte >= ' ' || byte == '\t')
			block[state->used++] = byte;
	}
	else if (byte > ' ' && byte < 127)
		block[state->used++] = capital(byte);
}

void inkwake_ical_sieve(xsMachine *the)
{
	xsUnsignedValue at = xsmcToInteger(xsArg(3)), stateSize, blockSize, count;
	void *words;
	uint8_t *block, *input;
	Sieve state;

	xsmcGetBufferWritable(xsArg(0), &words, &stateSize);
	xsmcGetBufferWritable(xsArg(1), (void **)&block, &blockSize);
	xsmcGetBufferReadable(xsArg(2), (void **)&input, &count);
	if (stateSize != sizeof(state))
		xsRangeError("bad sieve state");
	memcpy(&state, words, sizeof(state));
	if (state.isReady)
		state.isReady = state.used = state.lineStart = 0;
	int32_t half = blockSize >> 1;
	if (state.lineStart < 0 || state.lineStart > half || state.used < state.lineStart || state.used - state.lineStart >= half)
		xsRangeError("bad sieve state");

	for (; at < count; at++) {
		uint8_t byte = input[at];
		if (byte == '\n' || byte == '\r') {
			state.afterBreak = 1;
			continue;
		}
		if (state.afterBreak) {
			state.afterBreak = 0;
			if (byte == ' ' || byte == '\t')
				continue;
			finishLine(&state, block, half);
			state.property = naming;
		}
		else if (state.property == unwanted)
			continue;
		else if (byte == ',' && (state.property == rdate || state.property == exdate) && state.used - state.lineStart > longestList)
			finishLine(&state, block, half);
		if (state.isReady)
			break;
		takeByte(&state, block, half, byte);
	}
	memcpy(words, &state, sizeof(state));
	xsmcSetInteger(xsResult, at);
}

void inkwake_ical_narrowUtf16(xsMachine *the)
{
	struct { int32_t isBigEndian, firstByte, highSurrogate; } state;
	xsUnsignedValue stateSize, count, room, written = 0;
	void *words;
	uint8_t *input, *output;

	xsmcGetBufferWritable(xsArg(0), &words, &stateSize);
	xsmcGetBufferReadable(xsArg(1), (void **)&input, &count);
	xsmcGetBufferWritable(xsArg(2), (void **)&output, &room);
	if (stateSize != sizeof(state) || room < 4 || (room - 4) / 2 < count)
		xsRangeError("buffer too small");
	memcpy(&state, words, sizeof(state));
	while (count--) {
		uint8_t byte = *input++;
		if (!state.firstByte) {
			state.firstByte = 0x100 | byte;
			continue;
		}
		int32_t point = state.isBigEndian ? (state.firstByte & 255) << 8 | byte : byte << 8 | (state.firstByte & 255);
		int32_t high = state.highSurrogate;
		state.firstByte = 0;
		state.highSurrogate = point >> 10 == 0x36 ? point : 0;
		if (state.highSurrogate)
			continue;
		if (point >> 10 == 0x37)
			point = high ? 0x10000 + ((high & 0x3ff) << 10) + (point & 0x3ff) : 0xfffd;
		int tail = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
		output[written++] = tail ? (0xff80 >> tail) | (point >> (6 * tail)) : point;
		while (tail--)
			output[written++] = 0x80 | ((point >> (6 * tail)) & 63);
	}
	memcpy(words, &state, sizeof(state));
	xsmcSetInteger(xsResult, written);
}
