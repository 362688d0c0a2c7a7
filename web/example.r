/* An example to play with. Change anything, and the pictures follow. */

#include "Types.r"
#include "SysTypes.r"

#define kForgeDialog 128
#define kQuitAlert 129
#define kAnvilIcon 128

resource 'DLOG' (kForgeDialog, "Forge", purgeable) {
	{60, 60, 236, 400}, movableDBoxProc, visible, noGoAway, 0,
	kForgeDialog, "Forge a Fork"
};

resource 'DITL' (kForgeDialog, "Forge", purgeable) {
	{
		{144, 258, 164, 328}, Button { enabled, "Forge" };
		{144, 176, 164, 246}, Button { enabled, "Cancel" };
		{10, 14, 42, 46}, Icon { disabled, kAnvilIcon };
		{10, 62, 42, 328}, StaticText { disabled,
			"The iron is hot. What shall "
			"the new fork be called?" };
		{54, 65, 70, 325}, EditText { enabled,
			"Crème brûlée fork" };
		{86, 60, 104, 180}, Control { enabled, 128 };
		{106, 60, 124, 180}, RadioButton { enabled, "Data" };
		{86, 190, 104, 328}, Control { enabled, 129 };
		{106, 190, 124, 328}, CheckBox { enabled,
			"Polish the tines" }
	}
};

resource 'CNTL' (128, "Resource") {
	{86, 60, 104, 180}, 1, visible, 1, 0,
	radioButProc, 0, "Resource"
};

resource 'CNTL' (129, "Quench") {
	{86, 190, 104, 328}, 1, visible, 1, 0,
	checkBoxProc, 0, "Quench in oil"
};

resource 'ALRT' (kQuitAlert, "Quit", purgeable) {
	{80, 80, 176, 400}, kQuitAlert, beepStages
};

resource 'DITL' (kQuitAlert, "Quit", purgeable) {
	{
		{64, 238, 84, 308}, Button { enabled, "Quit" };
		{64, 154, 84, 224}, Button { enabled, "Cancel" };
		{10, 14, 42, 46}, Icon { disabled, kAnvilIcon };
		{10, 62, 58, 308}, StaticText { disabled,
			"“^0” is still in the fire. "
			"Do you want to quit all the same?" }
	}
};

resource 'WIND' (128, "Workshop") {
	{50, 40, 210, 340}, zoomDocProc, visible, goAway, 0, "Workshop"
};

resource 'MBAR' (128) { { 128, 129, 130 } };

resource 'MENU' (128, "Apple", preload) {
	128, textMenuProc, allEnabled, enabled, apple,
	{
		"About Smithy…", noIcon, noKey, noMark, plain
	}
};

resource 'MENU' (129, "File", preload) {
	129, textMenuProc, 0b10011, enabled, "File",
	{
		"New Fork…", noIcon, "N", noMark, plain;
		"Open…", noIcon, "O", noMark, plain;
		"Save", noIcon, "S", noMark, plain;
		"-", noIcon, noKey, noMark, plain;
		"Quit", noIcon, "Q", noMark, plain
	}
};

resource 'MENU' (130, "Finish", preload) {
	130, textMenuProc, allEnabled, enabled, "Finish",
	{
		"Plain", noIcon, "T", check, plain;
		"Hammered", noIcon, "B", noMark, bold;
		"Bent", noIcon, "I", noMark, italic;
		"Hollow", noIcon, noKey, noMark, outline
	}
};

resource 'STR#' (128, "Metals") { { "Iron", "Bronze", "Silver" } };

resource 'vers' (1) {
	0x01, 0x00, release, 0, verUS, "1.0", "1.0, fresh from the forge"
};

resource 'PAT ' (128, "Bricks") { $"FF80 8080 FF08 0808" };

