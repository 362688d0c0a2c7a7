/* FloatingPoint.h against the host's hardware, bit for bit, on pairs of awkward numbers. */
#include "report.h"
#ifdef __m68k__
#include <FloatingPoint.h>
#endif

static volatile const double values[] = {
    0.0, -0.0, 1.0, -1.0000000000000002, 0.1, 3.0, 0x1p-53, 16777217.0, -123456789.987, 1e-40, 3e38,
    5e-324, 0x1.8p-1022, 1.7976931348623157e308, -__builtin_inf(), __builtin_nan("")};
static volatile const int64_t integers[] = {0, 1, -1, 16777219, INT32_MIN, 0x20000000000003, INT64_MAX, INT64_MIN};
static volatile const double wholes[] = {0.0, 0.99, 1.5, 65536.25, 2147483520.0};

static uint64_t bitsOf(double value) {
  union { double value; uint64_t bits; } both = {value};
  return value != value ? 1 : both.bits;
}

#define OVER_PAIRS(Type, expression) \
  do { \
    uint64_t hash = 0; \
    for (size_t i = 0; i < COUNT(values); i++) { \
      for (size_t j = 0; j < COUNT(values); j++) { \
        Type a = values[i], b = values[j]; \
        hash = mix(hash, expression); \
      } \
    } \
    report(#Type " " #expression, hash); \
  } while (0)

#define CHECK(Type) \
  OVER_PAIRS(Type, bitsOf(a + b)); \
  OVER_PAIRS(Type, bitsOf(a - b)); \
  OVER_PAIRS(Type, bitsOf(a * b)); \
  OVER_PAIRS(Type, bitsOf(a / b)); \
  OVER_PAIRS(Type, (a < b) + 2 * (a <= b) + 4 * (a == b) + 8 * (a >= b) + 16 * (a > b)); \
  for (size_t i = 0; i < COUNT(integers); i++) { \
    report("from 64 bits", mix(bitsOf((Type)integers[i]), bitsOf((Type)(uint64_t)integers[i]))); \
    report("from 32 bits", mix(bitsOf((Type)(int32_t)integers[i]), bitsOf((Type)(uint32_t)integers[i]))); \
  } \
  for (size_t i = 0; i < COUNT(wholes); i++) { \
    Type whole = wholes[i]; \
    report("to 32 bits", mix((int32_t)-whole, (uint32_t)(whole * 2))); \
    report("to 64 bits", mix((int64_t)(whole * -0x1p31), (uint64_t)(whole * 0x1p33))); \
  }

int main(void) {
  CHECK(float)
  CHECK(double)
  return 0;
}
