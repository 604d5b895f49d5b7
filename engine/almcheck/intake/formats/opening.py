"""Tells a file's format by its first bytes, since an extract's extension often lies."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import pyarrow as pa

from almcheck.intake.formats.delimited import DELIMITERS, DelimitedTable
from almcheck.intake.formats.fixed_width import FixedWidthTable
from almcheck.intake.formats.records import too_long
from almcheck.intake.formats.table import EXPORT_AGAIN, SourceTable, Wanted, damaged
from almcheck.intake.formats.tally_xml import ENVELOPE, tally_trial_balance
from almcheck.intake.formats.text_file import GZIP, TextFile
from almcheck.model.messages import Message
from almcheck.model.notation.files import unreadable
from almcheck.model.refusal import Fault, Refusal

# The first bytes of each format. An xlsx, xlsb or ods workbook is a zip archive, and an xls one a compound document.
ZIP = b"PK\x03\x04"
COMPOUND = b"\xd0\xcf\x11\xe0"
PARQUET = b"PAR1"
_MARKUP = re.compile(rb"\s*(?:<(?:\?xml|!doctype|!--|html|head|meta|body|style|table|div|h\d|p\b|font|center))", re.I)
# A declaration, or one tag straight after another.
_XML = re.compile(rb"\s*(?:<\?xml|<[A-Za-z][^<>]*>\s*<[A-Za-z][^<>]*>[^\0]*</[A-Za-z])")
_WEB_PAGE = re.compile(rb"<(?:html|tr)[\s>]", re.I)
_EXPORT = Message("Export the table as CSV, a workbook or Parquet.")


def tables(wanted: Wanted) -> Iterator[SourceTable]:
    """Each way to see the file as a table: a workbook's sheets, or a text file under each delimiter."""
    path = wanted.path
    name = wanted.name
    if not path.is_file():
        raise unreadable(name, path, FileNotFoundError(), is_a_table=True)
    with path.open("rb") as file:
        start = file.read(4)
    # The readers of other formats than text are slow to import, so each is loaded only when it is needed.
    if start in (ZIP, COMPOUND):
        from almcheck.intake.formats.workbook import sheets

        yield from sheets(wanted, zipped=start == ZIP)
    elif start == PARQUET:
        from almcheck.intake.formats.parquet import ParquetTable

        yield ParquetTable(wanted)
    else:
        yield from _text_tables(TextFile(path, name), wanted)


@contextmanager
def reading(path: Path, name: str) -> Iterator[None]:
    """Turns a failure of the disk or of a file's structure into a refusal."""
    try:
        yield
    except OSError as error:
        raise unreadable(name, path, error, is_a_table=True) from None
    except (pa.ArrowException, UnicodeDecodeError) as error:
        raise damaged(name, error) from None


def _text_tables(file: TextFile, wanted: Wanted) -> Iterator[SourceTable]:
    _refuse_unless_text(file)
    if ENVELOPE.match(file.sample):
        yield tally_trial_balance(file)
    elif _MARKUP.match(file.sample) or _XML.match(file.sample):
        yield from _markup_tables(file, wanted)
    elif b"\n" not in file.sample and not file.whole:
        raise too_long(file.name, 1)
    else:
        for delimiter in DELIMITERS:
            if delimiter == "," or delimiter.encode() in file.sample:
                yield DelimitedTable(file, delimiter)
        if b"  " in file.sample or b"- -" in file.sample:
            yield FixedWidthTable(file)


def _refuse_unless_text(file: TextFile) -> None:
    if file.start.startswith((ZIP, COMPOUND, PARQUET, GZIP)):
        raise Refusal(Fault(file.name, Message("only text is read from inside gzip"), Message("Unpack it first.")))
    if file.start.startswith(b"%PDF"):
        raise Refusal(Fault(file.name, Message("this is a PDF, which cannot be read reliably"), _EXPORT))
    if not file.sample.strip(b" \t\r\n\x1a") and file.whole:
        raise Refusal(Fault(file.name, Message("this file is empty"), EXPORT_AGAIN))
    if b"\0" in file.sample[:512]:
        raise Refusal(Fault(file.name, Message("this is neither text nor a workbook"), _EXPORT))


def _markup_tables(file: TextFile, wanted: Wanted) -> Sequence[SourceTable]:
    """The sheets of a workbook that is saved as XML, or else the table of a web page."""
    from almcheck.intake.formats.web_page import web_page
    from almcheck.intake.formats.workbook import text_workbook

    sheets = text_workbook(file, wanted)
    if sheets is not None:
        return sheets
    if _XML.match(file.sample) and not _WEB_PAGE.search(file.sample):
        problem = Message("this is XML, and neither a workbook nor Tally's trial balance")
        raise Refusal(Fault(file.name, problem, _EXPORT))
    return [web_page(file, captions_as_rows=wanted.captions_as_rows)]
