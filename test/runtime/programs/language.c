/* Initialised pointers, function pointers, switch tables, structure copies, and weak and zeroed variables. */
#include "report.h"

int primes[] = {2, 3, 5, 7, 11, 13};
int *third = &primes[2];
int **toThird = &third;
const char *const words[] = {"zero", "one", "two"};
const char *middle = &"relocated"[2];
int *const fixed = &primes[5];
long zeroed[100];
long *inZeroed = &zeroed[50];
char odd[3] = {1, 0, 2};

struct __attribute__((packed)) {
  char tag;
  const char *text;
} packed = {'p', "packed"};

/* The pointer is at an odd address, where the 68000 can read only bytes. */
NOINLINE static const char *packedText(void) {
  const char *text;
  for (size_t i = 0; i < sizeof text; i++) ((char *)&text)[i] = ((volatile char *)&packed)[1 + i];
  return text;
}

NOINLINE static int twice(int x) { return 2 * x; }
NOINLINE int negated(int x) { return -x; }
int (*operations[])(int) = {twice, negated};
int (*const constantOperations[])(int) = {negated, twice};

extern int absent(void) __attribute__((weak));
extern int absentVariable __attribute__((weak));

NOINLINE static int choose(int x) {
  switch (x) {
  case 0: return twice(10);
  case 1: return negated(11);
  case 2: return primes[3];
  case 3: return twice(negated(4));
  case 4: return *third;
  case 5: return words[1][1];
  case 7: return odd[2];
  default: return 99;
  }
}

struct Record {
  char name[37];
  int32_t numbers[40];
  const char *text;
};

NOINLINE static struct Record renumbered(struct Record record, int32_t first) {
  for (size_t i = 0; i < COUNT(record.numbers); i++) record.numbers[i] += first + i;
  return record;
}

NOINLINE static const char *skip(const char *text, int count) { return text + count; }
NOINLINE static int32_t fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

int main(void) {
  report("pointers", **toThird + 100 * *fixed + 10000 * (inZeroed - zeroed));
  report("strings", words[2][1] << 16 | middle[0] << 8 | *skip(words[0], 3));
  report("packed", packedText()[3]);
  uint64_t hash = 0;
  for (size_t i = 0; i < COUNT(zeroed); i++) hash = mix(hash, zeroed[i]);
  report("zeroed", hash);
  for (int i = 0; i < 2; i++) report("function", operations[i](21) + 1000 * constantOperations[i](3));
  report("same function", operations[1] == negated && constantOperations[1] == twice);
  report("weak", !absent + 2 * !&absentVariable);
  for (int i = -1; i < 9; i++) report("switch", choose(i));

  struct Record first = {"first", {1, 2, 3}, "text"};
  struct Record second = renumbered(first, 1000);
  first = renumbered(second, 7);
  for (size_t i = 0; i < COUNT(first.numbers); i++) hash = mix(hash, first.numbers[i] + second.numbers[i]);
  report("structures", mix(hash, first.name[4] + first.name[36] + first.text[1]));
  report("recursion", fibonacci(12));
  return 0;
}
