"""pack.json: which software made a pack, and what `verify` must know to run it again."""

import contextlib
import ctypes
import sys
import zlib
from datetime import date
from importlib import metadata
from typing import Annotated, Literal, TypeVar

from pydantic import AfterValidator, Field, ValidationError

from almcheck.intake.doubts import DOUBTS
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, InvalidValue, Refusal
from almcheck.model.results.inputs import LeftOut
from almcheck.model.version import __version__
from almcheck.model.yamlfile import Strict
from almcheck.pack.names import PARTICULARS, objection

# The libraries that a figure, or a byte of a report, passes through.
_LIBRARIES = (
    "durable-rules",
    "fontpkg-noto-sans",
    "fontpkg-noto-sans-devanagari",
    "fonttools",
    "jinja2",
    "numpy",
    "pillow",
    "pyarrow",
    "pydantic",
    "pydyf",
    "python-calamine",
    "uharfbuzz",
    "weasyprint",
    "xlrd",
    "xlsxwriter",
)
# For each: the C function that gives its version, and its file on Linux, macOS and Windows.
_TYPESETTERS = {
    "pango": ("pango_version_string", ("libpango-1.0.so.0", "libpango-1.0.dylib", "libpango-1.0-0.dll")),
    "harfbuzz": ("hb_version_string", ("libharfbuzz.so.0", "libharfbuzz.dylib", "libharfbuzz-0.dll")),
}


def _file_name(name: str) -> str:
    if objection(name) or "/" in name:
        raise InvalidValue(Message("is not the name of a file"))
    return name


def _doubt(kind: str) -> str:
    if kind not in DOUBTS:
        raise InvalidValue(Message("is not a check on reading"))
    return kind


class Original(Strict):
    """A table as the lender holds it, for which the pack has a pseudonymised copy. A lookup is joined into one."""

    copy_name: str
    sha256: str
    rows_read: int | None
    rows_used: int | None
    left_out: list[LeftOut]


class Originals(Strict):
    """What reading the original tables showed, which their copies cannot show again."""

    tables: list[Original]
    flags: dict[Annotated[str, AfterValidator(_doubt)], int] = Field(description="Rows concerned, by check.")
    grave: list[str] = Field([], description="Those of the flags that leave every verdict in doubt.")


class _Written(Strict):
    def to_bytes(self) -> bytes:
        return (self.model_dump_json(indent=1) + "\n").encode()


_Model = TypeVar("_Model", bound=_Written)


class Particulars(_Written):
    """The content of pack.json. `settings` and `trail` are the names of those two files."""

    format: Literal[1] = 1
    settings: Annotated[str, AfterValidator(_file_name)]
    trail: Literal["trail.csv", "trail.parquet"]
    lang: Literal["en", "hi"]
    pdf: bool = Field(description="False where the machine had no Pango.")
    rewritten: list[str] = Field(description="The YAML files whose paths were changed to fit the pack.")
    originals: Originals | None = Field(description="Present if the pack is pseudonymised.")
    rows_to_a_part: int | None = Field(
        None, ge=1, description="Of the trail's workbooks. None if it has no rows, and in a pack made before 0.6."
    )
    versions: dict[str, str]


class PeriodParticulars(_Written):
    """The content of pack.json at the top of a pack of several dates. Each date's folder has its own too."""

    format: Literal[2] = 2
    dates: list[date] = Field(min_length=2)
    lang: Literal["en", "hi"]
    versions: dict[str, str]


def read_particulars(content: bytes) -> Particulars:
    return _read(Particulars, content)


def read_period_particulars(content: bytes) -> PeriodParticulars:
    return _read(PeriodParticulars, content)


def _read(model: type[_Model], content: bytes) -> _Model:
    try:
        return model.model_validate_json(content)
    except ValidationError as error:
        first = error.errors()[0]
        problem = Message("is damaged, or was written by a later almcheck ({reason})", reason=first["msg"].lower())
        raise Refusal(Fault(PARTICULARS, problem, "", key=".".join(map(str, first["loc"])))) from None


def versions() -> dict[str, str]:
    """Of almcheck, and of what it runs on."""
    found = {
        "almcheck": __version__,
        "python": "{}.{}.{}".format(*sys.version_info),
        "system": sys.platform,
        "zlib": zlib.ZLIB_RUNTIME_VERSION,
    }
    for name in _LIBRARIES:
        with contextlib.suppress(metadata.PackageNotFoundError):
            found[name] = metadata.version(name)
    return found


def typesetters() -> dict[str, str]:
    """The versions of the system's libraries that lay the PDF out."""
    found = {}
    for name, (function, files) in _TYPESETTERS.items():
        for file in files:
            with contextlib.suppress(OSError, AttributeError):
                version_of = getattr(ctypes.CDLL(file), function)
                version_of.restype = ctypes.c_char_p
                found[name] = version_of().decode()
    return found
