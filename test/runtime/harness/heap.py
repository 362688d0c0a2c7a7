"""Handles and resources. A block that may move or be purged can be made to, and its old place is spoilt."""

from cpu import ADDRESS_MASK, Fault

LOCKED, PURGEABLE, RESOURCE = 0x80, 0x40, 0x20
RES_LOCKED, RES_PURGEABLE = 0x10, 0x20
ILLEGAL_INSTRUCTION = b"\x4a\xfc"


class Block:
    def __init__(self, handle):
        self.handle = handle
        self.address = 0
        self.size = 0
        self.flags = 0
        self.resource = None


class Heap:
    def __init__(self, cpu, start, resources, flags_in_pointers):
        self.cpu = cpu
        self.next_free = start
        self.resources = {(resource["type"], resource["id"]): resource for resource in resources}
        self.flags_in_pointers = flags_in_pointers
        self.blocks = {}
        self.resource_blocks = {}

    def allocate(self, size):
        address = self.next_free
        # Blocks are only even, as on a 68000, so nothing may count on more.
        self.next_free += size + size % 2 + 2
        return address

    def new_handle(self, data):
        block = Block(self.allocate(4))
        self.blocks[block.handle] = block
        self.place(block, data)
        return block

    def block(self, handle):
        if handle not in self.blocks:
            raise Fault(f"{handle:#x} is not a handle")
        return self.blocks[handle]

    def place(self, block, data):
        """Gives a block new contents at a new address."""
        self._spoil(block)
        block.address, block.size = self.allocate(len(data)), len(data)
        self.cpu.write_bytes(block.address, data)
        self.set_flags(block, block.flags)

    def set_flags(self, block, flags):
        block.flags = flags
        high_byte = flags << 24 if self.flags_in_pointers and block.address else 0
        self.cpu.write(block.handle, 4, high_byte | block.address)

    def strip(self, address):
        return address & ADDRESS_MASK if self.flags_in_pointers else address

    def move(self, block):
        if block.address and not block.flags & LOCKED:
            self.place(block, self.cpu.read_bytes(block.address, block.size))

    def purge(self, block):
        if block.flags & (LOCKED | PURGEABLE) == PURGEABLE:
            self._spoil(block)
            block.address = 0
            self.set_flags(block, block.flags)

    def _spoil(self, block):
        if block.address:
            self.cpu.write_bytes(block.address, ILLEGAL_INSTRUCTION * (block.size // 2))

    def get_resource(self, key, load=True):
        """The block of the resource with this type and ID, or None."""
        if key not in self.resources:
            return None
        if key not in self.resource_blocks:
            block = Block(self.allocate(4))
            block.resource = self.resources[key]
            self.blocks[block.handle] = self.resource_blocks[key] = block
            self.set_flags(block, RESOURCE)
        if load:
            self.load_resource(self.resource_blocks[key])
        return self.resource_blocks[key]

    def load_resource(self, block):
        if not block.address:
            attributes = block.resource["attributes"]
            block.flags = RESOURCE
            block.flags |= LOCKED if attributes & RES_LOCKED else 0
            block.flags |= PURGEABLE if attributes & RES_PURGEABLE else 0
            self.place(block, bytes.fromhex(block.resource["data"]))
