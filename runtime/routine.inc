| Each routine has its own section, so that Link keeps only those in use.

| Starts a routine that only the runtime calls.
	.macro	private name
	.section .text.\name, "ax"
	.balign	2
\name:
	.endm

| Starts a routine with GCC's conventions. It is weak, so a program's own definition wins.
| Arguments are longs on the stack, which the caller pops. D0, D1, A0 and A1 may be destroyed.
| The result is in D0; a pointer is also in A0, and the low half of a long long is in D1.
	.macro	public name
	.weak	\name
	private	\name
	.endm
