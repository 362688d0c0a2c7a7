| Multiplication, division and shifts of long longs. A pair of registers holds the high half first.

	.macro	negate high, low
	neg.l	\low
	negx.l	\high
	.endm

| Adds the product of two words of the arguments, shifted left by 32 or 48 bits, to the high half in D0.
	.macro	add_product a, b, shift
	move.w	\a(%a0), %d2
	mulu.w	8 + \b(%a0), %d2
	.if	\shift == 48
	swap	%d2
	clr.w	%d2
	.endif
	add.l	%d2, %d0
	.endm

| The same for a shift of 16 bits, which straddles D0:D1.
	.macro	add_middle_product a, b
	move.w	\a(%a0), %d2
	mulu.w	8 + \b(%a0), %d2
	swap	%d2
	moveq	#0, %d3
	move.w	%d2, %d3
	clr.w	%d2
	add.l	%d2, %d1
	addx.l	%d3, %d0
	.endm

| The sum of the products of 16-bit digits. A digit is named by its offset, so the lowest is 6.
	public	__muldi3
	lea	4(%sp), %a0
	movem.l	%d2-%d3, -(%sp)
	moveq	#0, %d0
	move.w	6(%a0), %d1
	mulu.w	8 + 6(%a0), %d1
	add_middle_product 4, 6
	add_middle_product 6, 4
	add_product 2, 6, 32
	add_product 4, 4, 32
	add_product 6, 2, 32
	add_product 0, 6, 48
	add_product 2, 4, 48
	add_product 4, 2, 48
	add_product 6, 0, 48
	movem.l	(%sp)+, %d2-%d3
	rts

	.equ	DIVIDEND, 4 + 5 * 4	| after the return address and D2-D6
	.equ	DIVISOR, DIVIDEND + 8

	.macro	begin_division
	movem.l	%d2-%d6, -(%sp)
	movem.l	DIVIDEND(%sp), %d0-%d1/%d4-%d5
	.endm

	.macro	end_division
	movem.l	(%sp)+, %d2-%d6
	rts
	.endm

	public	__udivdi3
	begin_division
	jsr	divide64
	end_division

	public	__umoddi3
	begin_division
	jsr	divide64
	move.l	%d2, %d0
	move.l	%d3, %d1
	end_division

	public	__divdi3
	begin_division
	jsr	divide_magnitudes64
	move.b	DIVIDEND(%sp), %d2
	move.b	DIVISOR(%sp), %d3
	eor.b	%d2, %d3
	bpl.s	1f
	negate	%d0, %d1
1:	end_division

| The remainder has the dividend's sign.
	public	__moddi3
	begin_division
	jsr	divide_magnitudes64
	move.l	%d2, %d0
	move.l	%d3, %d1
	tst.b	DIVIDEND(%sp)
	bpl.s	1f
	negate	%d0, %d1
1:	end_division

	private	divide_magnitudes64
	tst.l	%d0
	bpl.s	1f
	negate	%d0, %d1
1:	tst.l	%d4
	bpl.s	2f
	negate	%d4, %d5
2:	jmp	divide64

| Divides D0:D1 by D4:D5, unsigned, a bit at a time. Leaves the quotient in D0:D1 and the remainder in D2:D3.
	private	divide64
	move.l	%d4, %d6
	or.l	%d5, %d6
	bne.s	1f
	divu.w	%d6, %d0		| Division by 0 traps.
1:	moveq	#0, %d2
	moveq	#0, %d3
	moveq	#64 - 1, %d6
2:	add.l	%d1, %d1
	addx.l	%d0, %d0
	addx.l	%d3, %d3
	addx.l	%d2, %d2
	cmp.l	%d4, %d2
	bne.s	3f
	cmp.l	%d5, %d3
3:	bcs.s	4f
	sub.l	%d5, %d3
	subx.l	%d4, %d2
	addq.w	#1, %d1
4:	dbra	%d6, 2b
	rts

| Bits leave the half `from` and enter the half `to`. The processor takes shift counts up to 63.
	.macro	shift_routine name, shift, logical, opposite, from, to
	public	\name
	movem.l	%d2-%d3, -(%sp)
	movem.l	4 + 2 * 4(%sp), %d0-%d2
	move.l	\from, %d3
	\shift	%d2, \from
	\logical %d2, \to
	subi.w	#32, %d2
	bcc.s	1f
	neg.w	%d2
	\opposite %d2, %d3
	bra.s	2f
1:	\shift	%d2, %d3
2:	or.l	%d3, \to
	movem.l	(%sp)+, %d2-%d3
	rts
	.endm

	shift_routine __ashldi3, lsl.l, lsl.l, lsr.l, %d1, %d0
	shift_routine __ashrdi3, asr.l, lsr.l, lsl.l, %d0, %d1
	shift_routine __lshrdi3, lsr.l, lsr.l, lsl.l, %d0, %d1
