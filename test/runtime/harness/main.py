"""Runs a Macintosh program. Reads a job as JSON from standard input, and writes what happened as JSON."""

import json
import sys

from cpu import MEMORY_SIZE, Cpu, Fault
from heap import Heap
from system import UNIMPLEMENTED, Exit, System
from toolbox import Toolbox

RETURN_ADDRESS = 0x1800
KEPT_REGISTERS = ("d3", "d4", "d5", "d6", "d7", "a2", "a3", "a4", "a5", "a6", "a7")


def call(system, address):
    """Calls a routine, which must keep the registers that the Toolbox expects it to. Returns the bytes it popped."""
    cpu = system.cpu
    resume = cpu.get("pc")
    before = {register: cpu.get(register) for register in KEPT_REGISTERS}
    cpu.push(4, RETURN_ADDRESS)
    cpu.set("pc", address)
    system.run_until(RETURN_ADDRESS)
    cpu.set("pc", resume)
    changed = [register for register in KEPT_REGISTERS[:-1] if cpu.get(register) != before[register]]
    if changed:
        raise Fault(f"the routine at {address:#x} changed {', '.join(changed)}")
    return cpu.get("a7") - before["a7"]


def run_application(system, top):
    if call(system, system.segments.build_a5_world(top)) != 0:
        raise Fault("the program returned with the stack out of balance")


def run_code_resource(system, top, plan):
    """Calls the resource once for each stack image, moving it first if asked, and notes D0 and what is left."""
    cpu = system.cpu
    block = system.heap.get_resource((plan["type"], plan["id"]))
    for step in plan["calls"]:
        if step.get("move"):
            system.heap.move(block)
        stack = bytes.fromhex(step["stack"])
        cpu.set("a7", top - len(stack))
        cpu.write_bytes(cpu.get("a7"), stack)
        popped = call(system, cpu.read(block.handle, 4))
        system.output.append({"d0": cpu.get("d0"), "stack": cpu.read_bytes(cpu.get("a7"), len(stack) - popped).hex()})


def run(job):
    cpu = Cpu(job["cpu"], job["cacheTrap"] is not None, job["addressing"])
    heap = Heap(cpu, job["loadAddress"], job["resources"], job["addressing"] == 24)
    system = System(cpu, heap, job["cacheTrap"], job.get("missingTraps", []))
    Toolbox(system, job["script"], call)
    cpu.write(RETURN_ADDRESS, 2, UNIMPLEMENTED)
    for number, register in enumerate(KEPT_REGISTERS):
        cpu.set(register, 0xBAD00001 + 2 * number)
    # The A5 world moves with the load address too.
    top = MEMORY_SIZE - job["loadAddress"] // 4 * 2
    try:
        if job["codeResource"]:
            run_code_resource(system, top, job["codeResource"])
        else:
            run_application(system, top)
        ending = "returned"
    except Exit:
        ending = "exited"
    except Fault as fault:
        ending = str(fault)
    return {"ending": ending, "output": system.output, "calls": system.calls, "patchesLeft": len(system.patches)}


json.dump(run(json.load(sys.stdin)), sys.stdout)
