"""Which of a lender's files go into a pack, and under what names."""

import posixpath
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from almcheck.intake.book import Book
from almcheck.intake.sources import expand
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.resources import TEMPLATES
from almcheck.model.yamlfile import Loc, read_yaml
from almcheck.pack import references
from almcheck.pack.names import INPUTS, LIBRARY, clashes, joined, leaves, objection

_ELSEWHERE = "elsewhere"
_WILD = re.compile(r"[*?\[]")
_QUOTED = re.compile(r"""\{%[-+]?\s*(?:include|extends|import|from)\s+["']([^"']+)["']""")


@dataclass
class Contents:
    """By name in the pack: the lender's files, those of them that are rewritten, and the policy's documents."""

    files: dict[str, Path] = field(default_factory=dict)
    rewritten: dict[str, bytes] = field(default_factory=dict)
    documents: dict[str, list[str]] = field(default_factory=dict)


def contents_of(book: Book, replacements: Mapping[Loc, object] | None = None, responses: bytes = b"") -> Contents:
    """After the book's run. `replacements` are put into alm.yaml, and the tables that they replace stay out.

    `responses` stands in for that file's own content.
    """
    plan = _Plan(book, dict(replacements or {}))
    plan.tables()
    plan.policy()
    plan.responses(responses)
    plan.rulebook()
    plan.look()
    plan.settings()
    remedy = "Rename it, so that the pack unpacks anywhere."
    files = plan.contents.files
    plan.faults += [Fault(str(path), why, remedy) for name, path in files.items() if (why := objection(name))]
    plan.faults += [Fault(one, f"differs from {other} only in case", remedy) for one, other in clashes(files)]
    if plan.faults:
        raise Refusal(*plan.faults)
    return plan.contents


