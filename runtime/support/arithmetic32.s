| Multiplication and division of longs. The 68000 has them only for 16-bit multipliers and divisors.

	public	__mulsi3
	move.w	4(%sp), %d0
	mulu.w	10(%sp), %d0
	move.w	6(%sp), %d1
	mulu.w	8(%sp), %d1
	add.w	%d0, %d1
	swap	%d1
	clr.w	%d1
	move.w	6(%sp), %d0
	mulu.w	10(%sp), %d0
	add.l	%d1, %d0
	rts

	public	__udivsi3
	movem.l	4(%sp), %d0-%d1
	jmp	divide32

	public	__umodsi3
	movem.l	4(%sp), %d0-%d1
	jsr	divide32
	move.l	%d1, %d0
	rts

	public	__divsi3
	movem.l	4(%sp), %d0-%d1
	jsr	divide_magnitudes32
	move.b	4(%sp), %d1
	move.b	8(%sp), -(%sp)
	eor.b	%d1, (%sp)+
	bpl.s	1f
	neg.l	%d0
1:	rts

| The remainder has the dividend's sign.
	public	__modsi3
	movem.l	4(%sp), %d0-%d1
	jsr	divide_magnitudes32
	move.l	%d1, %d0
	tst.b	4(%sp)
	bpl.s	1f
	neg.l	%d0
1:	rts

	private	divide_magnitudes32
	tst.l	%d0
	bpl.s	1f
	neg.l	%d0
1:	tst.l	%d1
	bpl.s	2f
	neg.l	%d1
2:	jmp	divide32

| Divides D0 by D1, unsigned, and leaves the quotient in D0 and the remainder in D1. Division by 0 traps.
	private	divide32
	movem.l	%d2-%d3, -(%sp)
	move.l	%d1, %d2
	move.l	%d0, %d1
	clr.w	%d1
	swap	%d1			| The high half of the dividend is the first remainder.
	cmpi.l	#0xFFFF, %d2
	bhi.s	1f

	divu.w	%d2, %d1		| Long division with two 16-bit digits.
	swap	%d0
	move.w	%d1, %d0
	swap	%d0
	move.w	%d0, %d1
	divu.w	%d2, %d1
	move.w	%d1, %d0
	clr.w	%d1
	swap	%d1
	bra.s	4f

1:	swap	%d0			| The quotient has 16 bits: find them one at a time.
	clr.w	%d0
	moveq	#16 - 1, %d3
2:	add.l	%d0, %d0
	addx.l	%d1, %d1
	cmp.l	%d2, %d1
	bcs.s	3f
	sub.l	%d2, %d1
	addq.w	#1, %d0
3:	dbra	%d3, 2b
4:	movem.l	(%sp)+, %d2-%d3
	rts
