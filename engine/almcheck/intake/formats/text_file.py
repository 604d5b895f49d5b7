"""A text file as a stream of UTF-8 bytes, whatever its compression, encoding and line ends."""

import codecs
import gzip
import zlib
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import BinaryIO

from almcheck.intake.formats.table import Meter
from almcheck.model.messages import Message
from almcheck.model.notation.encodings import detect
from almcheck.model.refusal import Fault, Refusal

SAMPLE_BYTES = 2**18
GZIP = b"\x1f\x8b"
_LONGEST_BYTE_ORDER_MARK = 4


class TextFile:
    """`start` is the first bytes once unpacked. `sample` is the same in UTF-8, and is all of the file if `whole`."""

    def __init__(self, path: Path, name: str) -> None:
        self.path = path
        self.name = name
        with path.open("rb") as file:
            self.gzipped = file.read(2) == GZIP
        with closing(self._unpacked(SAMPLE_BYTES, None)) as chunks:  # type: ignore[type-var]
            self.start = next(chunks, b"")
        self.encoding, self._byte_order_mark_size = detect(self.start)
        self.whole = len(self.start) < SAMPLE_BYTES
        self.sample = self.start[self._byte_order_mark_size :]
        if self.encoding != "utf-8":
            self.sample = codecs.getincrementaldecoder(self.encoding)("replace").decode(self.sample).encode()
        # Old Macs ended each line with a carriage return alone.
        self._old_line_ends = self.sample.count(b"\r") > 2 * self.sample.count(b"\n") + 1 or b"\n" not in self.sample
        self.sample = self._with_new_lines(self.sample)

    @property
    def reading(self) -> Message:
        """The words that open the report's sentence on the file's format."""
        encoding = self.encoding.upper().removesuffix("-LE").removesuffix("-BE")
        if self.gzipped:
            return Message("Gzipped text in {encoding}", encoding=encoding)
        return Message("Text in {encoding}", encoding=encoding)

    def chunks(self, size: int, meter: Meter | None = None) -> Iterator[bytes]:
        """The whole text, about `size` bytes at a time. The file's own bytes pass through `meter`."""
        decoder = codecs.getincrementaldecoder(self.encoding)()
        skip = self._byte_order_mark_size
        try:
            for chunk in self._unpacked(max(size, _LONGEST_BYTE_ORDER_MARK), meter):
                data = chunk[skip:]
                skip = 0
                yield self._with_new_lines(data if self.encoding == "utf-8" else decoder.decode(data).encode())
            decoder.decode(b"", final=True)
        except UnicodeDecodeError:
            problem = Message("this {encoding} text is damaged or cut short", encoding=self.encoding.upper())
            raise Refusal(Fault(self.name, problem, Message("Export or copy it again."))) from None

    def _with_new_lines(self, data: bytes) -> bytes:
        return data.replace(b"\r", b"\n") if self._old_line_ends else data

    def _unpacked(self, size: int, meter: Meter | None) -> Iterator[bytes]:
        with self.path.open("rb") as file:
            metered = _Metered(file, meter)
            stream = gzip.GzipFile(fileobj=metered, mode="rb") if self.gzipped else metered
            try:
                while data := stream.read(size if self.gzipped else _to_line_end(file, size)):
                    yield data
            except (EOFError, zlib.error, gzip.BadGzipFile):
                problem = Message("this gzip file is damaged or cut short")
                raise Refusal(Fault(self.name, problem, Message("Copy it again."))) from None


def _to_line_end(file: BinaryIO, size: int) -> int:
    """The size, a little over `size`, at which a chunk ends with a line. It then need not be copied to cut it."""
    start = file.tell()
    file.seek(start + size)
    more = len(file.readline(2**14))
    file.seek(start)
    return size + more


class _Metered:
    """A file that shows every byte that is read to a meter."""

    def __init__(self, file: BinaryIO, meter: Meter | None) -> None:
        self._file = file
        self._meter = meter

    def read(self, size: int, /) -> bytes:
        data = self._file.read(size)
        if self._meter:
            self._meter.update(data)
        return data

    def seek(self, offset: int, /) -> int:
        return self._file.seek(offset)
