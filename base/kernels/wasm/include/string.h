// The WebAssembly build has no C library. The first three are single instructions.
#pragma once
#include <stddef.h>

#define memcpy __builtin_memcpy
#define memmove __builtin_memmove
#define memset __builtin_memset

static inline int memcmp(const void *first, const void *second, size_t count)
{
	for (const unsigned char *a = first, *b = second; count--; a++, b++) {
		if (*a != *b)
			return *a - *b;
	}
	return 0;
}

static inline size_t strlen(const char *text)
{
	size_t length = 0;
	while (text[length])
		length++;
	return length;
}
