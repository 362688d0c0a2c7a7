| Starts and ends an application that was linked from ELF objects.
|
| The Segment Loader has made room for the data below A5, and has loaded and locked this segment.

	.include "system.inc"
	.include "routine.inc"
	.include "relocate.inc"

	.equ	REPEAT_MARK, 0xF0

	.globl	__start
	private	__start
	bsr	find_tables
	bsr.s	read_data_size
	bsr.s	clear_data
	bsr.s	unpack_data
	movea.l	%a6, %a2
	bsr.s	relocate_area
	movea.l	%a4, %a2
	bsr.s	relocate_area
	bsr	flush_cache
	suba.l	%a6, %a6		| Debuggers follow the chain of frames until it is 0.
	jmp	1f:l			| This leaves any flags out of the program counter.
1:	bsr	run_constructors
	clr.l	-(%sp)			| argv[0]
	pea	(%sp)			| argv
	clr.l	-(%sp)			| argc
	jsr	main
	jmp	finish

| Points A6 at the start of the data.
read_data_size:
	bsr	read_number
	movea.l	%a5, %a6
	suba.l	%d0, %a6
	rts

| 'CODE' 0 asks for a whole number of longs.
clear_data:
	movea.l	%a5, %a0
	bra.s	2f
1:	clr.l	-(%a0)
2:	cmpa.l	%a6, %a0
	bhi.s	1b
	rts

| The area at A2 has two lists: of the addresses of code, and of addresses in the A5 world.
relocate_area:
	movea.l	%a2, %a0
	move.l	%a4, %d2
	bsr	relocate
	movea.l	%a2, %a0
	move.l	%a5, %d2
	bra	relocate

| Copies each group of runs from A3 into the data. D3 is a run's length, D4 the gap before it, and D5 the count.
unpack_data:
	movea.l	%a6, %a0
next_group:
	moveq	#1, %d5
	moveq	#0, %d4
	move.b	(%a3)+, %d4
	moveq	#0x0F, %d3
	and.w	%d4, %d3
	add.w	%d3, %d3
	bne.s	read_gap
	cmpi.b	#REPEAT_MARK, (%a3)
	beq.s	read_repeat
	bsr	read_number
	move.l	%d0, %d3
	bne.s	read_gap
	rts
read_repeat:
	addq.l	#1, %a3
	bsr	read_number
	move.l	%d0, %d3
	bsr	read_number
	move.l	%d0, %d5
read_gap:
	lsr.w	#4, %d4
	add.w	%d4, %d4
	bne.s	next_run
	bsr	read_number
	move.l	%d0, %d4
next_run:
	adda.l	%d4, %a0
	move.l	%d3, %d0
1:	move.b	(%a3)+, (%a0)+
	subq.l	#1, %d0
	bne.s	1b
	subq.l	#1, %d5
	bne.s	next_run
	bra.s	next_group

	define_relocate
	define_flush_cache
	define_strip_address

| Ending

| A handler is a block in the heap. Each is unlinked before it runs, so it may call exit itself.
	.equ	HANDLER_NEXT, 0
	.equ	HANDLER_FUNCTION, 4
	.equ	HANDLER_ARGUMENT, 8
	.equ	HANDLER_SIZE, 12

| void exit(int status). The Macintosh has no use for the status.
	public	exit
	jmp	finish

	private	finish
1:	move.l	last_handler, %d0
	beq.s	2f
	movea.l	%d0, %a0
	move.l	HANDLER_NEXT(%a0), last_handler
	move.l	HANDLER_ARGUMENT(%a0), -(%sp)
	movea.l	HANDLER_FUNCTION(%a0), %a0
	jsr	(%a0)
	addq.l	#4, %sp
	bra.s	1b
2:	movea.l	next_destructor, %a0
	move.l	(%a0)+, %d0
	beq.s	3f
	move.l	%a0, next_destructor
	movea.l	%d0, %a0
	jsr	(%a0)
	bra.s	1b
3:	.word	_ExitToShell

| int __cxa_atexit(void (*function)(void *), void *argument, void *library), which C++ calls for static objects.
| It serves as atexit too, whose function ignores the argument.
	.weak	atexit
	public	__cxa_atexit
atexit:
	moveq	#HANDLER_SIZE, %d0
	move.l	%d2, -(%sp)
	.word	_NewPtr
	move.l	(%sp)+, %d2
	move.l	%a0, %d0
	beq.s	1f
	move.l	last_handler, HANDLER_NEXT(%a0)
	move.l	4(%sp), HANDLER_FUNCTION(%a0)
	move.l	8(%sp), HANDLER_ARGUMENT(%a0)
	move.l	%a0, last_handler
	moveq	#0, %d0
	rts
1:	moveq	#-1, %d0
	rts

	.section .data.next_destructor, "aw"
	.balign	2
next_destructor:
	.long	__destructors

	.section .bss.last_handler, "aw", @nobits
	.balign	2
last_handler:
	.skip	4
