/* FloatingPoint.h compiled for the host, where there is time to compare it with the hardware on random numbers. */
#include <FloatingPoint.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

enum { kRounds = 500000 };

static uint64_t state = 1904;
static long mismatches;

static uint64_t randomBits(void) {
  state ^= state << 13;
  state ^= state >> 7;
  return state ^= state << 17;
}

/* Often few bits, so that there are ties, subnormal numbers, and operands that nearly cancel. */
static uint64_t awkwardBits(void) {
  uint64_t bits = randomBits();
  for (int thinning = randomBits() % 5; thinning > 0; thinning--) bits &= randomBits();
  return bits;
}

#define COMPARE(Type, ours, theirs) \
  do { \
    Type x = ours, y = theirs; \
    mismatches += memcmp(&x, &y, sizeof x) != 0 && (x == x || y == y); \
  } while (0)

#define CHECK(Type, mode) \
  for (int round = 0; round < kRounds; round++) { \
    uint64_t first = awkwardBits(), second = awkwardBits() ^ (round % 2 ? first : 0); \
    Type a, b; \
    memcpy(&a, &first, sizeof a); \
    memcpy(&b, &second, sizeof b); \
    COMPARE(Type, __add##mode##3(a, b), a + b); \
    COMPARE(Type, __sub##mode##3(a, b), a - b); \
    COMPARE(Type, __mul##mode##3(a, b), a * b); \
    COMPARE(Type, __div##mode##3(a, b), a / b); \
    COMPARE(Type, __floatdi##mode(first), (int64_t)first); \
    COMPARE(Type, __floatundi##mode(first), first); \
    COMPARE(float, __truncdfsf2(a), a); \
    COMPARE(int, __lt##mode##2(a, b) < 0, a < b); \
  }

int main(void) {
  CHECK(float, sf)
  CHECK(double, df)
  printf("%ld mismatches\n", mismatches);
  return 0;
}
