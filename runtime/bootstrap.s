| The "32-bit bootstrap" segment of a program linked with -model far.
|
| The Segment Loader knows only near segments. It loads this one through the first jump-table entry, and this one
| then serves _LoadSeg and _UnloadSeg for all the other entries until the program ends. README.md has the formats.

	.include "system.inc"

	.equ	CODE, 0x434F4445
	.equ	JMP_ABSOLUTE, 0x4EF9
	.equ	SEGMENT_LOAD_ERROR, 15

| 'CODE' 0
	.equ	TABLE_SIZE, 8
	.equ	TABLE_A5_OFFSET, 12

| A far jump-table entry. Its target is an offset in the resource when unloaded, and an address when loaded.
	.equ	ENTRY_SEGMENT, 0
	.equ	ENTRY_OPCODE, 2
	.equ	ENTRY_TARGET, 4
	.equ	ENTRY_SIZE, 8
	.equ	FIRST_FAR_ENTRY, 2 * ENTRY_SIZE

| A far segment's header. A range is a table offset and a number of entries.
	.equ	FIRST_RANGE, 4
	.equ	SECOND_RANGE, 12
	.equ	A5_RELOCATIONS, 20
	.equ	APPLIED_A5, 24
	.equ	SEGMENT_RELOCATIONS, 28
	.equ	APPLIED_ADDRESS, 32
	.equ	HEADER_SIZE, 40

	.text
	.word	0, 1			| the near header: one entry, at the start of the table

| Runs the main entry, with the registers that the Segment Loader gave. A tool may return from it.
start:
	movem.l	%d0-%d2/%a0-%a1, -(%sp)
	moveq	#0, %d0
	bsr	get_segment
	movea.l	(%a0), %a0
	move.l	%a5, %d0
	add.l	TABLE_A5_OFFSET(%a0), %d0
	lea	program_a5(%pc), %a1
	move.l	%a5, (%a1)+
	move.l	%d0, (%a1)+
	move.l	TABLE_SIZE(%a0), (%a1)+
	bsr	install_patches
	movem.l	(%sp)+, %d0-%d2/%a0-%a1
	pea	exchange_patches(%pc)
	move.l	table_start(%pc), -(%sp)
	addi.l	#FIRST_FAR_ENTRY + ENTRY_OPCODE, (%sp)
	rts

| Patches

	.equ	PATCH_TRAP, 0
	.equ	PATCH_ROUTINE, 2
	.equ	PATCH_OTHER, 4		| the address that is not in the trap table at present
	.equ	PATCH_SIZE, 8

	.macro	patch trap, routine
	.word	\trap, \routine - patches
	.long	0
	.endm

install_patches:
	lea	patches(%pc), %a0
	movea.l	%a0, %a1
1:	move.l	%a0, PATCH_OTHER(%a1)
	move.w	PATCH_ROUTINE(%a1), %d0
	ext.l	%d0
	add.l	%d0, PATCH_OTHER(%a1)
	addq.l	#PATCH_SIZE, %a1
	tst.w	PATCH_TRAP(%a1)
	bne.s	1b
	| Falls through.

| Takes the patches out if they are in, and puts them in if they are out. Keeps all registers.
exchange_patches:
	movem.l	%d0-%d2/%a0-%a2, -(%sp)
	lea	patches(%pc), %a2
1:	move.w	PATCH_TRAP(%a2), %d0
	.word	_GetToolTrapAddress
	move.l	PATCH_OTHER(%a2), %d0
	move.l	%a0, PATCH_OTHER(%a2)
	movea.l	%d0, %a0
	move.w	PATCH_TRAP(%a2), %d0
	.word	_SetToolTrapAddress
	addq.l	#PATCH_SIZE, %a2
	tst.w	PATCH_TRAP(%a2)
	bne.s	1b
	movem.l	(%sp)+, %d0-%d2/%a0-%a2
	rts

| Without MultiFinder, patches outlive the heap that holds them unless each way out removes them.
exit_to_shell:
	bsr.s	exchange_patches
	.word	_ExitToShell

launch:
	bsr.s	exchange_patches
	.word	_Launch
	bra.s	exchange_patches	| With MultiFinder, the program goes on.

chain:
	bsr.s	exchange_patches
	.word	_Chain
	bra.s	exchange_patches

| Loading and unloading

	.equ	SAVED_REGISTERS, 9 * 4	| D0-D3 and A0-A4

| _LoadSeg. From a far entry, the return address is that of the entry's target.
load_seg:
	movem.l	%d0-%d3/%a0-%a4, -(%sp)
	move.l	SAVED_REGISTERS(%sp), %d0
	subq.l	#ENTRY_TARGET, %d0
	bsr.s	find_entry
	beq.s	1f
	movem.l	(%sp)+, %d0-%d3/%a0-%a4
	move.l	load_seg_patch + PATCH_OTHER(%pc), -(%sp)
	rts
1:	move.w	ENTRY_SEGMENT(%a4), %d0
	bsr	get_segment
	movea.l	%a0, %a3
	.word	_HNoPurge
	movea.l	%a3, %a0
	.word	_MoveHHi		| It leaves a locked block where it is.
	movea.l	%a3, %a0
	.word	_HLock
	bsr	find_header
	bsr	relocate_segment
	move.l	%a2, %d2
	move.w	#JMP_ABSOLUTE, %d3
	bsr	rewrite_entries
	movem.l	(%sp)+, %d0-%d3/%a0-%a4
	subq.l	#ENTRY_TARGET - ENTRY_OPCODE, (%sp)
	rts

