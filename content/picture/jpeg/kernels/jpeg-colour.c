// Strips of samples to grey or RGB. jpeg-colour.ts describes the call.
#include "jpeg-fields.h"

static const uint8_t *lineOf(xsMachine *the, const JpegFrame *frame, const JpegPlane *plane, const uint8_t *samples,
	uint32_t unitRow, uint32_t row)
{
	uint32_t lines = plane->down * frame->size, line = row + 1 - unitRow * lines;
	if (line > lines)
		xsRangeError("JPEG row is not in the strips");
	return samples + plane->stripAt + line * frame->unitsWide * plane->across * frame->size;
}

static void stretchDouble(const uint8_t *restrict near, const uint8_t *restrict far, uint32_t last, uint8_t *restrict line)
{
	uint32_t here = 3 * near[0] + far[0];

	*line++ = (4 * here + 8) >> 4;
	for (uint32_t x = 1; x <= last; x++, line += 2) {
		uint32_t next = 3 * near[x] + far[x];
		line[0] = (3 * here + next + 7) >> 4;
		line[1] = (3 * next + here + 8) >> 4;
		here = next;
	}
	*line = (4 * here + 7) >> 4;
}

// Where row `y` of a component lies at full width. Halved directions blend 3:1 with the next nearest sample; others repeat.
static const uint8_t *stretch(xsMachine *the, const JpegFrame *frame, const JpegPlane *plane, uint8_t *samples,
	uint32_t unitRow, uint32_t y)
{
	uint32_t width = frame->width, across = plane->across, mostAcross = frame->mostAcross, row = y * plane->down / frame->mostDown;
	const uint8_t *near = lineOf(the, frame, plane, samples, unitRow, row), *far = near;
	uint8_t *line = samples + plane->lineAt;

	if (across == mostAcross && plane->down == frame->mostDown)
		return near;
	if (2 * plane->down == frame->mostDown && (y & 1 ? row < (frame->height - 1) >> 1 : row > 0))
		far = lineOf(the, frame, plane, samples, unitRow, y & 1 ? row + 1 : row - 1);
	if (2 * across == mostAcross) {
		stretchDouble(near, far, (width - 1) >> 1, line);
		return line;
	}
	for (uint32_t x = 0, from = 0, part = 0; x < width; x++) {
		line[x] = (3 * near[from] + far[from] + 2) >> 2;
		if ((part += across) >= mostAcross) {
			part -= mostAcross;
			from++;
		}
	}
	return line;
}

static void fromYcc(const uint8_t *luma, const uint8_t *blueness, const uint8_t *redness, uint32_t width, uint8_t *restrict out)
{
	for (uint32_t x = 0; x < width; x++, out += 3) {
		int32_t y = luma[x] << 16 | 0x8000, cb = blueness[x] - 128, cr = redness[x] - 128;
		int32_t red = (y + 91881 * cr) >> 16, green = (y - 22554 * cb - 46802 * cr) >> 16, blue = (y + 116130 * cb) >> 16;
		if (__builtin_expect((uint32_t)(red | green | blue) > 255, 0)) {
			red = clampSample(red);
			green = clampSample(green);
			blue = clampSample(blue);
		}
		out[0] = red;
		out[1] = green;
		out[2] = blue;
	}
}

void inkwake_jpeg_colourRows(xsMachine *the)
{
	uint32_t unitRow = xsmcToInteger(xsArg(2)), y = xsmcToInteger(xsArg(3)), count = xsmcToInteger(xsArg(4));
	JpegFrame *frame;
	uint8_t *samples, *out;
	xsUnsignedValue frameBytes, sampleBytes, outBytes;

	xsmcGetBufferReadable(xsArg(0), (void **)&frame, &frameBytes);
	xsmcGetBufferWritable(xsArg(1), (void **)&samples, &sampleBytes);
	xsmcGetBufferWritable(xsArg(5), (void **)&out, &outBytes);
	inkwakeJpegCheckFrame(the, frame, frameBytes);
	inkwakeJpegCheckSamples(the, frame, sampleBytes);
	uint32_t width = frame->width, colour = frame->colour, rowBytes = colour == colourGrey ? width : 3 * width;
	if ((uint64_t)count * rowBytes > outBytes)
		xsRangeError("JPEG rows do not fit");

	for (; count--; y++, out += rowBytes) {
		const uint8_t *lines[4] = { 0 };
		for (uint32_t plane = 0; plane < frame->planeCount; plane++)
			lines[plane] = stretch(the, frame, &frame->planes[plane], samples, unitRow, y);
		if (colour == colourGrey) {
			memcpy(out, lines[0], width);
		} else if (colour == colourYcc || colour == colourYcck) {
			fromYcc(lines[0], lines[1], lines[2], width, out);
		} else {
			for (uint32_t x = 0; x < width; x++)
				for (int channel = 0; channel < 3; channel++)
					out[3 * x + channel] = lines[channel][x];
		}
		if (colour < colourCmyk)
			continue;
		// Adobe stores inks inverted, so that 255 is none; YCCK inverts the three colours once more.
		uint32_t invert = colour == colourYcck ? 255 : 0;
		for (uint32_t x = 0; x < width; x++)
			for (int channel = 0; channel < 3; channel++)
				out[3 * x + channel] = ((out[3 * x + channel] ^ invert) * lines[3][x] + 127) / 255;
	}
}
