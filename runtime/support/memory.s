| The C library's routines that GCC calls for copies, initialisers and loops that it recognises.
| The 68000 can move longs only at even addresses.

| void *memcpy(void *to, const void *from, size_t length)
	public	memcpy
	jmp	copy_upwards

| void *memmove(void *to, const void *from, size_t length)
	public	memmove
	movem.l	4(%sp), %a0-%a1
	cmpa.l	%a1, %a0
	bhi.s	1f
	jmp	copy_upwards
1:	move.l	12(%sp), %d1
	adda.l	%d1, %a0
	adda.l	%d1, %a1
	bra.s	3f
2:	move.b	-(%a1), -(%a0)
3:	subq.l	#1, %d1
	bcc.s	2b
	move.l	%a0, %d0
	rts

	private	copy_upwards
	movem.l	4(%sp), %a0-%a1
	move.l	12(%sp), %d1
	move.w	%a0, %d0
	or.w	10(%sp), %d0
	lsr.w	#1, %d0
	bcs.s	4f
	bra.s	2f
1:	move.l	(%a1)+, (%a0)+
2:	subq.l	#4, %d1
	bcc.s	1b
	addq.l	#4, %d1
	bra.s	4f
3:	move.b	(%a1)+, (%a0)+
4:	subq.l	#1, %d1
	bcc.s	3b
	movea.l	4(%sp), %a0
	move.l	%a0, %d0
	rts

| void *memset(void *to, int byte, size_t length)
	public	memset
	movea.l	4(%sp), %a0
	move.b	11(%sp), %d0
	move.w	%a0, %d1
	lsr.w	#1, %d1
	movem.l	12(%sp), %d1		| MOVEM leaves the carry alone.
	bcs.s	4f
	lsl.w	#8, %d0
	move.b	11(%sp), %d0
	movea.w	%d0, %a1
	swap	%d0
	move.w	%a1, %d0
	bra.s	2f
1:	move.l	%d0, (%a0)+
2:	subq.l	#4, %d1
	bcc.s	1b
	addq.l	#4, %d1
	bra.s	4f
3:	move.b	%d0, (%a0)+
4:	subq.l	#1, %d1
	bcc.s	3b
	movea.l	4(%sp), %a0
	move.l	%a0, %d0
	rts

| int memcmp(const void *a, const void *b, size_t length)
	public	memcmp
	movem.l	4(%sp), %a0-%a1
	move.l	12(%sp), %d1
	moveq	#0, %d0
1:	subq.l	#1, %d1
	bcs.s	2f
	cmpm.b	(%a1)+, (%a0)+
	beq.s	1b
	moveq	#0, %d1
	move.b	-(%a0), %d0
	move.b	-(%a1), %d1
	sub.l	%d1, %d0
2:	rts

| size_t strlen(const char *text)
	public	strlen
	movea.l	4(%sp), %a0
1:	tst.b	(%a0)+
	bne.s	1b
	move.l	%a0, %d0
	sub.l	4(%sp), %d0
	subq.l	#1, %d0
	rts