@dataclass
class _Plan:
    book: Book
    changes: dict[Loc, object]
    contents: Contents = field(default_factory=Contents)
    faults: list[Fault] = field(default_factory=list)
    outside: dict[Path, str] = field(default_factory=dict)
    accounted_for: set[Path] = field(default_factory=set)

    def tables(self) -> None:
        for loc, source in references.sources(self.book.settings):
            found = expand(self.book.folder, source.file)
            self.accounted_for.update(found.values())
            lookups = references.lookups(source, loc)
            self.accounted_for.update(self._path(name) for _, name in lookups)
            if loc in self.changes:
                continue
            for place, name in lookups:
                self._add(self._place(place, name), self._path(name))
            written = source.file.replace("\\", "/")
            if written in found:
                self._add(self._place((*loc, "file"), written), found[written])
            else:
                self._pattern((*loc, "file"), written, found)

    def policy(self) -> None:
        if not (written := self.book.settings.policy):
            return
        path, name = self._path(written), self._place(references.POLICY, written)
        policy, home = read_yaml(path, written), posixpath.dirname(name)
        changes: dict[Loc, object] = {}
        for loc, cited in references.documents(policy.data):
            places = {home: path.parent / cited.replace("\\", "/")}
            places.setdefault("", self._path(cited))
            found = next(((folder, file) for folder, file in places.items() if file.is_file()), None)
            if found is None:
                remedy = "Give the file's path from the policy's folder, or remove the key."
                self.faults.append(policy.fault(loc, "there is no such document to pack", remedy, cited))
                continue
            folder, file = found
            if leaves(cited):
                folder, cited = home, self._moved(file)
                changes[loc] = cited
            keys = self.contents.documents.setdefault(self._add(joined(folder, cited), file), [])
            keys.append(".".join(map(str, loc[:-1])))
        name = self._add(name, path)
        if changes:
            self.contents.rewritten[name] = references.rewritten(policy.data, changes)

    def responses(self, content: bytes) -> None:
        if written := self.book.settings.responses:
            name = self._add(self._place(references.RESPONSES, written), self._path(written))
            self.contents.rewritten |= {name: content} if content else {}

    def rulebook(self) -> None:
        text, written = self.book.text, self.book.settings.rulebook
        homes = [f"{LIBRARY}/{folder.name}" for folder in text.folders]
        if not text.shipped:
            homes[0] = joined(INPUTS, self._place(references.RULEBOOK, written))
        elif written != text.folders[0].name:
            self.changes[references.RULEBOOK] = text.folders[0].name
        for home, folder in zip(homes, text.folders, strict=True):
            for path in (*folder.glob("*.yaml"), *folder.glob("*.yml")):
                self.contents.files[f"{home}/{path.name}"] = path

    def look(self) -> None:
        report = self.book.settings.report
        if report.logo:
            self._add(self._place(references.LOGO, report.logo), self._path(report.logo))
        if report.templates:
            home, folder = self._place(references.TEMPLATES, report.templates), self._path(report.templates)
            for name in _templates_in(folder):
                self._add(joined(home, name), folder / name)

    def settings(self) -> None:
        """Last, when every change is known. It takes along any file that the run read and no key above names."""
        name = self._add(self.book.document.name, self.book.folder / self.book.document.name)
        for written, path in self.book.reader.paths.items():
            if path in self.accounted_for:
                continue
            if leaves(written):
                self.faults.append(Fault(written, "cannot be packed from there", "Move it beside alm.yaml."))
            else:
                self._add(written, path)
        if self.changes:
            self.contents.rewritten[name] = references.rewritten(self.book.document.data, self.changes)

    def _pattern(self, loc: Loc, pattern: str, found: dict[str, Path]) -> None:
        parts = pattern.split("/")
        fixed = next(at for at, part in enumerate(parts) if _WILD.search(part))
        tail = "/".join(parts[fixed:])
        if leaves(tail):
            remedy = "Write it with no .. or colon after the first wildcard."
            self.faults.append(self.book.document.fault(loc, "this pattern cannot be packed", remedy, pattern))
        elif leaves(pattern):
            root = self._path("/".join(parts[:fixed]) + "/")
            self.changes[loc] = f"{self._home_of(root)}/{tail}"
            for path in found.values():
                self._add(f"{self._home_of(root)}/{path.relative_to(root).as_posix()}", path)
        else:
            for name, path in found.items():
                self._add(name, path)

    def _place(self, loc: Loc, written: str) -> str:
        """A path keeps its name, unless it leaves the folder of alm.yaml."""
        if leaves(written):
            written = self.changes[loc] = self._moved(self._path(written))
        return joined(written)

    def _moved(self, path: Path) -> str:
        path = path.resolve() if path.name == ".." else path
        return f"{self._home_of(path.parent)}/{path.name}"

    def _home_of(self, folder: Path) -> str:
        """Folders outside are numbered, so that the pack does not tell how the lender's machine is laid out."""
        if folder not in self.outside:
            taken = {*self.outside.values(), *(f"{_ELSEWHERE}/{one.name}" for one in self._path(_ELSEWHERE).glob("*"))}
            names = (f"{_ELSEWHERE}/{number}" for number in range(1, len(taken) + 2))
            self.outside[folder] = next(name for name in names if name not in taken)
        return self.outside[folder]

    def _path(self, written: str) -> Path:
        return self.book.folder / written.replace("\\", "/")

    def _add(self, written: str, path: Path) -> str:
        self.contents.files[name := joined(INPUTS, written)] = path
        self.accounted_for.add(path)
        return name


def _templates_in(folder: Path) -> Iterator[str]:
    """Those that replace a packaged one, and what they include. Whatever else lies there is not the pack's business."""
    names = sorted(file.name for file in TEMPLATES.iterdir() if file.suffix != ".yaml")
    for name in names:
        if not leaves(name) and (folder / name).is_file():
            yield name
            text = (folder / name).read_text("utf-8", "replace")
            names += [one for one in dict.fromkeys(_QUOTED.findall(text)) if one not in names]
