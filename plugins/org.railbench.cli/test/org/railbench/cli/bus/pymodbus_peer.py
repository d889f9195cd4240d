"""An independent Modbus ASCII peer for the tests. Usage: pymodbus_peer.py master|slave PORT"""

import asyncio
import logging
import sys

from pymodbus.client import ModbusSerialClient
from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.framer.ascii_framer import ModbusAsciiFramer
from pymodbus.server.async_io import ModbusSerialServer


def master(port: str) -> None:
    client = ModbusSerialClient(port, framer=ModbusAsciiFramer, baudrate=9600, timeout=30)
    client.connect()
    print("inputs", *(client.read_input_registers(number, 1, slave=1).registers for number in (1, 5)))
    print("written", client.write_register(1, 2, slave=1).value)
    print("held", client.read_holding_registers(1, 2, slave=1).registers)
    print("exception", client.read_input_registers(2, 1, slave=1).exception_code)
    client.close()


def registers() -> ModbusSlaveContext:
    """Input 5 reads occupied; the rest is plain storage."""
    return ModbusSlaveContext(
        ir=ModbusSequentialDataBlock(0, [0, 0, 0, 0, 0, 1]),
        hr=ModbusSequentialDataBlock(0, [0] * 8),
        zero_mode=True,
    )


async def slave(port: str) -> None:
    context = ModbusServerContext(slaves={address: registers() for address in (1, 2, 3)}, single=False)
    server = ModbusSerialServer(context, ModbusAsciiFramer, port=port, baudrate=9600)
    await server.start()
    print("ready", flush=True)
    await asyncio.Event().wait()


if __name__ == "__main__":
    # pymodbus logs each exception reply as an error, and the tests ask for some.
    logging.disable(logging.ERROR)
    if sys.argv[1] == "master":
        master(sys.argv[2])
    else:
        asyncio.run(slave(sys.argv[2]))
