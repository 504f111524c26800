"""Writes the frames of a reply. calls/src/wire.rs has the format."""

from __future__ import annotations

from struct import Struct, pack

from .place import line_of_error, located

NOTHING = b"N"
CUT_SHORT = b"C"
TIMED_OUT = b"T"
OUT_OF_MEMORY = b"M"
# Python frees what a dropped object held, and without recursion.
DONE = b"D" + bytes(16)
MAX_CHARS = 400
INT = Struct("<ci")
ONE_NUMBER = Struct("<cBd")
INTS = range(-(2**31), 2**31)
MISS = INT.pack(b"I", -1)
TRUE = b"B\x01"


def text(string: str) -> bytes:
    encoded = string[:MAX_CHARS].encode(errors="replace")
    return pack("<I", len(encoded)) + encoded


def answer(returns: str, value: object) -> bytes:
    """What a method returned. `True` and `1.0` equal 1, but LeetCode prints them as they are."""
    if returns == "None":
        return NOTHING
    if isinstance(value, bool):
        if returns == "bool":
            return b"B" + bytes([value])
    elif isinstance(value, int) and returns == "int" and int(value) in INTS:
        return INT.pack(b"I", value)
    elif isinstance(value, str) and returns == "str":
        return b"X" + text(value)
    return b"O" + text(shown(value))


def shown(value: object) -> str:
    """A value as it came, but for an address, which differs from run to run."""
    import re

    try:
        return re.sub(r"solution\.| at 0x\w+", "", repr(value))
    except Exception:
        return f"<{type(value).__name__} object>"


def reading(is_field: bool, numbers: list[float]) -> bytes:
    return pack(f"<cB{len(numbers)}d", b"F" if is_field else b"R", len(numbers), *numbers)


def sample(*meters: int) -> bytes:
    return pack("<c6Q", b"S", *meters)


def location(line: int | None) -> bytes:
    return b"" if line is None else b"L" + text(located(line))


def message(error: BaseException) -> str:
    """The last line of a traceback."""
    import re

    try:
        detail = re.sub(r" at 0x\w+", "", str(error))
    except Exception:
        detail = ""
    return f"{type(error).__name__}: {detail}" if detail else type(error).__name__


def stop(error: BaseException, context: str) -> bytes:
    """The end of a reply that an exception cut off."""
    line = line_of_error(error)
    if isinstance(error, MemoryError):
        return location(line) + OUT_OF_MEMORY
    if isinstance(error, RecursionError):
        return location(line) + b"V"
    cause = b"\x02" if isinstance(error, NotImplementedError) else b"\x00"
    return b"!" + cause + text(message(error) + context) + text(located(line) if line else "")