/* The dialogs show the 'ICON'. The Finder shows the other two, with the mask of the 'ICN#'. */
#define kAnvilBits \
	$"0000 0000 0063 1800 0094 A410 1094 A438" \
	$"3894 A410 1094 A400 0094 A400 0088 4480" \
	$"0480 0400 0040 0800 0030 1000 000C 6000" \
	$"0006 C000 0005 4000 0006 C000 FFFF FFFE" \
	$"8080 0002 4080 0006 2080 0002 1C80 0016" \
	$"07A0 00B8 0074 01E0 0008 0300 0004 0600" \
	$"0004 0A00 0008 0500 0030 02C0 00C0 0050" \
	$"0100 0028 0155 5558 01FF FFF8 0000 0000"

resource 'ICON' (kAnvilIcon, "Anvil") { kAnvilBits };

resource 'ICN#' (kAnvilIcon, "Anvil") {
	{
		kAnvilBits,
		$"0000 0000 0063 1800 00F7 BC10 10F7 BC38"
		$"38F7 BC10 10F7 BC00 00F7 BC00 00FF FC80"
		$"04FF FC00 007F F800 003F F000 000F E000"
		$"0007 C000 0007 C000 0007 C000 FFFF FFFE"
		$"FFFF FFFE 7FFF FFFE 3FFF FFFE 1FFF FFFE"
		$"07FF FFF8 007F FFE0 000F FF00 0007 FE00"
		$"0007 FE00 000F FF00 003F FFC0 00FF FFF0"
		$"01FF FFF8 01FF FFF8 01FF FFF8 0000 0000"
	}
};

resource 'icl4' (kAnvilIcon, "Anvil") {
	$"0000 0000 0000 0000 0000 0000 0000 0000"
	$"0000 0000 0FF0 00FF 000F F000 0000 0000"
	$"0000 0000 F00F 0F00 F0F0 0F00 0001 0000"
	$"0001 0000 F0CF 0F0C F0F0 CF00 0012 1000"
	$"0012 1000 F0CF 0F0C F0F0 CF00 0001 0000"
	$"0001 0000 F0CF 0F0C F0F0 CF00 0000 0000"
	$"0000 0000 F0CF 0F0C F0F0 CF00 0000 0000"
	$"0000 0000 F0CC F00C CF0C CF00 1000 0000"
	$"0000 0100 F011 1111 1111 CF00 0000 0000"
	$"0000 0000 0F11 1111 1111 F000 0000 0000"
	$"0000 0000 00FF 2222 222F 0000 0000 0000"
	$"0000 0000 0000 FF22 2FF0 0000 0000 0000"
	$"0000 0000 0000 0F33 3F00 0000 0000 0000"
	$"0000 0000 0000 0F33 3F00 0000 0000 0000"
	$"0000 0000 0000 0F33 3F00 0000 0000 0000"
	$"FFFF FFFF FFFF FFFF FFFF FFFF FFFF FFF0"
	$"F000 0000 F000 0000 0000 0000 0000 0CF0"
	$"0FCC CCCC F0CC CCCC CCCC CCCC CCCC CDF0"
	$"00FD CCCC F0CC CCCC CCCC CCCC CCCC CDF0"
	$"000F FDDC FCCC CCCC CCCC CCCC CCDD DFF0"
	$"0000 0FFF FDDD CCCC CCCC CCCD DDDF F000"
	$"0000 0000 0FFF DDCC CCCC CCDD FFF0 0000"
	$"0000 0000 0000 FDCC CCCC CCDF 0000 0000"
	$"0000 0000 0000 0FCC CCCC DDF0 0000 0000"
	$"0000 0000 0000 0FCC CCCC DDF0 0000 0000"
	$"0000 0000 0000 F0CC CCCC CDDF 0000 0000"
	$"0000 0000 00FF 0CCC CCCC CCDD FF00 0000"
	$"0000 0000 FF00 CCCC CCCC CCCC DDDF 0000"
	$"0000 000F 00CC CCCC CCCC CCCC CCDD F000"
	$"0000 000F DDDD DDDD DDDD DDDD DDDD F000"
	$"0000 000F FFFF FFFF FFFF FFFF FFFF F000"
	$"0000 0000 0000 0000 0000 0000 0000 0000"
};
