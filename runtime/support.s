| What GCC calls by itself, for the plain 68000. Debian's libgcc needs a 68020.

	.include "system.inc"
	.include "routine.inc"
	.include "support/memory.s"
	.include "support/arithmetic32.s"
	.include "support/arithmetic64.s"
	.include "support/bits.s"

| void __clear_cache(void *start, void *end). Taking the address of a nested function puts code on the stack.
	public	__clear_cache
	move.l	%d2, -(%sp)
	bsr.s	flush_cache
	move.l	(%sp)+, %d2
	rts

	define_flush_cache

| C++ asks these whether a function's static variable still has to be constructed. There is only one thread.
	public	__cxa_guard_acquire
	movea.l	4(%sp), %a0
	moveq	#1, %d0
	sub.b	(%a0), %d0
	rts

	public	__cxa_guard_release
	movea.l	4(%sp), %a0
	move.b	#1, (%a0)
	rts

	.macro	variable name, size
	.weak	\name
	.section .bss.\name, "aw", @nobits
	.balign	2
\name:
	.skip	\size
	.endm

	variable __dso_handle, 4	| C++ passes its address to __cxa_atexit.
	variable qd, 206		| QuickDraw's globals
