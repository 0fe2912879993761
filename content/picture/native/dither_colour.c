#include "dither_row.h"

#define INLINE static inline __attribute__((always_inline))

enum { inkBlack, inkWhite, inkAccent, inkGreen = 2, inkBlue, inkRed, inkYellow, inkOrange };
enum { greyChroma = 8 };

// Shares of 255. Black's is what these leave.
typedef struct {
	int white, first, second, orange;
	int firstInk, secondInk;
} Mix;

INLINE int least(int a, int b) { return a < b ? a : b; }
INLINE int most(int a, int b) { return a > b ? a : b; }

INLINE Mix mixHues(int red, int green, int blue, int hasOrange)
{
	if (blue <= least(red, green)) {
		if (red < green)
			return (Mix){ blue, green - red, red - blue, 0, inkGreen, inkYellow };
		int first = red - green, yellow = green - blue, half = hasOrange ? least(first, yellow) : 0;
		if (half == 127 && yellow == 128)
			return (Mix){ 0, 0, 0, 255, inkRed, inkYellow };
		return (Mix){ blue, first - half, yellow - half, 2 * half, inkRed, inkYellow };
	}
	int white = least(red, green), first = most(red, green) - white, second = blue - white;
	int excess = most(0, white + first + second - 255), paler = excess * 85 >> 8, cut = (excess + paler) >> 1;
	return (Mix){ white + paler, first - cut, second - (excess + paler - cut), 0, red > green ? inkRed : inkGreen, inkBlue };
}

// Returns whether the colour has more than black and white.
INLINE int mix(Mix *m, int red, int green, int blue, int palette)
{
	int chroma = palette == paletteRed ? red - most(green, blue)
		: palette == paletteYellow ? least(red, green) - blue : most(most(red, green), blue) - least(least(red, green), blue);
	int strength = least(16, chroma - greyChroma), grey = inkwakeLuma(red, green, blue);

	if (strength <= 0) {
		*m = (Mix){ grey, 0, 0, 0, inkBlack, inkBlack };
		return 0;
	}
	if (palette == paletteRed || palette == paletteYellow) {
		int accent = chroma * strength >> 4, white = grey - ((accent * (palette == paletteRed ? 77 : 227) + 128) >> 8);
		*m = (Mix){ most(0, least(255 - accent, white)), accent, 0, 0, inkAccent, inkAccent };
		return 1;
	}
	if (strength < 16) {
		red = grey + ((red - grey) * strength >> 4);
		green = grey + ((green - grey) * strength >> 4);
		blue = grey + ((blue - grey) * strength >> 4);
	}
	*m = mixHues(red, green, blue, palette == paletteSeven);
	return 1;
}

INLINE int blackOf(Mix m) { return 255 - m.white - m.first - m.second - m.orange; }

INLINE int orderedInk(Mix m, int threshold)
{
	int rest = 254 - threshold - blackOf(m);
	return rest < 0 ? inkBlack : (rest -= m.first) < 0 ? m.firstInk : (rest -= m.orange) < 0 ? inkOrange : rest < m.second ? m.secondInk : inkWhite;
}

INLINE int plainInk(Mix m)
{
	if (m.first + m.second + m.orange <= most(blackOf(m), m.white))
		return m.white > blackOf(m) ? inkWhite : inkBlack;
	return m.orange > most(m.first, m.second) ? inkOrange : m.second > m.first ? m.secondInk : m.firstInk;
}

static void plainRow(const Ditherer *d, const uint8_t *in, int y, uint8_t *out)
{
	unsigned packed = 1;
	for (int x = 0; x < d->width; x++, in += 3) {
		Mix m;
		mix(&m, d->tone[in[0]], d->tone[in[1]], d->tone[in[2]], d->palette);
		PACK(packed, out, d->method == methodOrdered ? orderedInk(m, inkwakeThresholds[y & 7][x & 7]) : plainInk(m), d->bits);
	}
	PACK_LAST(packed, out, d->bits);
}

// The four errors of a pixel are the 16-bit digits of one number, so one sum serves them all. `bias` lifts them above zero to part them.
#define LANES(value) ((value) * 0x0001000100010001ull)
enum { bias = 2048 };
static const uint64_t taken[5] = { LANES(bias), LANES(bias) + 255, LANES(bias) + (255ull << 16), LANES(bias) + (255ull << 32), LANES(bias) + (255ull << 48) };

INLINE void diffuseRow(const Ditherer *d, const uint8_t *in, int y, uint64_t *errors, uint8_t *out, const int method, const int palette, const int bits)
{
	const uint8_t *tone = d->tone;
	const int shift = method == methodAtkinson ? 3 : 4;
	uint64_t *row = errors + 1, *above = errors + 1, left = 0, earlier = 0;
	unsigned packed = 1;
	if (method == methodAtkinson)
		*(y & 1 ? &row : &above) += d->width + 2;

	for (const uint64_t *end = row + d->width; row < end; row++, above++, in += 3) {
		uint64_t owed;
		if (method == methodAtkinson) {
			owed = left + earlier + above[-1] + above[0] + above[1] + row[0];
			earlier = left;
		} else {
			owed = 7 * left + earlier + 5 * row[0] + 3 * row[1];
			earlier = row[0];
		}
		owed = (owed + LANES((bias << shift) + (1 << (shift - 1)))) >> shift & LANES(0x0fff);

		Mix m;
		int ink;
		if (!mix(&m, tone[in[0]], tone[in[1]], tone[in[2]], palette)) {
			int value = m.white + (m.white == 0 || m.white == 255 ? 0 : (int)(owed & 0xffff) - bias);
			ink = value > 127;
			left = (int64_t)(value - (-ink & 255));
		} else if (most(most(m.first, m.second), m.orange) == 255) {
			ink = m.orange ? inkOrange : m.second ? m.secondInk : m.firstInk;
			left = 0;
		} else {
			owed += m.white | m.first << 16 | (uint64_t)(m.second | m.orange << 16) << 32;
			int white = (uint16_t)owed, first = (uint32_t)owed >> 16, second = (uint16_t)(owed >> 32), orange = owed >> 48;
			int black = 255 + 5 * bias - white - first - second - orange;
			int best = most(most(most(white * 8 + 1, first * 8 + 2), most(second * 8 + 3, orange * 8 + 4)), black * 8) & 7;
			left = owed - taken[best];
			ink = (inkWhite << 4 | m.firstInk << 8 | m.secondInk << 12 | inkOrange << 16) >> best * 4 & 15;
		}
		row[0] = left;
		PACK(packed, out, ink, bits);
	}
	PACK_LAST(packed, out, bits);
}

void inkwakeDitherColourRow(const Ditherer *d, const uint8_t *line, int y, uint64_t *errors, uint8_t *out)
{
	if (d->method == methodAtkinson)
		diffuseRow(d, line, y, errors, out, methodAtkinson, d->palette, d->bits);
	else if (d->method != methodFloydSteinberg)
		plainRow(d, line, y, out);
	else if (d->palette == paletteSeven && d->bits == 4)
		diffuseRow(d, line, y, errors, out, methodFloydSteinberg, paletteSeven, 4);
	else
		diffuseRow(d, line, y, errors, out, methodFloydSteinberg, d->palette, d->bits);
}
