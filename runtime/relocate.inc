| Reads the start-up tables that Link writes after the code. README.md has their format.

	.macro	define_relocate
| Points A3 into the tables, and A4 at code offset 0. With 24-bit addressing, the program counter may also hold flags.
find_tables:
	lea	tables_distance(%pc), %a0
	adda.l	(%a0), %a0
	move.l	%a0, %d0
	bsr	strip_address
	movea.l	%d0, %a3
	movea.l	%d0, %a4
	bsr.s	read_number
	suba.l	%d0, %a4
	rts

| Link moves this label to the tables.
	.globl	__startup_tables
__startup_tables:
tables_distance:
	.reloc	., R_68K_PC32, __startup_tables
	.long	0

| Reads a number from A3 into D0, and sets Z if it is 0.
read_number:
	moveq	#0, %d0
	move.b	(%a3)+, %d0
	bpl.s	3f
	bclr	#7, %d0
	bclr	#6, %d0
	beq.s	2f
	bclr	#5, %d0
	beq.s	1f
	move.b	(%a3)+, %d0
	lsl.l	#8, %d0
	move.b	(%a3)+, %d0
1:	lsl.l	#8, %d0
	move.b	(%a3)+, %d0
2:	lsl.l	#8, %d0
	move.b	(%a3)+, %d0
	tst.l	%d0
3:	rts

| Adds D2 to each long of the list at A3, whose places count from A0.
relocate:
	subq.l	#1, %a0
1:	bsr.s	read_number
	beq.s	4f
	adda.l	%d0, %a0
	move.w	%a0, %d0
	lsr.w	#1, %d0
	bcs.s	2f
	add.l	%d2, (%a0)
	bra.s	1b
2:	move.l	%d2, -(%sp)		| A packed structure may put a pointer at an odd address.
	lea	4(%sp), %a1
	addq.l	#4, %a0
	moveq	#4 - 1, %d0
	andi	#~EXTEND_FLAG, %ccr
3:	addx.b	-(%a1), -(%a0)
	dbra	%d0, 3b
	addq.l	#4, %sp
	bra.s	1b
4:	rts

run_constructors:
	lea	__constructors, %a2
1:	move.l	(%a2)+, %d0
	beq.s	2f
	movea.l	%d0, %a0
	jsr	(%a0)
	bra.s	1b
2:	rts
	.endm

	.equ	EXTEND_FLAG, 0x10
