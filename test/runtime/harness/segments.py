"""The Segment Loader of Inside Macintosh, which knows only near segments."""

from cpu import Fault
from heap import LOCKED, PURGEABLE

ENTRY_SIZE = 8
PUSH_WORD, JMP_ABSOLUTE, LOAD_SEG = 0x3F3C, 0x4EF9, 0xA9F0
HEADER_SIZE = 4
FAR_MARK = 0xFFFF


class SegmentLoader:
    def __init__(self, cpu, heap):
        self.cpu = cpu
        self.heap = heap
        self.table = None

    def build_a5_world(self, top):
        """Lays out the A5 world below `top`, with the stack below it. Returns the address of the first routine."""
        cpu = self.cpu
        code0 = self._segment(0).address
        above, below, table_size, table_offset = (cpu.read(code0 + 4 * i, 4) for i in range(4))
        a5 = top - above
        self.table = a5 + table_offset
        cpu.write_bytes(self.table, cpu.read_bytes(code0 + 16, table_size))
        cpu.set("a5", a5)
        cpu.set("a7", a5 - below)
        return self.table + 2

    def _segment(self, number):
        block = self.heap.get_resource(("CODE", number))
        if block is None:
            raise Fault(f"there is no segment {number}")
        return block

    def _entries(self, block):
        if self.cpu.read(block.address, 2) == FAR_MARK:
            raise Fault("the system's Segment Loader was given a far segment")
        first = self.table + self.cpu.read(block.address, 2, signed=True)
        return range(first, first + ENTRY_SIZE * self.cpu.read(block.address + 2, 2), ENTRY_SIZE)

    def load(self, number):
        cpu = self.cpu
        block = self._segment(number)
        self.heap.move(block)
        self.heap.set_flags(block, block.flags & ~PURGEABLE | LOCKED)
        code = cpu.read(block.handle, 4) + HEADER_SIZE
        for entry in self._entries(block):
            if cpu.read(entry + 2, 2) != PUSH_WORD or cpu.read(entry + 4, 2) != number:
                raise Fault(f"the entry at {entry:#x} is not an unloaded one of segment {number}")
            cpu.write(entry + 4, 4, code + cpu.read(entry, 2, signed=True))
            cpu.write(entry, 2, number)
            cpu.write(entry + 2, 2, JMP_ABSOLUTE)
        cpu.flush_cache()
        cpu.set("pc", cpu.get("pc") - 6)

    def unload(self, routine):
        cpu = self.cpu
        if cpu.read(routine, 2) != JMP_ABSOLUTE:
            return
        number = cpu.read(routine - 2, 2)
        block = self._segment(number)
        for entry in self._entries(block):
            cpu.write(entry, 2, self.heap.strip(cpu.read(entry + 4, 4)) - block.address - HEADER_SIZE)
            for offset, word in ((2, PUSH_WORD), (4, number), (6, LOAD_SEG)):
                cpu.write(entry + offset, 2, word)
        self.heap.set_flags(block, block.flags & ~LOCKED | PURGEABLE)
