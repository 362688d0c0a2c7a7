/* How C calls the Toolbox, and how the Toolbox calls C.
 *
 * A Pascal caller makes room for the result and pushes the arguments from left to right, and the routine pops them.
 * A byte takes a word, and lies in its high half. The routine may destroy D0-D2, A0 and A1. The macros here work
 * out the stack layout from the sizes of the C types, so a call needs only its trap number. */
#pragma GCC system_header

#ifdef __cplusplus
#define TOOLBOX_ASSERT_ static_assert
#else
#define TOOLBOX_ASSERT_ __extension__ _Static_assert
#endif

#define TOOLBOX_INLINE static __inline__

/* TOOLBOX_EACH_(step, first, a, b) gives step(2, a) step(1, b). It takes up to eight items after the first. */
#define TOOLBOX_EACH_(step, ...) \
  TOOLBOX_TENTH_(__VA_ARGS__, TOOLBOX_8_, TOOLBOX_7_, TOOLBOX_6_, TOOLBOX_5_, TOOLBOX_4_, TOOLBOX_3_, TOOLBOX_2_, \
                 TOOLBOX_1_, TOOLBOX_0_, )(step, __VA_ARGS__)
#define TOOLBOX_TENTH_(a, b, c, d, e, f, g, h, i, tenth, ...) tenth
#define TOOLBOX_0_(step, first)
#define TOOLBOX_1_(step, first, item) step(1, item)
#define TOOLBOX_2_(step, first, item, ...) step(2, item) TOOLBOX_1_(step, first, __VA_ARGS__)
#define TOOLBOX_3_(step, first, item, ...) step(3, item) TOOLBOX_2_(step, first, __VA_ARGS__)
#define TOOLBOX_4_(step, first, item, ...) step(4, item) TOOLBOX_3_(step, first, __VA_ARGS__)
#define TOOLBOX_5_(step, first, item, ...) step(5, item) TOOLBOX_4_(step, first, __VA_ARGS__)
#define TOOLBOX_6_(step, first, item, ...) step(6, item) TOOLBOX_5_(step, first, __VA_ARGS__)
#define TOOLBOX_7_(step, first, item, ...) step(7, item) TOOLBOX_6_(step, first, __VA_ARGS__)
#define TOOLBOX_8_(step, first, item, ...) step(8, item) TOOLBOX_7_(step, first, __VA_ARGS__)
#define TOOLBOX_FIRST_(first, ...) first

/* Assembles a move of as many bytes as the operand `size` says, or none for 0. */
#define TOOLBOX_MOVE_(size, operands) \
  ".if %c[" size "] == 4\n move.l " operands "\n" \
  ".elseif %c[" size "] == 2\n move.w " operands "\n" \
  ".elseif %c[" size "] == 1\n move.b " operands "\n" \
  ".elseif %c[" size "]\n .error \"Pascal passes 1, 2 or 4 bytes: use a pointer for anything larger\"\n" \
  ".endif\n"
#define TOOLBOX_SLOT_(size) "((%c[" size "] + 1) & -2)"

/* The registers that a trap destroys are outputs, not clobbers, so that they can also hold arguments. */
#define TOOLBOX_SCRATCH_ \
  register long d1_ __asm__("d1"), d2_ __asm__("d2"); \
  register long a0_ __asm__("a0"), a1_ __asm__("a1")

/* Arguments go through data registers: any other operand might be, or depend on, the moving stack pointer. */
#define TOOLBOX_PUSH_(n, item) TOOLBOX_MOVE_("size" #n, "%[value" #n "], -(%%sp)")
#define TOOLBOX_ARGUMENT_(n, item) , [value##n] "di"(item), [size##n] "n"(sizeof(item))
#define TOOLBOX_CALL_(Result, resultSize, ...) \
  register Result d0_ __asm__("d0"); \
  TOOLBOX_SCRATCH_; \
  __asm__ __volatile__( \
      ".if %c[result]\n subq.l #" TOOLBOX_SLOT_("result") ", %%sp\n .endif\n" \
      TOOLBOX_EACH_(TOOLBOX_PUSH_, __VA_ARGS__) \
      ".word %c[trap]\n" \
      TOOLBOX_MOVE_("result", "(%%sp)+, %%d0") \
      : "=d"(d0_), "=d"(d1_), "=d"(d2_), "=a"(a0_), "=a"(a1_) \
      : [trap] "n"(TOOLBOX_FIRST_(__VA_ARGS__, )), [result] "n"(resultSize) \
        TOOLBOX_EACH_(TOOLBOX_ARGUMENT_, __VA_ARGS__) \
      : "cc", "memory")