| If D0 is the address of one of this program's far entries, sets Z and points A4 at the entry.
find_entry:
	bsr	strip_address
	move.l	%d0, -(%sp)
	move.l	table_start(%pc), %d0
	bsr	strip_address
	movea.l	(%sp)+, %a4
	neg.l	%d0
	add.l	%a4, %d0
	cmp.l	table_size(%pc), %d0
	bcc.s	1f
	cmpi.l	#FIRST_FAR_ENTRY, %d0
	bcs.s	1f
	andi.w	#ENTRY_SIZE - 1, %d0
	rts
1:	moveq	#1, %d0
	rts

| _UnloadSeg(routine). The address of a routine is that of its entry's opcode.
unload_seg:
	movem.l	%d0-%d3/%a0-%a4, -(%sp)
	move.l	SAVED_REGISTERS + 4(%sp), %d0
	subq.l	#ENTRY_OPCODE, %d0
	bsr.s	find_entry
	beq.s	1f
	movem.l	(%sp)+, %d0-%d3/%a0-%a4
	move.l	unload_seg_patch + PATCH_OTHER(%pc), -(%sp)
	rts
1:	cmpi.w	#JMP_ABSOLUTE, ENTRY_OPCODE(%a4)
	bne.s	2f
	move.w	ENTRY_SEGMENT(%a4), %d0
	bsr.s	get_segment
	movea.l	%a0, %a3
	bsr.s	find_header
	move.l	%a2, %d2
	neg.l	%d2
	move.w	#_LoadSeg, %d3
	bsr.s	rewrite_entries
	movea.l	%a3, %a0
	.word	_HUnlock
	movea.l	%a3, %a0
	.word	_HPurge
2:	movem.l	(%sp)+, %d0-%d3/%a0-%a4
	move.l	(%sp)+, (%sp)
	rts

| Returns in A0 a handle to 'CODE' number D0, which is in memory.
get_segment:
	clr.l	-(%sp)
	move.l	#CODE, -(%sp)
	move.w	%d0, -(%sp)
	.word	_GetResource
	move.l	(%sp), %d0
	beq.s	2f
	movea.l	%d0, %a0
	tst.l	(%a0)
	bne.s	1f
	move.l	%a0, -(%sp)		| The program has called SetResLoad(false).
	.word	_LoadResource
1:	movea.l	(%sp)+, %a0
	tst.l	(%a0)
	beq.s	2f
	rts
2:	moveq	#SEGMENT_LOAD_ERROR, %d0
	.word	_SysError
	.word	_ExitToShell

| Points A2 at the segment whose handle is in A3. With 24-bit addressing, a master pointer also holds flags.
find_header:
	move.l	(%a3), %d0
	bsr	strip_address
	movea.l	%d0, %a2
	rts

| Gives each entry of the segment at A2 the opcode D3, and adds D2 to its target.
rewrite_entries:
	lea	FIRST_RANGE(%a2), %a1
	bsr.s	rewrite_range
	lea	SECOND_RANGE(%a2), %a1
	bsr.s	rewrite_range
	bra	flush_cache

rewrite_range:
	movea.l	table_start(%pc), %a0
	adda.l	(%a1)+, %a0
	move.l	(%a1), %d0
	bra.s	2f
1:	move.w	%d3, ENTRY_OPCODE(%a0)
	add.l	%d2, ENTRY_TARGET(%a0)
	addq.l	#ENTRY_SIZE, %a0
2:	subq.l	#1, %d0
	bcc.s	1b
	rts

| Relocation

| Relocates the segment at A2. One that has stayed in memory needs only the change since its last load.
relocate_segment:
	move.l	program_a5(%pc), %d2
	sub.l	APPLIED_A5(%a2), %d2
	add.l	%d2, APPLIED_A5(%a2)
	move.l	A5_RELOCATIONS(%a2), %d0
	bsr.s	apply_list
	moveq	#HEADER_SIZE, %d2
	add.l	%a2, %d2
	sub.l	APPLIED_ADDRESS(%a2), %d2
	add.l	%d2, APPLIED_ADDRESS(%a2)
	move.l	SEGMENT_RELOCATIONS(%a2), %d0
	| Falls through.

| Adds D2 to each long in the list at offset D0, if that is not 0. The list need not start at an even address.
apply_list:
	beq.s	end_of_list
	lea	0(%a2,%d0.l), %a1
	movea.l	%a2, %a0
next_step:
	moveq	#0, %d0
	move.b	(%a1)+, %d0
	bgt.s	take_step
	bmi.s	word_step
	move.b	(%a1)+, %d0
	beq.s	end_of_list
	lsl.w	#8, %d0			| A long step. Doubling it drops its marker bit.
	move.b	(%a1)+, %d0
	swap	%d0
	move.b	(%a1)+, %d0
	bra.s	last_byte
word_step:
	bclr	#7, %d0
last_byte:
	lsl.w	#8, %d0
	move.b	(%a1)+, %d0
take_step:
	add.l	%d0, %d0
	adda.l	%d0, %a0
	add.l	%d2, (%a0)
	bra.s	next_step
end_of_list:
	rts

	define_flush_cache
	define_strip_address

| Variables. They can live here because the segment is locked.

program_a5:
	.long	0
table_start:
	.long	0
table_size:
	.long	0

patches:
load_seg_patch:
	patch	_LoadSeg, load_seg
unload_seg_patch:
	patch	_UnloadSeg, unload_seg
	patch	_Launch, launch
	patch	_Chain, chain
	patch	_ExitToShell, exit_to_shell
	.word	0
