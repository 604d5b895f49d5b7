"""`almcheck pack`: writes the zip.

The check runs twice: on the lender's files, and then on their copies in the pack. The two runs must give the same
figures, and the reports come from the second. So a pack holds exactly what was checked.
"""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Literal

from almcheck.checks.known_ids import KnownChecks
from almcheck.intake.book import Book, open_book
from almcheck.model.messages import Message, sentences
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.pack.archive import write_zip
from almcheck.pack.compare import figures_and_verdicts, mismatches, tree_of
from almcheck.pack.contents import Contents, contents_of
from almcheck.pack.cover import cover
from almcheck.pack.excel_trail.index import index_of
from almcheck.pack.excel_trail.part_file import written
from almcheck.pack.excel_trail.splitting import split_trail
from almcheck.pack.manifest import hashes_in, manifest, sha256_of
from almcheck.pack.names import COVER, INPUTS, MANIFEST, PARTICULARS, TRAIL_INDEX
from almcheck.pack.particulars import Particulars, read_particulars, typesetters, versions
from almcheck.pack.pseudonyms import pseudonymise, watched
from almcheck.pack.reperform import as_parquet, open_packed, reperform
from almcheck.report.formats import FORMATS, render
from almcheck.report.json_file import from_json, to_json
from almcheck.workflows.check import evaluate, load
from almcheck.workflows.publish import Lang, look_of
from almcheck.workflows.whole_files import staged

# A position has a few slices in each statement, so a larger book's trail would not open in a spreadsheet.
MOST_ROWS_FOR_CSV = 50_000
# Half of what a sheet holds, since a full one is slow to open.
ROWS_TO_A_PART = 500_000
_MOST_KEYS_NAMED = 3


@dataclass(frozen=True)
class Packed:
    results: Results
    # The zip's SHA-256.
    digest: str
    # What the user should be told, such as that no PDF could be made.
    notices: list[str]


def pack(alm_yaml: Path, out: Path, *, key: bytes | None = None, lang: Lang = "en") -> Packed:
    """With a `key`, the pack is pseudonymised."""
    with drafting(out) as draft:
        results, notices = assemble(watched(open_book(alm_yaml)), draft.root, out, key, lang)
        return Packed(results, draft.zip_up(), notices)


@dataclass(frozen=True)
class Draft:
    """A pack that is being made. Its files are written under `root`."""

    root: Path
    _zip: Path
    _out: Path

    def zip_up(self) -> str:
        """Gives the zip's digest."""
        names = [path.relative_to(self.root).as_posix() for path in self.root.rglob("*") if path.is_file()]
        write_zip(self.root, names, self._zip, str(self._out))
        return sha256_of(self._zip)


@contextmanager
def drafting(out: Path) -> Iterator[Draft]:
    """The zip takes the name `out` only if the block ends well."""
    try:
        if out.suffix.lower() != ".zip":
            raise Refusal(Fault(str(out), Message("is not a name for a pack"), Message("End it with .zip.")))
        with staged() as stage, tempfile.TemporaryDirectory(prefix="almcheck-") as scratch:
            yield Draft(Path(scratch), stage.draft(out), out)
    except Refusal as refusal:
        earlier = Message("{file} is an earlier file.", file=out) if out.is_file() else None
        refusal.add_note(sentences(Message("No pack was written."), earlier))
        raise


