/* The routines that GCC calls for float and double on a processor with no floating-point unit.
 * Include this in one C file of a program. It is IEEE 754 arithmetic, rounded to the nearest, with no exceptions.
 *
 * Each operation unpacks its operands into one wide form, works on that, and rounds once when it packs the result. */
#ifndef FORKSMITH_FLOATING_POINT_H
#define FORKSMITH_FLOATING_POINT_H
#pragma GCC system_header

typedef unsigned long long FPBits;

typedef struct FPFormat {
  int fractionBits, exponentBits;
} FPFormat;

static const FPFormat fpSingle = {23, 8}, fpDouble = {52, 11};

enum FPKind { fpZero, fpFinite, fpInfinite, fpNaN };

/* A finite number is digits * 2^(exponent - FP_POINT), and the highest digit that is set is bit FP_POINT. The lowest
 * digit is also set if anything below it was lost, which is all that rounding needs to know. */
typedef struct FPNumber {
  enum FPKind kind;
  int negative, exponent;
  FPBits digits;
} FPNumber;

#define FP_POINT 62
#define FP_BIT(n) ((FPBits)1 << (n))

static FPNumber fpSpecial(enum FPKind kind, int negative) {
  FPNumber number = {kind, negative, 0, 0};
  return number;
}

static FPBits fpShiftRight(FPBits digits, int count) {
  if (count >= 64) return digits != 0;
  return digits >> count | ((digits & (FP_BIT(count) - 1)) != 0);
}

/* The number digits * 2^(exponent - FP_POINT), wherever the highest digit is. */
static FPNumber fpNormalise(int negative, int exponent, FPBits digits) {
  FPNumber number = fpSpecial(digits ? fpFinite : fpZero, negative);
  if (digits) {
    int excess = 63 - __builtin_clzll(digits) - FP_POINT;
    number.exponent = exponent + excess;
    number.digits = excess > 0 ? fpShiftRight(digits, excess) : digits << -excess;
  }
  return number;
}

static FPNumber fpUnpack(FPBits bits, FPFormat format) {
  int top = (1 << format.exponentBits) - 1, bias = top >> 1;
  int negative = (int)(bits >> (format.fractionBits + format.exponentBits));
  int biased = (int)(bits >> format.fractionBits) & top;
  FPBits fraction = bits & (FP_BIT(format.fractionBits) - 1);
  if (biased == top) return fpSpecial(fraction ? fpNaN : fpInfinite, negative);
  if (biased) fraction |= FP_BIT(format.fractionBits);
  return fpNormalise(negative, (biased ? biased : 1) - bias, fraction << (FP_POINT - format.fractionBits));
}

/* A carry out of the fraction goes into the exponent, which is right even when it makes an infinity. */
static FPBits fpRound(FPNumber number, int biased, int fractionBits) {
  int lost = FP_POINT - fractionBits;
  FPBits digits = biased < 1 ? fpShiftRight(number.digits, 1 - biased) : number.digits;
  FPBits isOdd = digits >> lost & 1;
  FPBits rounded = (digits + FP_BIT(lost - 1) - 1 + isOdd) >> lost;
  return biased < 1 ? rounded : ((FPBits)(biased - 1) << fractionBits) + rounded;
}

static FPBits fpPack(FPNumber number, FPFormat format) {
  int top = (1 << format.exponentBits) - 1, biased = number.exponent + (top >> 1);
  FPBits sign = (FPBits)number.negative << (format.fractionBits + format.exponentBits);
  FPBits infinity = (FPBits)top << format.fractionBits;
  if (number.kind == fpZero) return sign;
  if (number.kind == fpNaN) return infinity | FP_BIT(format.fractionBits - 1);
  if (number.kind == fpInfinite || biased >= top) return sign | infinity;
  return sign | fpRound(number, biased, format.fractionBits);
}

/* Orders two numbers that are not NaNs by their magnitudes. */
static int fpCompareMagnitudes(FPNumber a, FPNumber b) {
  if (a.kind != b.kind) return a.kind < b.kind ? -1 : 1;
  if (a.exponent != b.exponent) return a.exponent < b.exponent ? -1 : 1;
  return (a.digits > b.digits) - (a.digits < b.digits);
}

static int fpCompare(FPNumber a, FPNumber b, int ifUnordered) {
  if (a.kind == fpNaN || b.kind == fpNaN) return ifUnordered;
  if (a.kind == fpZero && b.kind == fpZero) return 0;
  if (a.negative != b.negative) return a.negative ? -1 : 1;
  return a.negative ? fpCompareMagnitudes(b, a) : fpCompareMagnitudes(a, b);
}

static FPNumber fpAdd(FPNumber a, FPNumber b) {
  FPBits aligned;
  int order;
  if (a.kind == fpNaN || b.kind == fpNaN) return fpSpecial(fpNaN, 0);
  order = fpCompareMagnitudes(a, b);
  if (order < 0) return fpAdd(b, a);
  if (order == 0 && a.negative != b.negative) return fpSpecial(a.kind == fpInfinite ? fpNaN : fpZero, 0);
  if (a.kind == fpInfinite || b.kind == fpZero) return a;
  aligned = fpShiftRight(b.digits, a.exponent - b.exponent);
  return fpNormalise(a.negative, a.exponent, a.negative == b.negative ? a.digits + aligned : a.digits - aligned);
}

static FPNumber fpSubtract(FPNumber a, FPNumber b) {
  b.negative = !b.negative;
  return fpAdd(a, b);
}

