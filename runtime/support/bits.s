| GCC's built-in functions that count bits. Each has one routine for a long long in D1:A0, and a long is widened
| to suit it. The routines leave the count in D0.

	.macro	for_long_long name, routine
	public	\name
	movem.l	4(%sp), %d1/%a0
	jmp	\routine
	.endm

| Puts the long in the high half, with zeros below.
	.macro	for_high_long name, routine
	public	\name
	move.l	4(%sp), %d1
	suba.l	%a0, %a0
	jmp	\routine
	.endm

	.macro	for_low_long name, routine
	public	\name
	moveq	#0, %d1
	movea.l	4(%sp), %a0
	jmp	\routine
	.endm

	for_long_long __clzdi2, leading_zeros
	for_high_long __clzsi2, leading_zeros
	for_long_long __clrsbdi2, redundant_sign_bits
	for_long_long __ctzdi2, trailing_zeros
	for_low_long __ctzsi2, trailing_zeros
	for_long_long __ffsdi2, first_one
	for_low_long __ffssi2, first_one
	for_long_long __popcountdi2, ones
	for_low_long __popcountsi2, ones
	for_long_long __paritydi2, parity
	for_low_long __paritysi2, parity

	public	__clrsbsi2
	move.l	4(%sp), %d1
	smi	%d0
	not.b	%d0			| The low half is the opposite of the sign, and so ends the count.
	ext.w	%d0
	movea.w	%d0, %a0
	jmp	redundant_sign_bits

	private	leading_zeros
	moveq	#32, %d0
	tst.l	%d1
	bne.s	2f
	moveq	#64, %d0
	move.l	%a0, %d1
	beq.s	3f
2:	subq.l	#1, %d0
	lsr.l	#1, %d1
	bne.s	2b
3:	rts

	private	redundant_sign_bits
	tst.l	%d1
	bpl.s	1f
	not.l	%d1
	move.l	%a0, %d0
	not.l	%d0
	movea.l	%d0, %a0
1:	jsr	leading_zeros
	subq.l	#1, %d0
	rts

	private	trailing_zeros
	moveq	#64, %d0
	cmpa.w	#0, %a0
	beq.s	1f
	moveq	#32, %d0
	move.l	%a0, %d1
1:	tst.l	%d1
	beq.s	3f
2:	subq.l	#1, %d0
	add.l	%d1, %d1
	bne.s	2b
3:	rts

| The place of the lowest bit that is set, from 1, or 0 if there is none.
	private	first_one
	jsr	trailing_zeros
	addq.l	#1, %d0
	cmpi.w	#64, %d0
	bls.s	1f
	moveq	#0, %d0
1:	rts

	private	ones
	moveq	#0, %d0
	bsr.s	1f
	move.l	%a0, %d1
1:	lsr.l	#1, %d1
	bcc.s	2f
	addq.l	#1, %d0
2:	tst.l	%d1
	bne.s	1b
	rts

	private	parity
	jsr	ones
	andi.w	#1, %d0
	rts
