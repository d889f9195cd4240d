"""Lhota's three modules, played by pymodbus behind a cable that can be cut. Usage: pymodbus_station.py LINK

LINK is made to name the pseudo-terminal at the cable's other end. Each line of input gets one line in answer:
input MODULE REGISTER VALUE, cut, restore, or writes, which counts the writes so far.
"""

import asyncio
import logging
import os
import sys
import tty

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.framer.ascii_framer import ModbusAsciiFramer
from pymodbus.server.async_io import ModbusSerialServer

STOP = 1
READ_INPUT = 4


class Outputs(ModbusSequentialDataBlock):
    writes = 0

    def setValues(self, address, values):
        Outputs.writes += 1
        super().setValues(address, values)


class Cable:
    """Joins two pseudo-terminals."""

    def __init__(self) -> None:
        self.whole = True
        (one, one_end), (other, other_end) = os.openpty(), os.openpty()
        self.ends = [os.ttyname(one_end), os.ttyname(other_end)]
        for end, source, sink in ((one_end, one, other), (other_end, other, one)):
            tty.setraw(end)
            asyncio.get_running_loop().add_reader(source, self.carry, source, sink)

    def carry(self, source: int, sink: int) -> None:
        characters = os.read(source, 4096)
        if self.whole:
            os.write(sink, characters)


def module(*outputs: int) -> ModbusSlaveContext:
    return ModbusSlaveContext(ir=ModbusSequentialDataBlock(1, [0, 0]), hr=Outputs(1, list(outputs)), zero_mode=True)


async def main(link: str) -> None:
    modules = {1: module(STOP, 0), 2: module(STOP, STOP, STOP, STOP), 3: module(STOP, 0)}
    cable = Cable()
    os.symlink(cable.ends[0], link)
    context = ModbusServerContext(slaves=modules, single=False)
    server = ModbusSerialServer(context, ModbusAsciiFramer, port=cable.ends[1], baudrate=9600)
    await server.start()
    print("ready", flush=True)
    while words := (await asyncio.to_thread(sys.stdin.readline)).split():
        if words[0] == "input":
            address, register, value = map(int, words[1:])
            modules[address].setValues(READ_INPUT, register, [value])
        elif words[0] in ("cut", "restore"):
            cable.whole = words[0] == "restore"
        print(Outputs.writes if words[0] == "writes" else "done", flush=True)


if __name__ == "__main__":
    # pymodbus logs an error for each question about the firmware, which it does not know.
    logging.disable(logging.ERROR)
    asyncio.run(main(sys.argv[1]))
