"""Seeded books that give every fact, and what a rulebook's worksheets depend on, both derived from the rulebook."""

from datetime import timedelta
from functools import cache
from random import Random

from almcheck.classify.lines import tested_facts
from almcheck.model.columns import SCHEDULE_COLUMNS
from almcheck.model.formula import names, parsed
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.rulebook.inputs import inputs_by_name
from almcheck.rulebook.provision import BLANK, Bounds, conditions
from almcheck.rulebook.vocabulary import position_columns, settled_by, worksheet_conditions
from almcheck.rulebook.worksheet_references import formulas
from lender import AS_OF, shipped

CRORE, RUPEES_A_DOLLAR = 10**7, 80
DAYS_TO_MATURITY = (3, 20, 75, 200, 340, 500, 1500, 7000)
A_USUAL_RATE = 11


def day(days):
    return (AS_OF + timedelta(days)).isoformat()


def sheets_of(rulebook, prepared_as):
    return [sheet for sheet in rulebook.worksheets if sheet.prepared_as == prepared_as]


def named_in_formulas(sheets):
    """Besides lines."""
    texts = ((sheet, text) for sheet in sheets for part in (*sheet.lines, *sheet.limits) for _, text in formulas(part))
    return {name for sheet, text in texts for name in names(parsed(text)) if name not in sheet.line}


def views_read(sheets):
    return {line.view for sheet in sheets for line in sheet.lines if line.view}


def columns_behind(rulebook, sheets):
    """Those that lines and classes test or add up; and for a line that goes by dates, those of rules and schedules."""
    facts = tested_facts(rulebook, sheets)
    if any(line.is_timed or line.view for sheet in sheets for line in sheet.lines):
        facts |= {name for _, when in conditions(rulebook.rules) for name in when}
        facts |= {"coupon", *(column.name for column in SCHEDULE_COLUMNS)}
    if rulebook.reinvestment and LIQUIDITY in views_read(sheets):
        facts |= {name for _, when in conditions(rulebook.reinvestment) for name in when}
    found = {settled_by(rulebook, fact) for fact in facts}
    return [column.name for column in position_columns(rulebook) if column.name in found and not column.required]


def inputs_behind(rulebook, sheets):
    """By their keys in alm.yaml: those that formulas name, and those of the statement and the shocks behind them."""
    wanted = named_in_formulas(sheets)
    if rulebook.reinvestment and LIQUIDITY in views_read(sheets):
        wanted |= {"ndtl", "slr_pct"}
    if (shocks := rulebook.rate_shocks) and shocks.view in views_read(sheets):
        wanted |= {name for kind in shocks.deposits for name in (kind.core, kind.life)}
        wanted |= {behaviour.rate for behaviour in (shocks.prepayment, shocks.redemption) if behaviour}
    declared = inputs_by_name(rulebook.inputs)
    return sorted({declared[name][0] for name in wanted if name in declared})


def heads_with_a_default(rulebook, sheets, column):
    """Where the rulebook itself says what a blank stands for: in declaring the column, or in a condition."""
    if any(own.id == column and own.default for own in rulebook.columns):
        return set(rulebook.head)
    found = set()
    for when in (*worksheet_conditions(rulebook, sheets), *(when for _, when in conditions(rulebook.reinvestment))):
        if BLANK in _words(when.get(column, ())):
            found.update(_words(when.get("head", rulebook.head)))
    return found


def _words(test):
    return [] if isinstance(test, Bounds) else [test] if isinstance(test, str) else list(test)


@cache
def _tests_of(name, column):
    return [when[column] for _, when in conditions(shipped(name)[1]) if column in when]


def fillings(name, column, row):
    """What a blank cell might have held: each word, and figures on every side of each threshold that is tested."""
    rulebook, tests = shipped(name)[1], _tests_of(name, column.name)
    if column.kind == "choice":
        return [word for word in column.choices if word != BLANK]
    if column.kind == "rating":
        return list(dict.fromkeys([*(_words(test)[0] for test in tests), "B"]))
    if column.kind == "money":
        return [row["amount"], row["amount"] // 3, 0]
    if column.kind == "rate":
        return [rulebook.plausibility.highest_rate, A_USUAL_RATE, rulebook.plausibility.lowest_rate]
    if column.kind == "date":
        # None is a month-end, from which payments would keep to month-ends.
        return [day(days) for days in ((10, 250, 900) if column.ahead else (-4, -250, -900, -2500))]
    if column.kind == "text":
        return ["A", f"only {row['id']}"]
    cuts = sorted({cut for test in tests if isinstance(test, Bounds) for cut in test.bounds})
    return [*cuts, max(cuts, default=0) + 25]


def input_fillings(declared, size):
    if declared.kind == "yes_no":
        return [True, False]
    if declared.kind == "money":
        return [size // 50, size // 2]
    least, most = int(declared.at_least or 0), int(declared.at_most or 100)
    return [least + (most - least) // 5, most]


def _by_dates(rulebook, head):
    return any(rule.slot.schedule and head.id in rulebook.heads_of(rule) for rule in _usual_rules(rulebook))


def _usual_rules(rulebook):
    """Those for rows that are performing, and not held for sale."""
    return [
        rule
        for rule in rulebook.rules
        if "standard" in rule.when.get("asset_class", "standard") and "defeasance_days" not in rule.when
    ]


def seeded_rows(name, seed, columns):
    """A row for each head but the derivatives. Each fills all these columns, but has a rate only if it reprices."""
    rulebook, chance, rows = shipped(name)[1], Random(f"{name} {seed}"), []
    priced = {head for rule in _usual_rules(rulebook) if _reprices(rule) for head in rulebook.heads_of(rule)}
    for head in (head for head in rulebook.heads if head.side != "both"):
        row = {"id": f"R{len(rows)}", "head": head.id, "amount": chance.randint(1, 12) * CRORE}
        if _by_dates(rulebook, head):
            row["maturity_date"] = day(chance.choice(DAYS_TO_MATURITY))
        if head.id in priced:
            row |= {"repayment": chance.choice(["bullet", "emi"]), "frequency": chance.choice([1, 4, 12])}
        if head.id in priced and chance.random() < 0.15:
            row |= {"amount": row["amount"] // RUPEES_A_DOLLAR, "currency": "USD"}
        if rulebook.reinvestment and head.id in _words(rulebook.reinvestment.when["head"]):
            # Only rupees that fall due early can be held back.
            row |= {"amount": 9 * CRORE, "currency": "INR", "maturity_date": day(75)}
        for column in columns:
            if column.kind != "rate" or head.id in priced:
                row[column.name] = chance.choice(fillings(name, column, row))
        rows.append(row)
    return rows


def _reprices(rule):
    return rule.statement == RATE and rule.slot.schedule is not None
