"""The trap dispatcher, and the traps of the Operating System, the Resource Manager and the Segment Loader."""

from cpu import Fault
from heap import LOCKED, PURGEABLE
from segments import SegmentLoader

TOOLBOX_BIT = 0x0800
UNIMPLEMENTED, LOAD_SEG, CACHE_FLUSH, HW_PRIV = 0xA89F, 0xA9F0, 0xA0BD, 0xA198
CACHE_TRAPS = {"CacheFlush": CACHE_FLUSH, "HWPriv": HW_PRIV}
FLUSH_INSTRUCTION_CACHE = 1
# Each trap's own routine is a word at its own place here. Running it calls the handler, whatever is patched.
ROM = 0x2000
SCRATCH_REGISTERS = ("d0", "d1", "d2", "a0", "a1")
RUBBISH = 0xDEADBEEF


class Exit(Exception):
    """The program has called _ExitToShell."""


def table_index(trap):
    """A trap without its flag bits."""
    return trap & 0xABFF if trap & TOOLBOX_BIT else trap & 0xA0FF


def rom_address(trap):
    return ROM + 2 * (table_index(trap) & 0xFFF)


class System:
    def __init__(self, cpu, heap, cache_trap, missing_traps):
        self.cpu = cpu
        self.heap = heap
        self.segments = SegmentLoader(cpu, heap)
        self.patches = {}
        self.calls = []
        self.output = []
        self.loads_resources = True
        self.handlers = {}
        missing = {*missing_traps, *CACHE_TRAPS.values()} - {CACHE_TRAPS.get(cache_trap)}
        for trap, handler in self._own_handlers().items():
            if trap not in missing:
                self.install(trap, handler)

    def _own_handlers(self):
        return {
            0xA029: lambda: self._change_flags(LOCKED, LOCKED),
            0xA02A: lambda: self._change_flags(LOCKED, 0),
            0xA049: lambda: self._change_flags(PURGEABLE, PURGEABLE),
            0xA04A: lambda: self._change_flags(PURGEABLE, 0),
            0xA04C: lambda: self._for_each_block(self.heap.move),  # _CompactMem
            0xA04D: lambda: self._for_each_block(self.heap.purge),  # _PurgeMem
            0xA055: lambda: {"d0": self.heap.strip(self.cpu.get("d0"))},  # _StripAddress
            0xA064: lambda: self.heap.move(self.heap.block(self.cpu.get("a0"))),  # _MoveHHi
            CACHE_FLUSH: self.cpu.flush_cache,
            HW_PRIV: self._hw_priv,
            0xA146: self._get_trap_address,
            0xA047: self._set_trap_address,
            0xA99B: self._set_res_load,
            0xA9A0: self._get_resource,
            0xA9A2: lambda: self.heap.load_resource(self.heap.block(self.cpu.pop(4))),
            0xA9C9: self._system_error,
            LOAD_SEG: lambda: self.segments.load(self.cpu.pop(2)),
            0xA9F1: lambda: self.segments.unload(self.cpu.pop(4)),
            0xA9F2: lambda: self.calls.append(["Launch", len(self.patches)]),
            0xA9F4: self._exit,
            0xA9FF: lambda: self.output.append(self.cpu.get("d0")),  # _Debugger
            0xABFF: lambda: self.output.append(self.cpu.read_string(self.cpu.pop(4))),  # _DebugStr
        }

    def install(self, trap, handler):
        """A handler may return the values of registers. The other scratch registers are spoilt."""
        self.handlers[table_index(trap)] = handler
        self.cpu.write(rom_address(trap), 2, trap)

    def run_until(self, address):
        """Runs until the program reaches `address`, where there must be a trap word."""
        while True:
            self.trap = self.cpu.run_to_trap()
            place = self.cpu.get("pc") - 2
            if place == address:
                return
            self._dispatch(table_index(self.trap), place == rom_address(self.trap))

    def _dispatch(self, index, from_rom):
        cpu = self.cpu
        if from_rom:
            cpu.set("pc", cpu.pop(4))
        elif index in self.patches:
            cpu.push(4, cpu.get("pc"))
            cpu.set("pc", self.patches[index])
            return
        if index not in self.handlers:
            raise Fault(f"unimplemented trap {self.trap:04X}")
        results = self.handlers[index]() or {}
        if index != LOAD_SEG:
            for register in SCRATCH_REGISTERS:
                cpu.set(register, results.get(register, RUBBISH))

    def _named_trap(self):
        """The trap that _GetTrapAddress or _SetTrapAddress is asked about."""
        number = self.cpu.get("d0")
        if not self.trap & 0x200:
            raise Fault("the obsolete form of a trap-address call guesses the table")
        return table_index(0xA800 | number & 0x3FF if self.trap & 0x400 else 0xA000 | number & 0xFF)

    def _get_trap_address(self):
        index = self._named_trap()
        return {"a0": self.patches.get(index, rom_address(index if index in self.handlers else UNIMPLEMENTED))}

    def _set_trap_address(self):
        index = self._named_trap()
        self.patches[index] = self.cpu.get("a0")
        if self.patches[index] == rom_address(index if index in self.handlers else UNIMPLEMENTED):
            del self.patches[index]

    def _change_flags(self, mask, value):
        block = self.heap.block(self.cpu.get("a0"))
        self.heap.set_flags(block, block.flags & ~mask | value)

    def _for_each_block(self, action):
        for block in self.heap.blocks.values():
            action(block)

    def _hw_priv(self):
        if self.cpu.get("d0") & 0xFFFF != FLUSH_INSTRUCTION_CACHE:
            raise Fault("unexpected selector for _HWPriv")
        self.cpu.flush_cache()

    def _set_res_load(self):
        self.loads_resources = self.cpu.pop(2) >> 8 != 0

    def _get_resource(self):
        resource_id = self.cpu.pop(2, signed=True)
        resource_type = self.cpu.pop(4).to_bytes(4, "big").decode("mac_roman")
        block = self.heap.get_resource((resource_type, resource_id), self.loads_resources)
        self.cpu.write(self.cpu.get("a7"), 4, block.handle if block else 0)

    def _system_error(self):
        raise Fault(f"system error {self.cpu.get('d0') & 0xFFFF}")

    def _exit(self):
        raise Exit()
