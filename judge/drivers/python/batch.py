"""Reads a batch of jobs. calls/src/wire.rs has the format."""

from __future__ import annotations

import sys
from array import array
from collections.abc import Iterator
from io import BufferedReader
from itertools import repeat
from struct import Struct

from .interface import Interface

NUMBER = Struct("<I")
JOB_HEAD = Struct("<BBQQII")
MAX_ARGUMENTS = 4

# A call's four first bytes as one number, and then its arguments, with zeros for those it lacks.
Row = tuple[int, object, object, object, object]


class Job:
    def __init__(self, batch: Batch) -> None:
        flags, width, *limits, marks = JOB_HEAD.unpack(batch.take(JOB_HEAD.size))
        self.careful, self.keeps_objects = flags & 1, flags & 2
        self.weighed, self.reloads = flags & 4, flags & 8
        self.step_budget, self.memory_bytes, self.call_millis = limits
        self.marks = batch.words(marks)
        self.length = batch.number()
        self.stride = 1 + width
        self.words = batch.words(self.length * self.stride)
        self.texts = [batch.take(batch.number()).decode() for _ in range(batch.number())]

    def reads_probes(self) -> bool:
        return self.length > 0 and self.words[(self.length - 1) * self.stride] >> 16 & 0xFF != 0

    def rows(self, interface: Interface) -> Iterator[Row]:
        words, stride = self.words, self.stride
        heads = words[::stride]
        columns: list[Iterator[object]] = [repeat(0)] * MAX_ARGUMENTS
        for place in range(stride - 1):
            columns[place] = iter(words[1 + place :: stride])
            if interface.takes_more_than_ints:
                columns[place] = self.converted(interface, place)
        return zip(heads, columns[0], columns[1], columns[2], columns[3])

    def converted(self, interface: Interface, place: int) -> Iterator[object]:
        kinds = [
            [*method.parameters, *["int"] * (place + 1)][place] for method in interface.methods
        ]
        for head, word in zip(self.words[:: self.stride], self.words[1 + place :: self.stride]):
            kind = kinds[head & 0xFF]
            yield word if kind == "int" else self.texts[word] if kind == "str" else bool(word)


class Batch:
    def __init__(self, data: bytes) -> None:
        self.data, self.at = data, 0
        self.millis = self.number()

    @staticmethod
    def read(requests: BufferedReader) -> Batch | None:
        """The next one, unless the judge has gone."""
        head = requests.read(NUMBER.size)
        return Batch(requests.read(NUMBER.unpack(head)[0])) if head else None

    def __iter__(self) -> Iterator[Job]:
        while self.at < len(self.data):
            yield Job(self)

    def take(self, count: int) -> bytes:
        self.at += count
        return self.data[self.at - count : self.at]

    def number(self) -> int:
        return int.from_bytes(self.take(4), "little")

    def words(self, count: int) -> array[int]:
        words = array("i", self.take(4 * count))
        if sys.byteorder == "big":
            words.byteswap()
        return words