def assemble(book: Book, root: Path, out: Path, key: bytes | None, lang: Lang) -> tuple[Results, list[str]]:
    """Writes every file of the pack under `root`. Gives the results, and the notices for the user."""
    rulebook = load(book.text)
    first_run = evaluate(book, rulebook)
    with book.unchanged("packed"):
        hidden = (
            None if key is None else pseudonymise(book, key, root / INPUTS, KnownChecks(rulebook, first_run.checks))
        )
        contents = (
            contents_of(book, hidden.changes, hidden.responses, hidden.observations) if hidden else contents_of(book)
        )
        _copy(contents, root, out)
    _refuse_if_changed(book, contents, root)
    input_hashes = hashes_in(root)

    originals = hidden.originals if hidden else None
    trail = _trail_name(first_run)
    results_json = to_json(reperform(open_packed(root, book.document.name, originals), root / trail))
    _refuse_unless_the_same(to_json(first_run), results_json, book.document.name, is_pseudonymised=bool(hidden))

    # The reports and the cover are drawn from what the pack's files hold, just as `verify` will draw them.
    results = from_json(results_json, FORMATS["json"])
    parts = _write_excel_trail(root, trail, results, lang)
    rendered = render(results, FORMATS.keys() - {"json"}, look_of(book, lang, archival=True))
    has_pdf = FORMATS["pdf"] in rendered.files
    particulars = Particulars(
        settings=book.document.name,
        trail=trail,
        lang=lang,
        pdf=has_pdf,
        rewritten=sorted(contents.rewritten),
        originals=originals,
        rows_to_a_part=ROWS_TO_A_PART if parts else None,
        versions=versions() | (typesetters() if has_pdf else {}),
    )
    pack_json = particulars.to_bytes()
    index = cover(results, read_particulars(pack_json), input_hashes | parts, contents.documents)
    files = rendered.files | {FORMATS["json"]: results_json, PARTICULARS: pack_json, COVER: index}
    for name, content in files.items():
        (root / name).write_bytes(content)
    (root / MANIFEST).write_bytes(manifest(hashes_in(root), particulars.versions))
    return results, rendered.notices


def _trail_name(results: Results) -> Literal["trail.csv", "trail.parquet"]:
    rows = sum(entry.rows_used or 0 for entry in results.inputs)
    return "trail.csv" if rows <= MOST_ROWS_FOR_CSV else "trail.parquet"


def _write_excel_trail(root: Path, trail: str, results: Results, lang: Lang) -> dict[str, str]:
    """Gives the hash of each part, by its name. A run on a return or a policy alone has no trail."""
    parquet = as_parquet(root / trail)
    parts = split_trail(parquet, results, lang, ROWS_TO_A_PART, partial(written, root))
    if parquet.name != trail:
        parquet.unlink()
    if parts:
        (root / TRAIL_INDEX).write_bytes(index_of(parts, results, lang))
    return {part.name: sha256_of(root / part.name) for part in parts}


def _copy(contents: Contents, root: Path, out: Path) -> None:
    for name, path in contents.files.items():
        try:
            source = path.open("rb")
        except OSError as error:
            problem = Message("cannot be read ({reason})", reason=error.strerror)
            raise Refusal(Fault(str(path), problem, Message("Check the path."))) from None
        with source:
            if out.exists() and out.samefile(path):
                raise Refusal(
                    Fault(str(out), Message("is one of this run's inputs"), Message("Write to another name."))
                )
            if (root / name).exists():
                raise Refusal(Fault(str(path), Message("has the name of a pseudonymised table"), Message("Rename it.")))
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            with (root / name).open("wb") as copy:
                if name in contents.rewritten:
                    copy.write(contents.rewritten[name])
                else:
                    shutil.copyfileobj(source, copy)


def _refuse_if_changed(book: Book, contents: Contents, root: Path) -> None:
    """Every file must still be what the first run read. Where it was copied as it is, the copy is what is tested."""
    copies = {path: root / name for name, path in contents.files.items() if name not in contents.rewritten}
    changed = set()
    for entry in book.reader.inputs:
        original = book.reader.paths[entry.file]
        path = copies.get(original, original)
        if not path.is_file() or sha256_of(path) != entry.sha256:
            changed.add(entry.file)
    if changed:
        problem = Message("this file changed while it was being packed")
        remedy = Message("Let whatever is writing it finish, and pack again.")
        raise Refusal(*(Fault(name, problem, remedy) for name in sorted(changed)))


def _refuse_unless_the_same(first: bytes, second: bytes, settings_file: str, *, is_pseudonymised: bool) -> None:
    """`first` and `second` are the results.json of the two runs."""
    before = figures_and_verdicts(tree_of(first))
    after = figures_and_verdicts(tree_of(second))
    keys = [".".join(mismatch.path) for mismatch in mismatches(before, after)]
    if not keys:
        return
    problem = Message(
        "the packed copy does not give the same figures as the book, first at {keys}",
        keys=", ".join(keys[:_MOST_KEYS_NAMED]),
    )
    if is_pseudonymised:
        remedy = Message("Pack it without pseudonyms.")
    else:
        remedy = Message("If a file or a rule was being changed, pack again.")
    raise Refusal(Fault(settings_file, problem, remedy))
