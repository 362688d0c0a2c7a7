/* Every integer operation for which GCC calls a routine, on pairs of awkward numbers. */
#include "report.h"

static volatile const uint32_t longs[] = {
    1, 2, 7, 0xFFFF, 0x10000, 0x10001, 1000000007, 0x7FFFFFFF, 0x80000001, 0xFFFF0000, 0xDEADBEEF, 0xFFFFFFF9, 0xFFFFFFFF};
static volatile const uint64_t longLongs[] = {
    1, 10, 0xFFFFFFFF, 0x100000000, 0x123456789ABCDEF, 0x7FFFFFFFFFFFFFFF, 0x8000000000000001, 0xFFFFFFFF00000000, -7, -1};
static volatile const int shifts[] = {0, 1, 17, 31, 32, 33, 63};

#define OVER_PAIRS(label, Type, values, expression) \
  do { \
    uint64_t hash = 0; \
    for (size_t i = 0; i < COUNT(values); i++) { \
      for (size_t j = 0; j < COUNT(values); j++) { \
        Type a = values[i], b = values[j]; \
        hash = mix(hash, expression); \
      } \
    } \
    report(label, hash); \
  } while (0)

#define OVER_EACH(label, Type, values, expression) \
  do { \
    uint64_t hash = 0; \
    for (size_t i = 0; i < COUNT(values); i++) { \
      Type a = values[i]; \
      hash = mix(hash, expression); \
    } \
    report(label, hash); \
  } while (0)

#define BIT_COUNTS(Type, values, suffix) \
  OVER_EACH("clz" #suffix, Type, values, __builtin_clz##suffix(a)); \
  OVER_EACH("ctz" #suffix, Type, values, __builtin_ctz##suffix(a)); \
  OVER_EACH("ffs" #suffix, Type, values, __builtin_ffs##suffix(a - 1)); \
  OVER_EACH("clrsb" #suffix, Type, values, __builtin_clrsb##suffix(a) + 100 * __builtin_clrsb##suffix(a - 1)); \
  OVER_EACH("popcount" #suffix, Type, values, __builtin_popcount##suffix(a - 1)); \
  OVER_EACH("parity" #suffix, Type, values, __builtin_parity##suffix(a - 1))

int main(void) {
  OVER_PAIRS("multiply", uint32_t, longs, a * b);
  OVER_PAIRS("unsigned divide", uint32_t, longs, a / b);
  OVER_PAIRS("unsigned remainder", uint32_t, longs, a % b);
  OVER_PAIRS("divide", int32_t, longs, a / b);
  OVER_PAIRS("remainder", int32_t, longs, a % b);
  OVER_EACH("divide the least", int32_t, longs, a == -1 ? 0 : INT32_MIN / a);
  OVER_PAIRS("multiply 64", uint64_t, longLongs, a * b);
  OVER_PAIRS("unsigned divide 64", uint64_t, longLongs, a / b);
  OVER_PAIRS("unsigned remainder 64", uint64_t, longLongs, a % b);
  OVER_PAIRS("divide 64", int64_t, longLongs, a / b);
  OVER_PAIRS("remainder 64", int64_t, longLongs, a % b);
  OVER_PAIRS("compare 64", int64_t, longLongs, (a < b) + 2 * ((uint64_t)a < (uint64_t)b));
  for (size_t n = 0; n < COUNT(shifts); n++) {
    OVER_EACH("shift left", uint64_t, longLongs, a << shifts[n]);
    OVER_EACH("shift right", uint64_t, longLongs, a >> shifts[n]);
    OVER_EACH("signed shift right", int64_t, longLongs, a >> shifts[n]);
  }
  BIT_COUNTS(uint32_t, longs, );
  BIT_COUNTS(uint64_t, longLongs, ll);
  OVER_EACH("swap bytes", uint64_t, longLongs, __builtin_bswap64(a) + __builtin_bswap32(a));
  return 0;
}
