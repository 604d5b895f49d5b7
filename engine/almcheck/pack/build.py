"""`almcheck pack`. The reports come from a second run on the packed copies, so a pack holds what was checked."""

import shutil
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from almcheck.intake.book import Book, open_book
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.pack.archive import write_zip
from almcheck.pack.compare import figures_and_verdicts, mismatches, tree_of
from almcheck.pack.contents import Contents, contents_of
from almcheck.pack.cover import cover
from almcheck.pack.manifest import hashes_in, manifest, sha256_of
from almcheck.pack.names import COVER, INPUTS, MANIFEST, PARTICULARS
from almcheck.pack.particulars import Particulars, typesetters, versions
from almcheck.pack.pseudonyms import pseudonymise, watched
from almcheck.pack.reperform import open_packed, reperform
from almcheck.report.formats import FORMATS, render
from almcheck.report.json_file import from_json, to_json
from almcheck.workflows.check import evaluate, load
from almcheck.workflows.publish import Lang, look_of
from almcheck.workflows.whole_files import staged

# A position has a few slices in each statement, so a larger book's trail would not open in a spreadsheet.
MOST_ROWS_FOR_CSV = 50_000
_TRY_AGAIN = "Let whatever is writing it finish, and pack again."


@dataclass(frozen=True)
class Packed:
    results: Results
    digest: str
    notices: list[str]


def pack(alm_yaml: Path, out: Path, *, key: bytes | None = None, lang: Lang = "en") -> Packed:
    """With a `key`, the pack is pseudonymised."""
    try:
        if out.suffix.lower() != ".zip":
            raise Refusal(Fault(str(out), "is not a name for a pack", "End it with .zip."))
        with staged() as stage, tempfile.TemporaryDirectory(prefix="almcheck-") as scratch:
            draft, root = stage.draft(out), Path(scratch)
            results, notices = _assemble(watched(open_book(alm_yaml)), root, out, key, lang)
            names = [path.relative_to(root).as_posix() for path in root.rglob("*") if path.is_file()]
            write_zip(root, names, draft, str(out))
            return Packed(results, sha256_of(draft), notices)
    except Refusal as refusal:
        refusal.add_note("No pack was written." + (f" {out} is an earlier file." if out.is_file() else ""))
        raise


def _assemble(book: Book, root: Path, out: Path, key: bytes | None, lang: Lang) -> tuple[Results, list[str]]:
    first = evaluate(book, load(book.text))
    with book.unchanged("packed"):
        hidden = None if key is None else pseudonymise(book, key, root / INPUTS)
        contents = contents_of(book, hidden.changes, hidden.responses) if hidden else contents_of(book)
        _copy(contents, root, out)
    _refuse_if_changed(book, contents, root)
    hashes, originals = hashes_in(root), hidden.originals if hidden else None
    is_small = sum(entry.rows_used or 0 for entry in first.inputs) <= MOST_ROWS_FOR_CSV
    trail: Literal["trail.csv", "trail.parquet"] = "trail.csv" if is_small else "trail.parquet"
    written = to_json(reperform(open_packed(root, book.document.name, originals), root / trail))
    remedy = "Pack it without pseudonyms." if hidden else "If a file or a rule was being changed, pack again."
    _refuse_unless_the_same(to_json(first), written, book.document.name, remedy)
    # Drawn from the file rather than the run, as `verify` draws them again.
    results = from_json(written, FORMATS["json"])
    rendered = render(results, FORMATS.keys() - {"json"}, look_of(book, lang, archival=True))
    has_pdf = FORMATS["pdf"] in rendered.files
    particulars = Particulars(
        settings=book.document.name,
        trail=trail,
        lang=lang,
        pdf=has_pdf,
        rewritten=sorted(contents.rewritten),
        originals=originals,
        versions=versions() | (typesetters() if has_pdf else {}),
    )
    index = cover(results, particulars, hashes, contents.documents)
    files = rendered.files | {FORMATS["json"]: written, PARTICULARS: particulars.to_bytes(), COVER: index}
    for name, content in files.items():
        (root / name).write_bytes(content)
    (root / MANIFEST).write_bytes(manifest(hashes_in(root), particulars.versions))
    return results, rendered.notices


def _copy(contents: Contents, root: Path, out: Path) -> None:
    for name, path in contents.files.items():
        try:
            source = path.open("rb")
        except OSError as error:
            raise Refusal(Fault(str(path), f"cannot be read ({error.strerror})", "Check the path.")) from None
        with source:
            if out.exists() and out.samefile(path):
                raise Refusal(Fault(str(out), "is one of this run's inputs", "Write to another name."))
            if (root / name).exists():
                raise Refusal(Fault(str(path), "has the name of a pseudonymised table", "Rename it."))
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            with (root / name).open("wb") as copy:
                if name in contents.rewritten:
                    copy.write(contents.rewritten[name])
                else:
                    shutil.copyfileobj(source, copy)


def _refuse_if_changed(book: Book, contents: Contents, root: Path) -> None:
    """A file that was copied whole is judged by its copy, and any other by what it holds now."""
    copies = {path: root / name for name, path in contents.files.items() if name not in contents.rewritten}
    changed = set()
    for entry in book.reader.inputs:
        path = copies.get(original := book.reader.paths[entry.file], original)
        if not path.is_file() or sha256_of(path) != entry.sha256:
            changed.add(entry.file)
    if faults := [Fault(name, "this file changed while it was being packed", _TRY_AGAIN) for name in sorted(changed)]:
        raise Refusal(*faults)


def _refuse_unless_the_same(first: bytes, second: bytes, settings_file: str, remedy: str) -> None:
    before, after = (figures_and_verdicts(tree_of(content)) for content in (first, second))
    if keys := [".".join(one.path) for one in mismatches(before, after)]:
        problem = f"the packed copy does not give the same figures as the book, first at {', '.join(keys[:3])}"
        raise Refusal(Fault(settings_file, problem, remedy))
