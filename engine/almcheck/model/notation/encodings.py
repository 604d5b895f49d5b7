"""Bytes as text: UTF-8 with or without a mark, UTF-16, UTF-32 and Windows-1252."""

import codecs

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_OR_WINDOWS = "almcheck-windows-1252"


def detect(start: bytes) -> tuple[str, int]:
    """The encoding that a file's first bytes show, and the length of its mark. Windows-1252 passes as UTF-8."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding, len(mark)
    even, odd = start[0:4096:2].count(0), start[1:4096:2].count(0)
    if max(even, odd) > max(min(len(start), 4096) // 16, 8 * min(even, odd)):
        return "utf-16-le" if odd > even else "utf-16-be", 0
    return "utf-8", 0


def decode(data: bytes, encoding: str = "utf-8") -> str:
    """Bytes that are not UTF-8 are read as Windows-1252, one by one, so that joined files of both kinds read well."""
    return data.decode(encoding, _OR_WINDOWS if encoding == "utf-8" else "replace")


def decode_file(data: bytes) -> str:
    encoding, mark = detect(data)
    return decode(data[mark:], encoding)


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_OR_WINDOWS, _as_windows)
