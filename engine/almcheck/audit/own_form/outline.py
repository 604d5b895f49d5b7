"""Arranges a statement's rows: the role and the side of each, and which stand under which.

The reader of filed returns does this with the help of their figures. Here the numbering and the indents must do.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from almcheck.audit.own_form.choices import LIMIT, Choices
from almcheck.audit.own_form.tables import Row, Table, row_names
from almcheck.intake.filed.form_lines import LineFinder
from almcheck.intake.filed.names import Role, role_of, split_label
from almcheck.intake.filed.numbering import Mark, place_of
from almcheck.intake.filed.sides import assign_sides, mark_memoranda
from almcheck.intake.filed.statement import SIDES, StatementRow
from almcheck.rulebook.forms import Side

# What the user may call a row that is no line, with the role and the side that this gives it.
SUMMARIES: dict[str, tuple[Role, Side | None]] = {
    "total_outflows": ("total", "liability"),
    "total_inflows": ("total", "asset"),
    "cumulative_outflows": ("running", "liability"),
    "cumulative_inflows": ("running", "asset"),
    "gap": ("gap", None),
    "cumulative_gap": ("running_gap", None),
    "gap_pct": ("ratio", None),
    "cumulative_gap_pct": ("ratio", None),
    "gap_pct_of_assets": ("ratio", None),
    "cumulative_gap_pct_of_assets": ("ratio", None),
}
# Such as "Sum of 1 to 13", or "[sum of (i) to (iv)]".
_A_SUM = re.compile(r"(?i)[(\[]\s*sum of .*|\((?:\W*(?:[ivx]+|[a-z]|\d+)\W*\+)+.*")


@dataclass(frozen=True)
class Meaning:
    """What a row holds: some lines of the rulebook's statement, or some heads of account."""

    label: str
    lines: frozenset[str] = frozenset()
    heads: frozenset[str] = frozenset()
    # 2 if the user said so, 1 if the names are the same, and 0 if they are only alike.
    sureness: int = 1


@dataclass(eq=False)
class Node:
    row: Row
    role: Role
    side: Side | None
    # The name that the user knows it by, and what they have said that it is.
    name: str = ""
    chosen: list[str] = field(default_factory=list)
    meaning: Meaning | None = None
    # Why it has no meaning, where there is more to say than that its name is not known.
    why_blank: str | None = None
    parent: "Node | None" = None
    parts: list["Node"] = field(default_factory=list)
    # For a subtotal: the rows above it that it adds up.
    adds_up: list["Node"] = field(default_factory=list)

    @property
    def mark(self) -> str:
        return split_label(self.row.label).number

    @property
    def words(self) -> str:
        """Its label, without its number or a list of the rows that it adds up."""
        return _A_SUM.sub("", split_label(self.row.label).name).strip()

    def ancestors(self) -> Iterator["Node"]:
        """The nearest comes first."""
        if self.parent:
            yield self.parent
            yield from self.parent.ancestors()

    def family(self) -> Iterator["Node"]:
        """Itself and every row beneath it."""
        yield self
        for part in self.parts:
            yield from part.family()

    def adopt(self, part: "Node") -> None:
        part.parent = self
        self.parts.append(part)


def outline_of(table: Table, finders: Mapping[Side, LineFinder], choices: Choices) -> list[Node]:
    """Every row, in the form's order."""
    # Names depend on the outline, and what is said of a name may change the outline.
    nodes = _arranged(table, finders, [[] for _ in table.rows], {})
    parents = [node.parent.words if node.parent else _side_word(node, nodes) for node in nodes]
    names = row_names([row.label for row in table.rows], parents)
    said = [choices.of_row(name, row.label) for name, row in zip(names, table.rows, strict=True)]
    sides = {word: side for side in SIDES for ids in said for word in ids if finders[side].has(word)}
    nodes = _arranged(table, finders, said, sides)
    for node, name, chosen in zip(nodes, names, said, strict=True):
        node.name = name
        node.chosen = chosen
    return nodes


def _side_word(node: Node, nodes: list[Node]) -> str | None:
    """The form's own name for the row's side."""
    named = [other for other in nodes if other.side == node.side and other.role in ("heading", "total")]
    return named[0].words if node.side and named and node not in named else None


def _arranged(
    table: Table, finders: Mapping[Side, LineFinder], said: list[list[str]], sides: Mapping[str, Side]
) -> list[Node]:
    rows = []
    for row, chosen in zip(table.rows, said, strict=True):
        role, side = role_of(split_label(row.label).name)
        if chosen and chosen[0] in SUMMARIES:
            role, side = SUMMARIES[chosen[0]]
        elif chosen == [LIMIT]:
            role = "memo"
            side = None
        elif chosen and chosen[0] in sides and role != "memo":
            is_total = [side for side in SIDES if finders[side].is_total(chosen[0])]
            role, side = ("total", is_total[0]) if is_total else ("line", None)
        rows.append(StatementRow(row.number, row.label, [], role, side))
    _take_headings_for_totals(rows, table)
    mark_memoranda(rows)
    assign_sides(rows, finders)
    nodes = [Node(row, read.role, read.side) for row, read in zip(table.rows, rows, strict=True)]
    for node, chosen in zip(nodes, said, strict=True):
        if node.role == "line" and not node.side and chosen:
            node.side = sides.get(chosen[0])
    _nest(nodes)
    return nodes


def _take_headings_for_totals(rows: list[StatementRow], table: Table) -> None:
    """A row such as "Outflows" is its side's total if it had figures, or if no rows stand under it."""
    for at, row in enumerate(rows):
        if row.role != "heading" or row.number in table.repeated:
            continue
        has_lines = at + 1 < len(rows) and rows[at + 1].role == "line"
        has_a_total = any(other.role == "total" and other.side == row.side for other in rows)
        if (not has_a_total and not has_lines) or (table.rows[at].was_filled and not has_lines):
            row.role = "total"


def _nest(nodes: list[Node]) -> None:
    """A row goes under the one before it if it is set further in, or if its number says so."""
    open_rows: list[tuple[Mark, Node]] = []
    for node in nodes:
        if node.role == "memo":
            continue
        if node.role != "line" or (open_rows and open_rows[0][1].side != node.side):
            open_rows = []
        if node.role != "line":
            continue
        mark, depth = place_of(node.mark, [mark for mark, _ in open_rows])
        if not node.mark:
            depth = sum(above.row.indent < node.row.indent for _, above in open_rows)
        elif mark.style == "1" and open_rows and not open_rows[0][1].mark:
            depth = sum(above.row.indent < node.row.indent and not above.mark for _, above in open_rows)
        del open_rows[depth:]
        if open_rows:
            open_rows[-1][1].adopt(node)
        open_rows.append((mark, node))
