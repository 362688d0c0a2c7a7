/* More than 64 KB each of code, initialised data, constants and zeroed data, with pointers between the far ends. */
#include "report.h"

#define TEN(m, n) m(n##0) m(n##1) m(n##2) m(n##3) m(n##4) m(n##5) m(n##6) m(n##7) m(n##8) m(n##9)
#define HUNDRED(m, n) \
  TEN(m, n##0) TEN(m, n##1) TEN(m, n##2) TEN(m, n##3) TEN(m, n##4) \
  TEN(m, n##5) TEN(m, n##6) TEN(m, n##7) TEN(m, n##8) TEN(m, n##9)
#define ALL(m) HUNDRED(m, 1) HUNDRED(m, 2) HUNDRED(m, 3) HUNDRED(m, 4)

volatile uint32_t data[20000] = {[0 ... 9999] = 0x01020304, [10001] = 5, [19999] = 0xCAFE};
const uint32_t constants[20000] = {1, [19999] = 0xBEEF};
volatile uint32_t zeroed[20000];

#define STEP(n) zeroed[n] = (x += data[n] ^ n);
#define STEPS(n) STEP(n##0) STEP(n##1) STEP(n##2) STEP(n##3) STEP(n##4) STEP(n##5) STEP(n##6) STEP(n##7) STEP(n##9)
#define DEFINE(n) NOINLINE static uint32_t f##n(uint32_t x) { STEPS(n) return x; }
#define POINTER(n) f##n,
ALL(DEFINE)
uint32_t (*functions[])(uint32_t) = {ALL(POINTER)};
const volatile uint32_t *ends[] = {&data[19999], &constants[19999], &zeroed[19999], &data[10001], &data[10000]};

int main(void) {
  uint32_t x = 1;
  for (size_t i = 0; i < COUNT(functions); i++) x = functions[i](x);
  report("calls", f499(f100(x)));
  for (size_t i = 0; i < COUNT(ends); i++) report("end", *ends[i]);
  report("stored", zeroed[4999]);
  return 0;
}