/* TOOLBOX_PROCEDURE(trap, arguments...) calls a stack-based trap that has no result. */
#define TOOLBOX_PROCEDURE(...) __extension__({ TOOLBOX_CALL_(long, 0, __VA_ARGS__); })

/* TOOLBOX_FUNCTION(Result, trap, arguments...) calls one that has a result, and gives it. */
#define TOOLBOX_FUNCTION(Result, ...) __extension__({ TOOLBOX_CALL_(Result, sizeof(Result), __VA_ARGS__); d0_; })

/* OS_TRAP(trap, d0, a0, a1) calls a register-based trap, and gives the registers that it leaves. */
typedef struct OSTrapResult {
  long d0;
  void *a0;
} OSTrapResult;

#define OS_TRAP(trap, d0Value, a0Value, a1Value) __extension__({ \
  const long d0In_ = (long)(d0Value), a0In_ = (long)(a0Value), a1In_ = (long)(a1Value); \
  OSTrapResult result_; \
  register long d0_ __asm__("d0") = d0In_; \
  TOOLBOX_SCRATCH_; \
  a0_ = a0In_; \
  a1_ = a1In_; \
  __asm__ __volatile__(".word %c5" \
                       : "+d"(d0_), "=d"(d1_), "=d"(d2_), "+a"(a0_), "+a"(a1_) : "n"(trap) : "cc", "memory"); \
  result_.d0 = d0_; \
  result_.a0 = (void *)a0_; \
  result_; \
})

/* The glue of a callback. A0 walks down the Pascal arguments from the last, and each becomes a C argument, which is
 * a long with the value in its low end. The operands are numbered from the last argument too. */
#define TOOLBOX_SIZE_(n, Type) , [size##n] "n"(sizeof(Type))
#define TOOLBOX_FORWARD_(n, Type) ".set .Lsize" #n ", %c[size" #n "]\n .set .Lcount, .Lcount + 1\n"
#define TOOLBOX_GLUE_(name, resultSize, ...) \
  TOOLBOX_EXTERN_ void name(void); \
  static void __attribute__((used)) name##Glue_(void) { \
    __asm__( \
        ".pushsection .text." #name ", \"ax\"\n .balign 2\n .globl " #name "\n .type " #name ", @function\n" #name ":\n" \
        ".set .Lcount, 0\n" TOOLBOX_EACH_(TOOLBOX_FORWARD_, __VA_ARGS__) \
        ".set .Lbytes, 0\n" \
        "lea 4(%%sp), %%a0\n" \
        ".irp n, 1, 2, 3, 4, 5, 6, 7, 8\n .if \\n <= .Lcount\n" \
        "  .if .Lsize\\n == 4\n move.l (%%a0)+, -(%%sp)\n" \
        "  .elseif .Lsize\\n == 2\n movea.w (%%a0)+, %%a1\n move.l %%a1, -(%%sp)\n" \
        "  .elseif .Lsize\\n == 1\n moveq #0, %%d0\n move.b (%%a0), %%d0\n addq.l #2, %%a0\n move.l %%d0, -(%%sp)\n" \
        "  .else\n .error \"Pascal passes 1, 2 or 4 bytes: use a pointer for anything larger\"\n .endif\n" \
        "  .set .Lbytes, .Lbytes + ((.Lsize\\n + 1) & -2)\n" \
        ".endif\n .endr\n" \
        "jsr %c[function]\n" \
        "lea 4 * .Lcount(%%sp), %%sp\n" \
        "movea.l (%%sp)+, %%a0\n" \
        "lea .Lbytes(%%sp), %%sp\n" \
        TOOLBOX_MOVE_("result", "%%d0, (%%sp)") \
        "jmp (%%a0)\n" \
        ".popsection" \
        : \
        : [function] "i"(TOOLBOX_FIRST_(__VA_ARGS__, )), [result] "n"(resultSize) \
          TOOLBOX_EACH_(TOOLBOX_SIZE_, __VA_ARGS__)); \
  } \
  TOOLBOX_EXTERN_ void name(void)

#ifdef __cplusplus
#define TOOLBOX_EXTERN_ extern "C"
#else
#define TOOLBOX_EXTERN_ extern
#endif

/* PASCAL_PROCEDURE(name, function, ArgumentTypes...) and PASCAL_FUNCTION(name, Result, function, ArgumentTypes...)
 * define `name`, a routine with Pascal's conventions that calls the C `function`. */
#define PASCAL_PROCEDURE(name, ...) TOOLBOX_GLUE_(name, 0, __VA_ARGS__)
#define PASCAL_FUNCTION(name, Result, ...) TOOLBOX_GLUE_(name, sizeof(Result), __VA_ARGS__)
