/* The order of constructors, exit handlers and destructors. */
#include "report.h"

int atexit(void (*)(void));
void exit(int);

static int step = 100;

__attribute__((constructor)) static void plain(void) { report("constructor", step++); }
__attribute__((constructor(300))) static void late(void) { report("constructor 300", step++); }
__attribute__((constructor(200))) static void early(void) { report("constructor 200", step++); }
__attribute__((destructor(200))) static void last(void) { report("destructor 200", step++); }
__attribute__((destructor)) static void first(void) { report("destructor", step++); }
static void firstHandler(void) { report("first handler", step++); }
static void secondHandler(void) { report("second handler", step++); }

int main(int argc, char **argv) {
  report("main", step++ + (argv[argc] != NULL));
  report("atexit", atexit(firstHandler) + atexit(secondHandler));
  exit(0);
}