/* The high half of a 128-bit product, with the lowest bit set if the low half is not 0. */
static FPBits fpHighProduct(FPBits a, FPBits b) {
  const FPBits half = 0xFFFFFFFF;
  FPBits low = (a & half) * (b & half);
  FPBits middle = (a >> 32) * (b & half) + (a & half) * (b >> 32) + (low >> 32);
  return ((a >> 32) * (b >> 32) + (middle >> 32)) | (((middle | low) & half) != 0);
}

static FPNumber fpMultiply(FPNumber a, FPNumber b) {
  int negative = a.negative != b.negative, hasZero = a.kind == fpZero || b.kind == fpZero;
  if (a.kind == fpNaN || b.kind == fpNaN) return fpSpecial(fpNaN, 0);
  if (a.kind == fpInfinite || b.kind == fpInfinite) return fpSpecial(hasZero ? fpNaN : fpInfinite, negative);
  return fpNormalise(negative, a.exponent + b.exponent + 64 - FP_POINT, fpHighProduct(a.digits, b.digits));
}

static FPNumber fpDivide(FPNumber a, FPNumber b) {
  int negative = a.negative != b.negative, i;
  FPBits quotient = 0, remainder = a.digits;
  if (a.kind == fpNaN || b.kind == fpNaN || (a.kind == b.kind && a.kind != fpFinite)) return fpSpecial(fpNaN, 0);
  if (a.kind == fpInfinite || b.kind == fpZero) return fpSpecial(fpInfinite, negative);
  if (a.kind == fpZero || b.kind == fpInfinite) return fpSpecial(fpZero, negative);
  for (i = 0; i <= FP_POINT; i++, remainder += remainder) {
    quotient += quotient;
    if (remainder >= b.digits) {
      remainder -= b.digits;
      quotient++;
    }
  }
  return fpNormalise(negative, a.exponent - b.exponent, quotient | (remainder != 0));
}

static FPNumber fpFromUnsigned(FPBits value) { return fpNormalise(0, FP_POINT, value); }
static FPNumber fpFromSigned(long long value) {
  return fpNormalise(value < 0, FP_POINT, value < 0 ? -(FPBits)value : (FPBits)value);
}

/* C leaves the result undefined if the number does not fit. */
static FPBits fpTruncate(FPNumber number) {
  int shift = FP_POINT - number.exponent;
  FPBits magnitude = shift < 0 ? number.digits << 1 : shift > FP_POINT ? 0 : number.digits >> shift;
  return number.negative ? -magnitude : magnitude;
}

/* The entry points. GCC's names have "sf" for float, "df" for double, "si" for long and "di" for long long. */

#ifdef __cplusplus
#define FP_ENTRY extern "C" __attribute__((weak))
#else
#define FP_ENTRY __attribute__((weak))
#endif

#define FP_DEFINE_TYPE(Type, Bits, mode, format) \
  static FPNumber fpFrom_##mode(Type value) { \
    union { Type value; Bits bits; } both; \
    both.value = value; \
    return fpUnpack(both.bits, format); \
  } \
  static Type fpTo_##mode(FPNumber number) { \
    union { Type value; Bits bits; } both; \
    both.bits = (Bits)fpPack(number, format); \
    return both.value; \
  } \
  FP_ARITHMETIC(Type, mode, add, fpAdd) \
  FP_ARITHMETIC(Type, mode, sub, fpSubtract) \
  FP_ARITHMETIC(Type, mode, mul, fpMultiply) \
  FP_ARITHMETIC(Type, mode, div, fpDivide) \
  FP_COMPARISON(Type, mode, eq, 1) \
  FP_COMPARISON(Type, mode, ne, 1) \
  FP_COMPARISON(Type, mode, lt, 1) \
  FP_COMPARISON(Type, mode, le, 1) \
  FP_COMPARISON(Type, mode, gt, -1) \
  FP_COMPARISON(Type, mode, ge, -1) \
  FP_CONVERSIONS(Type, mode, int, si) \
  FP_CONVERSIONS(Type, mode, long long, di) \
  FP_ENTRY int __unord##mode##2(Type a, Type b) { \
    return fpFrom_##mode(a).kind == fpNaN || fpFrom_##mode(b).kind == fpNaN; \
  }

#define FP_ARITHMETIC(Type, mode, name, operation) \
  FP_ENTRY Type __##name##mode##3(Type a, Type b) { return fpTo_##mode(operation(fpFrom_##mode(a), fpFrom_##mode(b))); }

#define FP_COMPARISON(Type, mode, name, ifUnordered) \
  FP_ENTRY int __##name##mode##2(Type a, Type b) { return fpCompare(fpFrom_##mode(a), fpFrom_##mode(b), ifUnordered); }

#define FP_CONVERSIONS(Type, mode, Integer, size) \
  FP_ENTRY Type __float##size##mode(Integer value) { return fpTo_##mode(fpFromSigned(value)); } \
  FP_ENTRY Type __floatun##size##mode(unsigned Integer value) { return fpTo_##mode(fpFromUnsigned(value)); } \
  FP_ENTRY Integer __fix##mode##size(Type value) { return (Integer)fpTruncate(fpFrom_##mode(value)); } \
  FP_ENTRY unsigned Integer __fixuns##mode##size(Type value) { \
    return (unsigned Integer)fpTruncate(fpFrom_##mode(value)); \
  }

FP_DEFINE_TYPE(float, unsigned int, sf, fpSingle)
FP_DEFINE_TYPE(double, FPBits, df, fpDouble)

FP_ENTRY double __extendsfdf2(float value) { return fpTo_df(fpFrom_sf(value)); }
FP_ENTRY float __truncdfsf2(double value) { return fpTo_sf(fpFrom_df(value)); }

#endif
