"""Turns a file's bytes into text, for the readers of tables and of YAML.

It reads UTF-8 with or without a byte order mark, UTF-16, UTF-32 and Windows-1252.
"""

import codecs

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SAMPLE_BYTES = 4096
# The name under which `_as_windows` is registered, to handle bytes that are not UTF-8.
_OR_WINDOWS = "almcheck-windows-1252"


def detect(start: bytes) -> tuple[str, int]:
    """The encoding that a file's first bytes show, and the length of its mark. Windows-1252 passes as UTF-8."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding, len(mark)
    # In UTF-16 with no mark, each Latin letter has a zero byte, and always on the same side.
    sample = start[:_SAMPLE_BYTES]
    even_zeros = sample[0::2].count(0)
    odd_zeros = sample[1::2].count(0)
    fewer, more = sorted((even_zeros, odd_zeros))
    are_frequent = more > len(sample) // 16
    are_on_one_side = more > 8 * fewer
    if are_frequent and are_on_one_side:
        encoding = "utf-16-le" if odd_zeros > even_zeros else "utf-16-be"
        return encoding, 0
    return "utf-8", 0


def decode(data: bytes, encoding: str = "utf-8") -> str:
    """Bytes that are not UTF-8 are read as Windows-1252, one by one, so that joined files of both kinds read well."""
    return data.decode(encoding, _OR_WINDOWS if encoding == "utf-8" else "replace")


def decode_file(data: bytes) -> str:
    encoding, mark_length = detect(data)
    return decode(data[mark_length:], encoding)


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_OR_WINDOWS, _as_windows)
