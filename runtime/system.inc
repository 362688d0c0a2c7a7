| The traps that the runtime calls, and routines for those that a machine may lack.

| Operating System traps take A0 and D0, and may destroy D0-D2, A0 and A1.
	.equ	_HLock, 0xA029
	.equ	_HUnlock, 0xA02A
	.equ	_HPurge, 0xA049
	.equ	_HNoPurge, 0xA04A
	.equ	_StripAddress, 0xA055
	.equ	_MoveHHi, 0xA064
	.equ	_CacheFlush, 0xA0BD
	.equ	_NewPtr, 0xA11E
	.equ	_HWPriv, 0xA198
	.equ	_GetOSTrapAddress, 0xA346
	.equ	_SetToolTrapAddress, 0xA647
	.equ	_GetToolTrapAddress, 0xA746

| Toolbox traps take their arguments on the stack, and may destroy the same registers.
	.equ	_Unimplemented, 0xA89F
	.equ	_GetResource, 0xA9A0
	.equ	_LoadResource, 0xA9A2
	.equ	_SysError, 0xA9C9
	.equ	_LoadSeg, 0xA9F0
	.equ	_UnloadSeg, 0xA9F1
	.equ	_Launch, 0xA9F2
	.equ	_Chain, 0xA9F3
	.equ	_ExitToShell, 0xA9F4

	.equ	FLUSH_INSTRUCTION_CACHE, 1	| a selector of _HWPriv
	.equ	LAST_24_BIT_ADDRESS, 0x00FFFFFF

| Defines flush_cache, which destroys D0-D2, A0 and A1. A machine with neither trap has no cache.
	.macro	define_flush_cache
flush_cache:
	move.w	#_CacheFlush, %d0
	bsr.s	compare_with_unimplemented
	beq.s	1f
	.word	_CacheFlush
	rts
1:	move.w	#_HWPriv, %d0
	bsr.s	compare_with_unimplemented
	beq.s	2f
	moveq	#FLUSH_INSTRUCTION_CACHE, %d0
	.word	_HWPriv
2:	rts

| Sets Z if the Operating System trap in D0 does not exist.
compare_with_unimplemented:
	.word	_GetOSTrapAddress
	move.l	%a0, -(%sp)
	move.w	#_Unimplemented, %d0
	.word	_GetToolTrapAddress
	cmpa.l	(%sp)+, %a0
	rts
	.endm

| Defines strip_address, which takes the Memory Manager's flags off the address in D0, and destroys D1, D2, A0 and A1.
| A system without the trap has only 24-bit addressing, where the flags do no harm. It must follow flush_cache.
	.macro	define_strip_address
strip_address:
	cmpi.l	#LAST_24_BIT_ADDRESS, %d0
	bls.s	1f
	move.l	%d0, -(%sp)
	move.w	#_StripAddress, %d0
	bsr.s	compare_with_unimplemented
	movem.l	(%sp)+, %d0		| MOVEM leaves Z alone.
	beq.s	1f
	.word	_StripAddress
1:	rts
	.endm
