"""Tells what kind of file a policy is by its content, reads it, and refuses what cannot be read."""

import io
import zipfile
from pathlib import Path

from almcheck.audit.written_policy.reading.document import Paragraph, WrittenDocument
from almcheck.audit.written_policy.reading.outline import outlined
from almcheck.model.messages import Message
from almcheck.model.notation.files import unreadable
from almcheck.model.refusal import Fault, Refusal

LARGEST_MEGABYTES = 50
LARGEST_UNPACKED_MEGABYTES = 200
# Of the parts of a Word file that hold text, which take many times their size in memory.
LARGEST_TEXT_MEGABYTES = 30
MOST_PAGES = 300
_MEGABYTE = 2**20
# Word 97 to 2003 wrote this container, and today's Word still puts a file with a password in it.
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_SAVE_AS = Message("Open it in Word or LibreOffice, and save it as a Word document (.docx) or as a PDF.")
_POLICY_ALONE = Message("Save the policy alone, without large pictures or other papers, and give that copy.")


def content_of(path: Path, name: str) -> bytes:
    """`name` is how messages call the file. One that is too large is cut just past the limit, and refused later."""
    try:
        with path.open("rb") as file:
            return file.read(LARGEST_MEGABYTES * _MEGABYTE + 1)
    except (OSError, ValueError) as error:
        raise unreadable(name, path, error) from None


def read_document(content: bytes, name: str) -> WrittenDocument:
    if not content:
        raise Refusal(Fault(name, Message("this file is empty"), Message("Choose another.")))
    if len(content) > LARGEST_MEGABYTES * _MEGABYTE:
        raise Refusal(Fault(name, Message("this file is over {size} MB", size=LARGEST_MEGABYTES), _POLICY_ALONE))
    if content.startswith(b"PK"):
        document = _read_word(content, name)
    elif b"%PDF-" in content[:1024]:
        document = _read_pdf(content, name)
    else:
        raise _of_another_kind(content, name)
    if not any(block.words if isinstance(block, Paragraph) else block.rows for block in document.blocks):
        raise _without_text(document, name)
    document.blocks = outlined(document.blocks)
    return document


def _read_word(content: bytes, name: str) -> WrittenDocument:
    from almcheck.audit.written_policy.reading.word_file import open_word, read_word

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            _refuse_unfit_archive(archive.infolist(), name)
        opened = open_word(content)
    except (Refusal, MemoryError):
        raise
    # The libraries raise errors of many kinds on a damaged file.
    except Exception:
        raise _damaged(name) from None
    return read_word(opened)


def _refuse_unfit_archive(members: list[zipfile.ZipInfo], name: str) -> None:
    names = {member.filename for member in members}
    if "content.xml" in names:
        raise Refusal(Fault(name, Message("this is an OpenDocument file, which is not read"), _SAVE_AS))
    if not any(member.startswith("word/") for member in names):
        raise _not_a_document(name)
    if any(member.flag_bits & 1 for member in members):
        raise _locked(name)
    texts = [member for member in members if member.filename.endswith((".xml", ".rels"))]
    for parts, most in ((members, LARGEST_UNPACKED_MEGABYTES), (texts, LARGEST_TEXT_MEGABYTES)):
        if sum(part.file_size for part in parts) > most * _MEGABYTE:
            raise Refusal(Fault(name, Message("this file unpacks to over {size} MB", size=most), _POLICY_ALONE))


def _read_pdf(content: bytes, name: str) -> WrittenDocument:
    from almcheck.audit.written_policy.reading.pdf_file import read_pdf
    from almcheck.audit.written_policy.reading.pdf_pages import Locked, TooManyPages, pages_of

    try:
        pages = pages_of(content, MOST_PAGES)
    except Locked:
        raise _locked(name) from None
    except TooManyPages:
        raise Refusal(Fault(name, Message("this file has over {most} pages", most=MOST_PAGES), _POLICY_ALONE)) from None
    except MemoryError:
        raise
    except Exception:
        raise _damaged(name) from None
    return read_pdf(pages)


def _of_another_kind(content: bytes, name: str) -> Refusal:
    if content.startswith(_OLD_OFFICE):
        if _ENCRYPTED in content:
            return _locked(name)
        return Refusal(Fault(name, Message("this file is in an old format of Office, such as .doc"), _SAVE_AS))
    if content.startswith(rb"{\rtf"):
        return Refusal(Fault(name, Message("this is a Rich Text file, which is not read"), _SAVE_AS))
    return _not_a_document(name)


def _not_a_document(name: str) -> Refusal:
    problem = Message("this is neither a Word document nor a PDF")
    return Refusal(Fault(name, problem, Message("Give the policy as a Word document (.docx) or as a PDF.")))


def _damaged(name: str) -> Refusal:
    remedy = Message("Get another copy. If this one still opens, save it again under a new name.")
    return Refusal(Fault(name, Message("this file is damaged, and cannot be read"), remedy))


def _locked(name: str) -> Refusal:
    remedy = Message("Open it with its password, and save a copy that has none.")
    return Refusal(Fault(name, Message("this file is locked with a password"), remedy))


def _without_text(document: WrittenDocument, name: str) -> Refusal:
    if not document.unread_pages:
        return Refusal(Fault(name, Message("this document has no text"), Message("Choose another.")))
    problem = Message("this is a scan: its pages are pictures, with no text to read")
    remedy = Message(
        "Give the Word file that it was printed from, or a copy made searchable by text recognition (OCR)."
    )
    return Refusal(Fault(name, problem, remedy))
