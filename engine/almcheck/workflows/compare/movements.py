"""The figures that moved between two runs: the main measures, then each statement's gaps and lines."""

from collections.abc import Iterator, Mapping
from decimal import Decimal

from almcheck.model.results import Results
from almcheck.model.results.statements import ALL, Statement
from almcheck.model.results.worksheets import Worksheet
from almcheck.report.figures import Unit
from almcheck.report.format_1 import worksheets_of
from almcheck.report.plain_text import figure, paragraph, table
from almcheck.report.sections.worksheets import KINDS, figure_cell

# Rupees are Decimal; a float is a duration or a per cent.
Figures = Mapping[str, Decimal | float | None]
Sheets = Mapping[str, Worksheet]
_TITLES = (">Old", ">New", ">Change")
_LONGEST_LABEL = 44


def movements(old: Results, new: Results, unit: Unit) -> Iterator[tuple[str, list[str]]]:
    """Each table under its title. A table in which nothing moved is empty."""
    yield f"Main figures ({unit.name})", table(["Figure", *_TITLES], _moved(_main(old), _main(new), unit))
    yield from _worksheets(worksheets_of(old), worksheets_of(new), unit)
    before, after = _statements(old), _statements(new)
    for title in after | before:
        if title not in before or title not in after:
            yield title, paragraph(f"Only the {'new' if title in after else 'old'} run has it.")
            continue
        was, now = before[title], after[title]
        gaps = [{bucket.label: one.gap[bucket.id] for bucket in one.buckets} for one in (was, now)]
        yield f"{title}: gaps ({unit.name})", table(["Bucket", *_TITLES], _moved(gaps[0], gaps[1], unit))
        yield (
            f"{title}: lines ({unit.name})",
            table(["Line", *_TITLES, "Moved most in", ">By"], list(_lines(was, now, unit))),
        )


def _worksheets(old: Sheets, new: Sheets, unit: Unit) -> Iterator[tuple[str, list[str]]]:
    for name, sheet in {**new, **old}.items():
        if name not in old or name not in new:
            yield sheet.title, paragraph(f"Only the {'new' if name in new else 'old'} run has it.")
            continue
        before, after = ({line.id: line for line in one[name].lines if not line.working} for one in (old, new))
        rows = []
        for key, line in (after | before).items():
            pair = [before.get(key), after.get(key)]
            if len({one and (one.value, one.low, one.high) for one in pair}) > 1:
                was, now = (one.value if one else None for one in pair)
                cells = _change(was, now, unit)
                for at, one in enumerate(pair):
                    if one and one.value is None:
                        cells[at] = str(figure_cell(one, KINDS[one.kind], unit).value)
                rows.append([line.label[:_LONGEST_LABEL] + (", %" if line.kind == "per_cent" else ""), *cells])
        yield f"{sheet.title} ({unit.name})", table(["Line", *_TITLES], rows)


def _main(results: Results) -> Figures:
    found: dict[str, Decimal | float | None] = {
        "Net worth": results.net_worth,
        "Net interest income": results.net_interest_income,
    }
    if sheet := results.balance_sheet:
        found |= {"Assets": sheet.assets, "Liabilities and equity": sheet.liabilities}
    found |= {f"Change in earnings at +{shock} bp": one for shock, one in (results.earnings_at_risk or {}).items()}
    if gap := results.duration_gap:
        found |= {
            "Duration of assets, years": gap.mda,
            "Duration of liabilities, years": gap.mdl,
            "Duration gap, years": gap.mdg,
        }
        found |= {f"Change in equity at +{shock} bp, %": one for shock, one in gap.equity_change_pct.items()}
    if capital := results.capital:
        found |= {f"Risk-weighted assets: {one.label}": one.rwa for one in capital.classes}
        found |= {
            "Risk-weighted assets for credit risk": capital.credit_rwa,
            "Charge for market risk": capital.market_charge,
        }
        found |= {"Total charge": capital.total_charge, "Capital funds": capital.funds.total if capital.funds else None}
    return found


def _statements(results: Results) -> dict[str, Statement]:
    """A statement for the only currency would repeat the one for all."""
    rates, liquidity = results.statements.rate_sensitivity, results.statements.structural_liquidity
    found: dict[str, Statement] = {"Structural liquidity": liquidity} if liquidity else {}
    for name, one in sorted(rates.items(), key=lambda entry: entry[0] != ALL):
        if name == ALL or len(rates) > 2:
            found["Rate sensitivity" + ("" if name == ALL else f", {name}")] = one
    return found


def _moved(before: Figures, after: Figures, unit: Unit) -> list[list[str]]:
    names = [name for name in {**after, **before} if before.get(name) != after.get(name)]
    return [[name, *_change(before.get(name), after.get(name), unit)] for name in names]


def _change(old: Decimal | float | None, new: Decimal | float | None, unit: Unit) -> list[str]:
    was, now = (
        one / unit.rupees if isinstance(one, Decimal) else None if one is None else Decimal(one) for one in (old, new)
    )
    return [
        figure(was) or "none",
        figure(now) or "none",
        "" if was is None or now is None else figure(now - was, signed=True),
    ]


def _lines(old: Statement, new: Statement, unit: Unit) -> Iterator[list[str]]:
    """A line whose total stands still is shown too if its buckets moved. Filed lines are known by their names."""
    before, after = (
        {(line.side, line.id if one.origin == "positions" else line.label): line for line in one.lines if not line.sums}
        for one in (old, new)
    )
    labels = {bucket.id: bucket.label for bucket in new.buckets}
    alike = list(labels) == [bucket.id for bucket in old.buckets]
    lines, nil, side = after | before, Decimal(0), ""
    for key in sorted(lines, key=lambda key: key[0] in ("assets", "inflows")):
        was, now = (one[key].amounts if key in one else {} for one in (before, after))
        shifts = {bucket: now.get(bucket, nil) - was.get(bucket, nil) for bucket in labels if alike}
        totals = [sum(amounts.values(), nil) for amounts in (was, now)]
        if totals[0] == totals[1] and not any(shifts.values()):
            continue
        if side != key[0]:
            side = key[0]
            yield [side.capitalize(), "", "", "", "", ""]
        most = max(shifts, key=lambda bucket: abs(shifts[bucket]), default=None)
        where = [labels[most], figure(shifts[most] / unit.rupees, signed=True)] if most else ["", ""]
        yield [
            f"  {_label(new if key in after else old, key[0], (after.get(key) or lines[key]).id)}",
            *_change(totals[0], totals[1], unit),
            *where,
        ]


def _label(statement: Statement, side: str, line_id: str) -> str:
    """A short name such as "Others" is given with the line that it is part of."""
    lines = [line for line in statement.lines if line.side == side]
    label = next(line.label for line in lines if line.id == line_id)
    above = next((line.label for line in lines if line_id in line.sums and not line.is_total), None)
    label = f"{above}: {label}" if above and len(above + label) < _LONGEST_LABEL else label
    return label if len(label) <= _LONGEST_LABEL + 1 else label[: _LONGEST_LABEL - 2] + "..."
