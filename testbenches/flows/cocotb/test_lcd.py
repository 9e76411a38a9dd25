"""Drives an NJU6679 over an 8080 bus, reads its RAM back and looks at its glass."""

import cocotb
from cocotb.triggers import Timer

BLACK, WHITE = 0xFF000000, 0xFFFFFFFF


async def access(dut, a0, word=None):
    """One bus cycle: a write, or with no word a read."""
    strobe = dut.rd_n if word is None else dut.wr_n
    dut.cs_n.value = 0
    dut.a0.value = a0
    dut.word.value = word or 0
    dut.driving.value = int(word is not None)
    await Timer(100, "ns")
    strobe.value = 0
    await Timer(int(cocotb.plusargs.get("strobe_ns", 400)), "ns")
    seen = dut.d.value
    strobe.value = 1
    await Timer(100, "ns")
    dut.cs_n.value = 1
    dut.driving.value = 0
    await Timer(500, "ns")
    return seen


async def go_to(dut, page):
    for code in (0x40, 0xC0 | page, 0x10, 0x00):
        await access(dut, 0, code)


async def look(dut, x, y):
    """The pixel's ARGB. It also brings `dut.errors` up to date."""
    dut.x.value = x
    dut.y.value = y
    for level in (0, 1):
        dut.ask.value = level
        await Timer(1, "ns")
    return dut.pixel.value.to_unsigned()


@cocotb.test()
async def draws_a_bar_along_the_top(dut):
    await Timer(20, "us")
    dut.res_n.value = 1
    await Timer(2, "us")
    for page in range(16):
        await go_to(dut, page)
        for _ in range(132):
            await access(dut, 1, 0x0F if page == 0 else 0x00)
    await access(dut, 0, 0x23)  # Driver outputs ON
    await access(dut, 0, 0xAF)  # Display ON

    await go_to(dut, 0)
    await access(dut, 1)  # the dummy read
    assert await access(dut, 1) == 0x0F
    assert await look(dut, 0, 3) == BLACK
    assert await look(dut, 0, 4) == WHITE
    assert dut.errors.value == 0
