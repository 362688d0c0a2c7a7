/* The types that all the managers share. GCC aligns nothing to more than 2 bytes on this processor, as they need. */
#pragma GCC system_header

#include <stdbool.h>
#include <stddef.h>

typedef unsigned char Boolean;
typedef char *Ptr;
typedef Ptr *Handle;
typedef long Size;
typedef long Fixed;
typedef short OSErr;
typedef unsigned long OSType;
typedef OSType ResType;

/* A routine that the Toolbox calls. Make one with PASCAL_PROCEDURE or PASCAL_FUNCTION. */
typedef void (*ProcPtr)(void);

/* A length byte, and then that many characters. */
typedef unsigned char Str255[256];
typedef unsigned char *StringPtr, **StringHandle;
typedef const unsigned char *ConstStr255Param;

/* A constant Pascal string, for use inside a function. GCC has no "\p". */
#define PSTR(text) __extension__({ \
  TOOLBOX_ASSERT_(sizeof(text) <= 256, "a Pascal string has at most 255 characters"); \
  static const struct { unsigned char length; char characters[sizeof(text)]; } string_ = {sizeof(text) - 1, text}; \
  (ConstStr255Param)&string_; \
})

typedef struct Point {
  short v, h;
} Point;

typedef struct Rect {
  short top, left, bottom, right;
} Rect;

enum { noErr = 0, memFullErr = -108, resNotFound = -192 };

TOOLBOX_ASSERT_(sizeof(int) == 4 && __alignof__(long) == 2, "the Toolbox header works without -mshort and -malign-int");

TOOLBOX_INLINE short HiWord(long value) { return (short)(value >> 16); }
TOOLBOX_INLINE short LoWord(long value) { return (short)value; }
