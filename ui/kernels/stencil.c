#include "xsmc.h"

enum { penUp = -32768 };

typedef struct {
	uint8_t *bits;
	int width, top, rows;
} Stencil;

static int least(int a, int b) { return a < b ? a : b; }
static int most(int a, int b) { return a > b ? a : b; }
static int square(int a) { return a * a; }

// Both kernels start with the same four arguments.
static Stencil stencilOf(xsMachine *the)
{
	Stencil stencil = { .width = xsmcToInteger(xsArg(1)), .top = xsmcToInteger(xsArg(2)), .rows = xsmcToInteger(xsArg(3)) };
	xsUnsignedValue count;

	xsmcGetBufferWritable(xsArg(0), (void **)&stencil.bits, &count);
	if (stencil.width < 0 || stencil.rows < 0 || (((int64_t)stencil.width + 7) >> 3) * stencil.rows > count)
		xsRangeError("The stencil is too small.");
	return stencil;
}

static void markSpan(const Stencil *stencil, int row, int from, int to)
{
	uint8_t *bits = stencil->bits + row * ((stencil->width + 7) >> 3);
	for (int x = most(0, from); x < least(stencil->width, to); x++)
		bits[x >> 3] |= 0x80 >> (x & 7);
}

static void dab(const Stencil *stencil, int x, int y, int pen)
{
	for (int line = 0; line < pen; line++) {
		int row = y - (pen >> 1) + line - stencil->top, indent = 0;
		if (row < 0 || row >= stencil->rows)
			continue;
		while (square(pen - 1 - 2 * indent) + square(pen - 1 - 2 * line) > pen * pen - pen)
			indent++;
		markSpan(stencil, row, x - (pen >> 1) + indent, x - (pen >> 1) + pen - indent);
	}
}

void inkwake_strokePath(xsMachine *the)
{
	int pen = xsmcToInteger(xsArg(5));
	Stencil stencil = stencilOf(the);
	const int16_t *path;
	xsUnsignedValue count;

	xsmcGetBufferReadable(xsArg(4), (void **)&path, &count);
	for (xsUnsignedValue at = 0; at + 1 < count / 2; at += 2) {
		if (path[at] == penUp)
			continue;
		const int16_t *from = path + (at > 0 && path[at - 2] != penUp ? at - 2 : at);
		int x = from[0], y = from[1], endX = path[at], endY = path[at + 1];
		if (most(y, endY) + pen < stencil.top || least(y, endY) - pen >= stencil.top + stencil.rows)
			continue;
		int across = most(endX - x, x - endX), down = most(endY - y, y - endY), error = across - down;
		for (dab(&stencil, x, y, pen); x != endX || y != endY; dab(&stencil, x, y, pen)) {
			int twice = 2 * error;
			if (twice >= -down) {
				error -= down;
				x += (endX > x) - (endX < x);
			}
			if (twice <= across) {
				error += across;
				y += (endY > y) - (endY < y);
			}
		}
	}
}

void inkwake_stampCells(xsMachine *the)
{
	int side = xsmcToInteger(xsArg(5));
	Stencil stencil = stencilOf(the);
	const uint8_t *cells;
	xsUnsignedValue count;

	xsmcGetBufferReadable(xsArg(4), (void **)&cells, &count);
	if (side < 1 || side > stencil.width || (int64_t)side * side > count)
		xsRangeError("The cells do not fit.");
	int scale = stencil.width / side;
	for (int row = most(0, -stencil.top); row < stencil.rows && stencil.top + row < side * scale; row++) {
		const uint8_t *line = cells + (stencil.top + row) / scale * side;
		for (int cell = 0; cell < side; cell++) {
			if (line[cell])
				markSpan(&stencil, row, cell * scale, (cell + 1) * scale);
		}
	}
}
