// The inverse DCT of a block's lowest coefficients, folded by symmetry. The sums are unsigned so that nonsense wraps.
#include "jpeg-fields.h"

// 4096 * sqrt(2) * cos(k * pi / 16)
enum { c1 = 5681, c2 = 5352, c3 = 4816, c4 = 4096, c5 = 3218, c6 = 2217, c7 = 1130 };
enum { columnBias = 1 << 7, columnShift = 8, rowBias = 257 << 18, rowShift = 19 };

// One direction, from `count` frequencies to `size` samples. Both are constants wherever this is used, so the rest folds away.
JPEG_INLINE void transform(const uint32_t *in, int count, int size, uint32_t bias, uint32_t *out)
{
	uint32_t f0 = in[0] * c4 + bias, f1 = in[1], f2 = count > 2 ? in[2] : 0, f3 = count > 2 ? in[3] : 0;
	uint32_t f4 = count > 4 ? in[4] : 0, f5 = count > 4 ? in[5] : 0, f6 = count > 4 ? in[6] : 0, f7 = count > 4 ? in[7] : 0;

	if (size == 2) {
		out[0] = f0 + f1 * c4;
		out[1] = f0 - f1 * c4;
	} else if (size == 4) {
		uint32_t outer = f0 + f2 * c4, inner = f0 - f2 * c4, odd0 = f1 * c2 + f3 * c6, odd1 = f1 * c6 - f3 * c2;
		out[0] = outer + odd0;
		out[1] = inner + odd1;
		out[2] = inner - odd1;
		out[3] = outer - odd0;
	} else {
		uint32_t outer = f0 + f4 * c4, inner = f0 - f4 * c4, wide = f2 * c2 + f6 * c6, narrow = f2 * c6 - f6 * c2;
		uint32_t odd0 = f1 * c1 + f3 * c3 + f5 * c5 + f7 * c7, odd1 = f1 * c3 - f3 * c7 - f5 * c1 - f7 * c5;
		uint32_t odd2 = f1 * c5 - f3 * c1 + f5 * c7 + f7 * c3, odd3 = f1 * c7 - f3 * c5 + f5 * c3 - f7 * c1;
		out[0] = outer + wide + odd0;
		out[1] = inner + narrow + odd1;
		out[2] = inner - narrow + odd2;
		out[3] = outer - wide + odd3;
		out[4] = outer - wide - odd3;
		out[5] = inner - narrow - odd2;
		out[6] = inner + narrow - odd1;
		out[7] = outer + wide - odd0;
	}
}

#define UNROLLED _Pragma("GCC unroll 8")

JPEG_INLINE void transformBoth(const int16_t *block, const uint16_t *quantisers, int count, int size, uint8_t *out, uint32_t stride)
{
	uint32_t columns[8][8], in[8], sums[8];

	for (int u = 0; u < count; u++) {
		int32_t higher = 0;
		UNROLLED for (int v = 1; v < count; v++)
			higher |= block[8 * v + u];
		if (!higher) {
			uint32_t flat = (int32_t)((uint32_t)block[u] * quantisers[u] * c4 + columnBias) >> columnShift;
			UNROLLED for (int y = 0; y < size; y++)
				columns[y][u] = flat;
			continue;
		}
		UNROLLED for (int v = 0; v < count; v++)
			in[v] = (uint32_t)block[8 * v + u] * quantisers[8 * v + u];
		transform(in, count, size, columnBias, sums);
		UNROLLED for (int y = 0; y < size; y++)
			columns[y][u] = (int32_t)sums[y] >> columnShift;
	}
	for (int y = 0; y < size; y++, out += stride) {
		uint32_t all = 0;
		transform(columns[y], count, size, rowBias, sums);
		UNROLLED for (int x = 0; x < size; x++)
			all |= sums[x];
		if (all >> (rowShift + 8)) {
			UNROLLED for (int x = 0; x < size; x++)
				out[x] = clampSample((int32_t)sums[x] >> rowShift);
		} else {
			UNROLLED for (int x = 0; x < size; x++)
				out[x] = sums[x] >> rowShift;
		}
	}
}

void inkwakeJpegTransformBlock(const int16_t *block, uint32_t used, const uint16_t *quantisers, uint32_t size, uint8_t *out,
	uint32_t stride)
{
	if (!used || size == 1) {
		uint32_t column = (int32_t)((uint32_t)block[0] * quantisers[0] * c4 + columnBias) >> columnShift;
		uint8_t flat = clampSample((int32_t)(column * c4 + rowBias) >> rowShift);
		for (uint32_t y = 0; y < size; y++, out += stride) {
			if (size == 8)
				memset(out, flat, 8);
			else
				for (uint32_t x = 0; x < size; x++)
					out[x] = flat;
		}
	} else if (size == 2) {
		transformBoth(block, quantisers, 2, 2, out, stride);
	} else if (size == 4) {
		transformBoth(block, quantisers, 4, 4, out, stride);
	} else if (!(used & (4 << 3 | 4))) {
		transformBoth(block, quantisers, 4, 8, out, stride);
	} else {
		transformBoth(block, quantisers, 8, 8, out, stride);
	}
}

void inkwake_jpeg_transformRow(xsMachine *the)
{
	uint32_t unitRow = xsmcToInteger(xsArg(3));
	JpegFrame *frame;
	JpegTables *tables;
	int16_t *store, block[64] = { 0 };
	uint8_t *samples;
	xsUnsignedValue frameBytes, tableBytes, storeBytes, sampleBytes;

	xsmcGetBufferReadable(xsArg(0), (void **)&frame, &frameBytes);
	xsmcGetBufferReadable(xsArg(1), (void **)&tables, &tableBytes);
	xsmcGetBufferReadable(xsArg(2), (void **)&store, &storeBytes);
	xsmcGetBufferWritable(xsArg(4), (void **)&samples, &sampleBytes);
	inkwakeJpegCheckFrame(the, frame, frameBytes);
	inkwakeJpegCheckStore(the, frame, storeBytes);
	inkwakeJpegCheckSamples(the, frame, sampleBytes);
	if (tableBytes < sizeof(JpegTables) || unitRow >= frame->unitsHigh)
		xsRangeError("bad JPEG row");

	uint32_t size = frame->size, kept = frame->kept, words = storedWords(kept), planeCount = frame->planeCount;
	for (uint32_t index = 0; index < planeCount; index++) {
		const JpegPlane plane = frame->planes[index];
		uint32_t blocksWide = frame->unitsWide * plane.across, stride = blocksWide * size;
		const int16_t *from = store + plane.storeAt + unitRow * plane.down * blocksWide * words;
		for (uint32_t y = 0; y < plane.down; y++) {
			for (uint32_t x = 0; x < blocksWide; x++, from += words) {
				uint32_t used = 0;
				for (uint32_t v = 0; v < kept; v++)
					for (uint32_t u = 0; u < kept; u++)
						if ((block[8 * v + u] = from[v * kept + u]))
							used |= 8 * v + u;
				uint8_t *out = samples + plane.stripAt + (1 + y * size) * stride + x * size;
				inkwakeJpegTransformBlock(block, used, tables->quantisers[index], size, out, stride);
			}
		}
	}
}
