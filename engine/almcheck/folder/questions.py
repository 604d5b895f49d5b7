"""What a rulebook asks of the company and of its Board, as a form with each paragraph beside it."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress

from pydantic import BaseModel

from almcheck.folder.columns import in_words
from almcheck.folder.forms import KEPT, YES_NO, Field, Group, Kind, changes, save_checked, study_and_approval
from almcheck.folder.heads import coded_tables
from almcheck.folder.prepayment import prepayment_groups, without_cleared_rates
from almcheck.folder.project import Folder
from almcheck.intake.settings import Company, Settings
from almcheck.model.formula import names, parsed
from almcheck.model.refusal import Refusal
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.model.wording import listed
from almcheck.model.yamlfile import Loc
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.rulebook.inputs import BUILT_IN, inputs_by_name
from almcheck.rulebook.limits import BoardLimit
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.provision import Provision
from almcheck.rulebook.returns import Applicable
from almcheck.rulebook.worksheet_references import formulas
from almcheck.rulebook.worksheets import LCR

_LABELS = {
    "crar": "Capital ratio (CRAR)",
    "slr_pct": "SLR",
    "tier1_capital": "Tier 1 capital",
    "tier2_capital": "Tier 2 capital",
    "risk_weighted_assets": "Risk-weighted assets",
    "lcr": "Liquidity coverage",
    "equity_fall": "Fall in equity",
}
_SCOPE = {"assets_from_crore": "total_assets", "public_deposits_from_crore": "public_deposits"}
_SCOPE |= {name: name for name in ("deposit_taking", "core_investment_company")}
_BASES = {"total_assets": "Total assets", "earning_assets": "Earning assets", "net_worth": "Net worth"}
_APPROVAL: dict[str, tuple[str, Kind]] = {
    "by": ("By", "text"),
    "date": ("On", "date"),
    "reference": ("Reference", "text"),
}
# The keys of a policy, under the one by which a rulebook's requirement asks for them.
_RECORDS: dict[str, dict[str, tuple[str, Kind]]] = {
    "approved": _APPROVAL,
    "reviewed": _APPROVAL,
    "assumptions.approved": _APPROVAL,
    "alco": {"chair": ("The chair's office", "text")},
    "validation": {"by": ("By", "text"), "date": ("On", "date"), "independent": ("Independent", "choice")},
    "assumptions": {"reviewed": ("Reviewed on", "date"), "variance_analysis": ("Variance analysed on", "date")},
    "trading_book": {
        "kept": ("A trading book is kept", "choice"),
        "composition": ("What it may hold", "text"),
        "max_amount": ("Largest size", "money"),
        "max_maturity": ("Longest maturity", "text"),
        "holding_days": ("Longest holding, in days", "number"),
        "cut_loss_pct": ("Cut-loss limit", "per_cent"),
        "defeasance_days.all": ("Days needed to sell", "number"),
        "approved.by": ("Approved by", "text"),
        "approved.date": ("Approved on", "date"),
    },
}


def form_of(folder: Folder) -> dict[str, list[Group]]:
    """By the title of each part."""
    if not (rulebook := folder.rulebook.asset_liability):
        return {}
    heads = _heads_held(folder)
    parts = {
        "The company's figures": [Group("", list(_figures(folder, rulebook))), *_market(folder, rulebook)],
        "The Board's limits": [*(_limit(rulebook, one) for one in rulebook.board_limits), _others(folder, rulebook)],
        "Approvals and reviews": list(_records(rulebook)),
        "The lender's own assumptions": [
            *_assumptions(folder, rulebook, heads),
            *prepayment_groups(folder, rulebook),
            *_income(folder, rulebook, heads),
        ],
    }
    return {title: kept for title, groups in parts.items() if (kept := [one for one in groups if one.fields])}


def returns_of(folder: Folder) -> dict[str, list[str]]:
    """The titles of what each name under `prepare` adds."""
    found: dict[str, list[str]] = {}
    rulebook = folder.rulebook
    for sheet in (one for one in rulebook.worksheets if one.prepared_as):
        found.setdefault(sheet.prepared_as or "", []).append(sheet.title)
    if (alm := rulebook.asset_liability) and (layout := alm.return_workbook):
        found.setdefault(layout.prepared_as, []).append(listed(one.title for one in alm.return_sheets))
    return found


def save_form(folder: Folder, typed: Mapping[str, str], prepare: Collection[str]) -> None:
    alm, policy = folder.alm, folder.policy
    for one, value in changes(folder, (f for part in form_of(folder).values() for g in part for f in g.fields), typed):
        if one.loc[0] == KEPT[0] and isinstance(short := policy.at(KEPT[:1]), str | bool):
            policy = policy.put(KEPT, "no" if short == "none" else short)
        alm, policy = (alm, policy.put(one.loc, value)) if one.in_policy else (alm.put(one.loc, value), policy)
    if set(prepare) != set(folder.settings.prepare):
        alm = alm.put(("prepare",), [name for name in returns_of(folder) if name in prepare] or None)
    save_checked(folder, alm, without_cleared_rates(folder.policy, policy))


def _heads_held(folder: Folder) -> set[str]:
    with suppress(Refusal):
        return {one.words.get("head", "") for table in coded_tables(folder) for one in table.codes}
    return set()


def _uses(rulebook: Rulebook) -> Iterator[tuple[str, Provision]]:
    """Each key of alm.yaml that a provision turns on."""
    known = inputs_by_name(rulebook.inputs)
    for sheet in rulebook.worksheets:
        for part in (*sheet.lines, *sheet.limits):
            named = (name for _, formula in formulas(part) for name in names(parsed(formula)))
            own = getattr(part, "id", None)
            yield from (
                (known[one][0], sheet.citing(part))
                for one in named
                if one in known and (one == own or one not in sheet.line)
            )
    limits = (sheet.citing(one) for sheet in rulebook.worksheets for one in sheet.limits)
    for one in (rulebook.scope, *rulebook.worksheets, *limits, *rulebook.reserved_heads, *rulebook.returns):
        kinds = one.applies_to if isinstance(one, Applicable) else []
        tested = (_SCOPE[name] for kind in kinds for name in sorted(kind.model_fields_set & _SCOPE.keys()))
        yield from ((f"company.{name}", one) for name in tested if one)
    others: list[tuple[str, Provision | None]] = [
        ("net_worth", rulebook.duration or next((one for one in rulebook.board_limits if one.id == "rate_gap"), None)),
        ("net_interest_income", rulebook.earnings),
        ("company.ndtl", rulebook.reinvestment),
        ("company.slr_pct", rulebook.reinvestment),
        ("company.public_deposits", rulebook.statutory_rate),
        ("company.statutory_holding", rulebook.statutory_rate),
        *(("company.previous_net_worth", one) for one in rulebook.holding_limits),
        *(("company.crar", one) for one in rulebook.holding_limits if one.higher),
    ]
    yield from ((key, one) for key, one in others if one)


def _figures(folder: Folder, rulebook: Rulebook) -> Iterator[Field]:
    cited: dict[str, list[str]] = {}
    for key, provision in _uses(rulebook):
        cited.setdefault(key, []).append(rulebook.citation(provision))
    inputs = BUILT_IN | {f"company.{one.id}": one for one in rulebook.inputs}
    for key, citations in cited.items():
        name, model = key.rpartition(".")[2], Company if "." in key else Settings
        kind, says = inputs[key].kind if key in inputs else "yes_no", inputs[key].says if key in inputs else ""
        kinds: dict[str, Kind] = {"money": "money", "per_cent": "per_cent", "yes_no": "choice"}
        yield Field(
            tuple(key.split(".")),
            _label(name),
            kinds.get(kind, "number"),
            YES_NO if kind == "yes_no" else {},
            says or _described(model, name),
            "; ".join(list(dict.fromkeys(citations))[:2]),
        )


def _described(model: type[BaseModel], name: str) -> str:
    return (name in model.model_fields and model.model_fields[name].description) or ""


def _label(name: str) -> str:
    return _LABELS.get(name) or in_words(name)


def _market(folder: Folder, rulebook: Rulebook) -> Iterator[Group]:
    currencies = [*(folder.alm.at(("fx",)) or ())]
    with suppress(Refusal):
        faults = (fault for one in coded_tables(folder) for fault in one.table.contents().faults)
        currencies += [one.value.upper() for one in faults if one.value and "exchange rate" in one.problem]
    rates = [Field(("fx", name), name, "number") for name in dict.fromkeys(currencies)]
    yield Group("Rupees for one unit of each currency", rates, across=True)
    if rule := rulebook.duration:
        fields = [Field(("ratings", "own"), "The lender's own"), Field(("ratings", "advances"), "Of its advances")]
        yield Group("Ratings that choose a spread", fields, citation=rulebook.citation(rule), across=True, rare=True)


def _own(loc: Loc, label: str, kind: Kind = "per_cent", choices: Mapping[str, str] | None = None) -> Field:
    return Field(loc, label, kind, choices or (YES_NO if kind == "choice" else {}), in_policy=True)


def _limit(rulebook: Rulebook, limit: BoardLimit) -> Group:
    loc, fields = ("limits", limit.id), list[Field]()
    if limit.id in ("equity_fall", "earnings_at_risk"):
        fields = [_own((*loc, "shock_bp"), "Shock, in basis points", "number"), _own((*loc, "max_pct"), "At most")]
    elif limit.id == "lcr":
        fields = [_own((*loc, "min_pct"), "At least")]
    elif limit.id == "stock_ratios":
        fields = [_own((*loc, one.id), one.label) for one in rulebook.stock_ratios]
    elif limit.id == "rate_gap":
        fields = [_own((*loc, "base"), "As a per cent of", "choice", _BASES)]
        fields += [_own((*loc, "max_pct", one.id), one.label) for one in rulebook.form[RATE].buckets]
    elif limit.id in ("mismatch", "cumulative_mismatch") and LIQUIDITY in rulebook.form:
        fields = [_own((*loc, one.id), one.label) for one in rulebook.form[LIQUIDITY].buckets]
    return Group(_label(limit.id), fields, limit.says, rulebook.citation(limit), across=True, rare=not limit.required)


def _others(folder: Folder, rulebook: Rulebook) -> Group:
    """Those that a Board may set though no paragraph asks it to."""
    sheets, fields = {one.id: one for one in rulebook.worksheets}, list[Field]()
    if LCR in sheets and all(one.id != LCR for one in rulebook.board_limits):
        fields.append(_own(("limits", LCR, "min_pct"), f"{_label(LCR)}: At least"))
    given = folder.policy.at(("limits", "lines"))
    for name, bounds in given.items() if isinstance(given, dict) else ():
        sheet, _, line = str(name).partition(".")
        label = sheets[sheet].line[line].label if sheet in sheets and line in sheets[sheet].line else name
        for bound in bounds if isinstance(bounds, dict) else ():
            fields.append(_own(("limits", "lines", name, bound), f"{label}: {in_words(bound)}", "number"))
    return Group("Other limits", fields, across=True, rare=True)


def _records(rulebook: Rulebook) -> Iterator[Group]:
    """A key that two requirements ask for stands under the first."""
    asked: set[str] = set()
    for one in rulebook.governance:
        keys = [key for test in one.tests for key in (test.key, test.or_key) if key] if one.of == "policy" else []
        records = [key.rpartition(".")[0] for key in keys] + ["trading_book"] * (one.of == "trading_book")
        fields = [
            _own((*record.split("."), *key.split(".")), label, kind)
            for record in dict.fromkeys(records)
            if record not in asked
            for key, (label, kind) in _RECORDS.get(record, {}).items()
        ]
        asked.update(records)
        yield Group(one.title, fields, one.says, rulebook.citation(one), across=True)


def _income(folder: Folder, rulebook: Rulebook, held: set[str]) -> Iterator[Group]:
    if not (method := rulebook.income_simulation):
        return
    usual = "Not simulated" if folder.settings.income_simulation is None else "1"
    fields = [Field(("income_simulation", "years"), "Years ahead", "choice", {one: one for one in "123"}, blank=usual)]
    for head in (one for one in rulebook.heads if one.id in held and one.side != "both"):
        loc = ("pass_through", head.id)
        ways = [(way,) for way in ("rise", "fall")] if isinstance(folder.policy.at(loc), dict) else [()]
        fields += [_own((*loc, *way), ": ".join([head.label, *map(in_words, way)])) for way in ways]
    says = "For a rate that the lender sets, give the share of a move in market rates that it passes on."
    yield Group("Income simulation", fields, says, rulebook.citation(method), across=True, rare=True)


def _assumptions(folder: Folder, rulebook: Rulebook, held: set[str]) -> Iterator[Group]:
    heads = [one for one in rulebook.heads if one.id in held or folder.policy.at(("behaviour", one.id))]
    lags = [_own(("repricing_lag", one.id), one.label, "text") for one in heads if one.side != "both"]
    says = "For floating rows that have no reset date, such as 3m or 1y."
    yield Group("Time until a rate is next reset", lags, says, across=True, rare=True)
    for head in heads:
        loc, fields = ("behaviour", head.id), list[Field]()
        rules = [one for one in rulebook.rules if one.policy_may and head.id in rulebook.heads_of(one)]
        forms = [
            rulebook.form[name]
            for name in dict.fromkeys(one.statement for one in rules if one.slot.bucket != NON_SENSITIVE)
        ]
        if shared := not folder.policy.at((*loc, "splits")) and folder.policy.at((*loc, "split")):
            forms = [one for one in forms if set(map(str, shared)) <= {b.id for b in one.buckets}][:1] or forms[:1]
        for form in forms:
            place = (*loc, "split") if shared else (*loc, "splits", form.id)
            fields += [
                _own((*place, one.id), f"{in_words(form.id)}: {one.label}" if forms[1:] else one.label)
                for one in form.buckets
            ]
        fields += study_and_approval(loc)
        if forms:
            says = "Shares by bucket that replace the rulebook's slotting. They must add up to 100."
            yield Group(f"Behaviour: {head.label}", fields, says, rulebook.citation(rules[0]), across=True, rare=True)
