"""Unicorn's 68000, made as strict as the real one where that matters to generated code."""

import ctypes

import unicorn
from unicorn import m68k_const

MEMORY_SIZE = 1 << 24
ADDRESS_MASK = MEMORY_SIZE - 1
# Unicorn 2.0 names its models one place off: UC_CPU_M68K_M68000 gives a 68020. A test checks these numbers.
MODELS = {"68000": 0, "68020": 1}
LINE_A_EXCEPTION = 10
SUPERVISOR_MODE = 0x2000
LOW_MEMORY_END = 0x1000
MOST_BLOCKS = 3_000_000
# The high byte of a master pointer with 24-bit addressing: every mix of locked, purgeable and resource.
FLAG_BYTES = range(0x20, 0x100, 0x20)


class Fault(Exception):
    """The program did something that would crash a Macintosh."""


def register_number(name):
    return getattr(m68k_const, "UC_M68K_REG_" + name.upper())


class Cpu:
    def __init__(self, model, has_cache, addressing_bits):
        self.engine = unicorn.Uc(unicorn.UC_ARCH_M68K, unicorn.UC_MODE_BIG_ENDIAN)
        self.engine.ctl_set_cpu_model(MODELS[model])
        self.needs_even_addresses = model == "68000"
        self.has_cache = has_cache
        self.unflushed = set()
        self.blocks_run = 0
        self.exception = None
        self._map_memory(addressing_bits)
        self.set("sr", SUPERVISOR_MODE)
        self.engine.hook_add(unicorn.UC_HOOK_INTR, self._on_exception)
        self.engine.hook_add(unicorn.UC_HOOK_BLOCK, self._on_block)
        self.engine.hook_add(unicorn.UC_HOOK_MEM_READ | unicorn.UC_HOOK_MEM_WRITE, self._on_access)

    def _map_memory(self, addressing_bits):
        # Memory that nobody has cleared is not zero.
        self.memory = ctypes.create_string_buffer(b"\xa5" * MEMORY_SIZE)
        for high_byte in [0, *(FLAG_BYTES if addressing_bits == 24 else [])]:
            self.engine.mem_map_ptr(high_byte << 24, MEMORY_SIZE, unicorn.UC_PROT_ALL, self.memory)

    def _on_exception(self, engine, number, _):
        self.exception = number
        engine.emu_stop()

    def _on_block(self, _engine, address, size, _):
        self.blocks_run += 1
        if self.blocks_run > MOST_BLOCKS:
            raise Fault("the program does not end")
        if address & 1:
            raise Fault(f"jump to the odd address {address:#x}")
        address &= ADDRESS_MASK
        if self.unflushed and not self.unflushed.isdisjoint(range(address, address + size)):
            raise Fault(f"the code at {address:#x} was changed, and the cache was not flushed")

    def _on_access(self, _engine, access, address, size, _value, _):
        if size > 1 and address & 1 and self.needs_even_addresses:
            raise Fault(f"address error at {address:#x}")
        address &= ADDRESS_MASK
        if address < LOW_MEMORY_END:
            raise Fault(f"access to low memory at {address:#x}")
        if self.has_cache and access == unicorn.UC_MEM_WRITE:
            self.unflushed.update(range(address, address + size))

    def flush_cache(self):
        self.unflushed.clear()

    def run_to_trap(self):
        """Runs until an A-line instruction, steps over it, and returns it."""
        self.exception = None
        try:
            self.engine.emu_start(self.get("pc"), 0)
        except unicorn.UcError as error:
            raise Fault(f"{error} near {self.get('pc'):#x}") from error
        pc = self.get("pc")
        if self.exception != LINE_A_EXCEPTION:
            raise Fault(f"exception {self.exception} at {pc:#x}")
        self.set("pc", pc + 2)
        return self.read(pc, 2)

    def get(self, register):
        return self.engine.reg_read(register_number(register))

    def set(self, register, value):
        self.engine.reg_write(register_number(register), value & 0xFFFFFFFF)

    def read_bytes(self, address, length):
        return bytes(self.engine.mem_read(address & ADDRESS_MASK, length))

    def write_bytes(self, address, data):
        address &= ADDRESS_MASK
        self.engine.mem_write(address, data)
        if data:
            self.engine.ctl_remove_cache(address, address + len(data))

    def read(self, address, size, signed=False):
        return int.from_bytes(self.read_bytes(address, size), "big", signed=signed)

    def write(self, address, size, value):
        self.write_bytes(address, (value % (1 << 8 * size)).to_bytes(size, "big"))

    def read_string(self, address):
        return self.read_bytes(address + 1, self.read(address, 1)).decode("mac_roman")

    def push(self, size, value):
        self.set("a7", self.get("a7") - size)
        self.write(self.get("a7"), size, value)

    def pop(self, size, signed=False):
        self.set("a7", self.get("a7") + size)
        return self.read(self.get("a7") - size, size, signed)
