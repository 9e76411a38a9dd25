"""The cocotb rival: it collects the bytes of tb_serial, and checks nothing."""

from typing import Any

import cocotb
from cocotb.triggers import RisingEdge


@cocotb.test()
async def collect(dut: Any) -> None:
    wanted = int(cocotb.plusargs["bytes"])
    edge, data = RisingEdge(dut.scl), dut.si
    collected = bytearray()
    while len(collected) < wanted:
        byte = 0
        for _ in range(8):
            await edge
            byte = byte << 1 | int(data.value)
        collected.append(byte)
    print(f"collected {len(collected)} bytes")
