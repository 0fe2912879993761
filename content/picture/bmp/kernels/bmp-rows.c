// A BMP's rows and runs. bmp-rows.ts describes each call. The structures mirror ../fields.ts.
#include "xsmc.h"

typedef struct { uint32_t shift, mask, scale; } Field;
typedef struct { uint32_t width, bits, stride, channels; Field fields[4]; } Layout;
typedef struct { uint32_t bits, step, count, padding, x, rowsEnded; } Runs;
enum { stepCount, stepValue, stepEscape, stepRight, stepUp, stepLiteral, stepPadding };
enum { allRows = 65536 };

static inline uint32_t field(uint32_t pixel, const Field *of)
{
	return ((((pixel >> (of->shift & 31)) & of->mask) * of->scale + 0x8000) >> 16) & 255;
}

static void unpackIndexes(const uint8_t *from, uint32_t width, uint32_t bits, uint32_t channels, const uint8_t *palette, uint8_t *to)
{
	uint32_t mask = (1u << bits) - 1, byte = 0, left = 0;

	if (bits == 1 && channels == 1) {
		for (; width >= 8; width -= 8) {
			uint32_t eight = *from++;
			for (int bit = 7; bit >= 0; bit--)
				*to++ = palette[(eight >> bit) & 1];
		}
	}
	while (width--) {
		if (!left) {
			byte = *from++;
			left = 8;
		}
		left -= bits;
		const uint8_t *colour = palette + ((byte >> left) & mask) * channels;
		*to++ = colour[0];
		if (channels == 3) {
			*to++ = colour[1];
			*to++ = colour[2];
		}
	}
}

static void unpackColours(const uint8_t *from, const Layout *layout, uint8_t *to)
{
	const Field red = layout->fields[0], green = layout->fields[1], blue = layout->fields[2], alpha = layout->fields[3];
	uint32_t width = layout->width, size = layout->bits >> 3;

	if (red.shift == 16 && green.shift == 8 && blue.shift == 0 && (red.mask & green.mask & blue.mask) == 255 && !alpha.mask && size > 2) {
		for (; width--; from += size, to += 3) {
			to[0] = from[2];
			to[1] = from[1];
			to[2] = from[0];
		}
		return;
	}
	for (; width--; from += size, to += 3) {
		uint32_t pixel = from[0] | from[1] << 8;
		if (size > 2)
			pixel |= from[2] << 16;
		if (size > 3)
			pixel |= (uint32_t)from[3] << 24;
		to[0] = field(pixel, &red);
		to[1] = field(pixel, &green);
		to[2] = field(pixel, &blue);
		uint32_t cover = alpha.mask ? field(pixel, &alpha) : 255;
		for (int channel = 0; cover < 255 && channel < 3; channel++)
			to[channel] = 255 - ((255 - to[channel]) * cover + 127) / 255;
	}
}

void inkwake_bmp_unpackRows(xsMachine *the)
{
	uint32_t at = xsmcToInteger(xsArg(1)), count = xsmcToInteger(xsArg(2));
	uint8_t *stored, *palette, *out;
	Layout *layout;
	xsUnsignedValue storedBytes, layoutBytes, paletteBytes, outBytes;

	xsmcGetBufferReadable(xsArg(0), (void **)&stored, &storedBytes);
	xsmcGetBufferReadable(xsArg(3), (void **)&layout, &layoutBytes);
	xsmcGetBufferReadable(xsArg(4), (void **)&palette, &paletteBytes);
	xsmcGetBufferWritable(xsArg(5), (void **)&out, &outBytes);
	if (layoutBytes < sizeof(Layout) || count < 1 || count > 65535 || layout->width > 65535)
		xsRangeError("bad BMP layout");
	uint32_t bits = layout->bits, channels = layout->channels, rowBytes = layout->width * channels;
	int indexed = bits == 1 || bits == 2 || bits == 4 || bits == 8;
	if (indexed ? (channels != 1 && channels != 3) || paletteBytes < channels << bits
		: channels != 3 || (bits != 16 && bits != 24 && bits != 32))
		xsRangeError("bad BMP layout");
	if (at + (uint64_t)(count - 1) * layout->stride + ((layout->width * bits + 7) >> 3) > storedBytes
		|| (uint64_t)count * rowBytes > outBytes)
		xsRangeError("BMP rows do not fit");

	for (; count--; at += layout->stride, out += rowBytes) {
		if (indexed)
			unpackIndexes(stored + at, layout->width, bits, channels, palette, out);
		else
			unpackColours(stored + at, layout, out);
	}
}

static inline void paint(Runs *runs, uint8_t *row, uint32_t width, uint32_t byte, uint32_t pixels)
{
	for (uint32_t index = 0; index < pixels && runs->x < width; index++)
		row[runs->x++] = runs->bits != 4 ? byte : index & 1 ? byte & 15 : byte >> 4;
}

void inkwake_bmp_expandRuns(xsMachine *the)
{
	uint32_t at = xsmcToInteger(xsArg(1));
	uint8_t *bytes, *row;
	Runs *shared;
	xsUnsignedValue length, runsBytes, width;

	xsmcGetBufferReadable(xsArg(0), (void **)&bytes, &length);
	xsmcGetBufferWritable(xsArg(2), (void **)&shared, &runsBytes);
	xsmcGetBufferWritable(xsArg(3), (void **)&row, &width);
	if (runsBytes < sizeof(Runs))
		xsRangeError("bad BMP run state");

	Runs runs = *shared;
	runs.rowsEnded = 0;
	while (at < length && !runs.rowsEnded) {
		uint32_t byte = bytes[at++];
		switch (runs.step) {
		case stepCount:
			runs.count = byte;
			runs.step = byte ? stepValue : stepEscape;
			break;
		case stepValue:
			paint(&runs, row, width, byte, runs.count);
			runs.step = stepCount;
			break;
		case stepEscape:
			if (byte < 2) {
				runs.rowsEnded = byte ? allRows : 1;
				runs.x = 0;
			}
			runs.count = byte;
			runs.padding = (runs.bits == 4 ? (byte + 1) >> 1 : byte) & 1;
			runs.step = byte < 2 ? stepCount : byte == 2 ? stepRight : stepLiteral;
			break;
		case stepRight:
			runs.x = runs.x + byte < width ? runs.x + byte : width;
			runs.step = stepUp;
			break;
		case stepUp:
			runs.rowsEnded = byte;
			runs.step = stepCount;
			break;
		case stepLiteral: {
			uint32_t pixels = runs.bits == 4 && runs.count > 1 ? 2 : 1;
			paint(&runs, row, width, byte, pixels);
			runs.count -= pixels;
			if (!runs.count)
				runs.step = runs.padding ? stepPadding : stepCount;
			break;
		}
		default:
			runs.step = stepCount;
		}
	}
	*shared = runs;
	xsmcSetInteger(xsResult, at);
}
