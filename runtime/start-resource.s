| The first bytes of a stand-alone code resource that was linked from ELF objects.
|
| The data is part of the resource, so A5 and A4 play no part. On each call, this relocates the resource if it is not
| where it was. It then goes to `main` with the caller's stack and registers, whatever the calling convention.

	.include "system.inc"
	.include "routine.inc"
	.include "relocate.inc"

	.globl	__start
	private	__start
	movem.l	%d0-%d3/%a0-%a4, -(%sp)
	bsr.s	find_tables
	lea	applied_address(%pc), %a0
	move.l	(%a0), %d3
	move.l	%a4, %d2
	sub.l	%d3, %d2
	beq.s	1f
	move.l	%a4, (%a0)
	movea.l	%a4, %a0
	bsr.s	relocate
	bsr	flush_cache
	tst.l	%d3
	bne.s	1f
	bsr	run_constructors
1:	movem.l	(%sp)+, %d0-%d3/%a0-%a4
	jmp	main

| Where the resource was at the last call, or 0 before the first.
applied_address:
	.long	0

	define_relocate
	define_flush_cache
	define_strip_address

| A resource is never told that it has been called for the last time, so it has no use for exit handlers.
	.weak	atexit
	public	__cxa_atexit
atexit:
	moveq	#0, %d0
	rts
