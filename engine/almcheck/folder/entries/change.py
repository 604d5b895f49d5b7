"""One change on the page's second step, from its first edit until it is saved."""

from dataclasses import dataclass, field
from typing import Self

from almcheck.folder.entries.set_aside import SetAside
from almcheck.folder.project import Folder, settings_of
from almcheck.folder.tables import AccountTable
from almcheck.folder.yaml_edits import YamlText
from almcheck.model.yamlfile import Loc
from almcheck.pack import references


@dataclass
class Change:
    folder: Folder
    alm: YamlText
    set_aside: SetAside
    # New tables of heads, by name.
    files: dict[str, bytes] = field(default_factory=dict)
    # Sentences that tell the user what else it has changed.
    said: list[str] = field(default_factory=list)
    # Where the table stands afterwards, if it has a tab.
    loc: Loc | None = None

    @classmethod
    def to(cls, folder: Folder, loc: Loc | None = None) -> Self:
        return cls(folder, folder.alm, SetAside.of(folder), loc=loc)

    def table_at(self, loc: Loc) -> AccountTable:
        """As it is with the edits so far."""
        return AccountTable(self.folder, loc, dict(references.sources(settings_of(self.alm)))[loc])

    def save(self) -> Self:
        named = references.paths(settings_of(self.alm)).values()
        files = {name: content for name, content in self.files.items() if name in named}
        if self.set_aside != SetAside.of(self.folder):
            files |= self.set_aside.as_files()
        self.folder.save(self.alm, files=files)
        return self
