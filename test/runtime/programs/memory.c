/* The memory routines, at every mix of odd and even addresses, with overlaps both ways. */
#include "report.h"

void *memcpy(void *, const void *, size_t);
void *memmove(void *, const void *, size_t);
void *memset(void *, int, size_t);
int memcmp(const void *, const void *, size_t);
size_t strlen(const char *);

static unsigned char buffer[32];
static const size_t lengths[] = {0, 1, 3, 4, 5, 11};

static void fill(void) {
  for (size_t i = 0; i < sizeof buffer; i++) buffer[i] = 120 + 3 * i;
}

static uint64_t outcome(uint64_t hash, void *result) {
  for (size_t i = 0; i < sizeof buffer; i++) hash = mix(hash, buffer[i]);
  fill();
  return mix(hash, (unsigned char *)result - buffer);
}

int main(void) {
  uint64_t copied = 0, moved = 0, set = 0, compared = 0;
  fill();
  for (size_t n = 0; n < COUNT(lengths); n++) {
    for (int to = 0; to < 3; to++) {
      set = outcome(set, memset(buffer + to, 0x1A7, lengths[n]));
      for (int from = 0; from < 3; from++) {
        copied = outcome(copied, memcpy(buffer + to, buffer + 16 + from, lengths[n]));
        moved = outcome(moved, memmove(buffer + to, buffer + from, lengths[n]));
        int order = memcmp(buffer + to + 1, buffer + from + 1, lengths[n]);
        compared = mix(compared, (order > 0) - (order < 0));
      }
    }
  }
  report("memcpy", copied);
  report("memmove", moved);
  report("memset", set);
  report("memcmp", compared);
  static const char *volatile texts[] = {"", "seven..", "sevem"};
  report("strlen", strlen(texts[0]) + 100 * strlen(texts[1]));
  report("late difference", memcmp(texts[1], texts[2], 5) > 0 && memcmp(texts[1], texts[2], 4) == 0);
  return 0;
}
