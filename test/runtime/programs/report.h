/* Lets one program give its results both on the host and on the Macintosh. */
#include <stddef.h>
#include <stdint.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define NOINLINE __attribute__((noipa))

#ifdef __m68k__
#include <Toolbox.h>
#else
#include <stdio.h>
#endif

static void report(const char *label, uint64_t value) {
  unsigned char line[256];
  int length = 0;
  while (*label) line[++length] = *label++;
  line[++length] = ' ';
  for (int digit = 0; digit < 16; digit++, value <<= 4) line[++length] = "0123456789ABCDEF"[value >> 60];
  line[0] = length;
#ifdef __m68k__
  DebugStr(line);
#else
  printf("%.*s\n", length, line + 1);
#endif
}

/* Folds many results into one, without the routines that are being tested. */
static inline uint64_t mix(uint64_t hash, uint64_t value) { return (hash + hash + (hash >> 63)) ^ (hash + value + 1); }
