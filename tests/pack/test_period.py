"""One pack for several dates."""

import csv
import html
import io
import json
import re
from pathlib import Path

import openpyxl
import pytest
from typer.testing import CliRunner

import almcheck
from almcheck.audit.sampling.marks import TICKS
from almcheck.cli.main import app
from almcheck.model.notation.lenders import is_same_lender
from almcheck.model.refusal import Refusal
from almcheck.pack.account import account
from almcheck.pack.copies import pseudonyms
from almcheck.pack.period.build import BookToPack, pack_period
from almcheck.pack.reasons import Reasons
from almcheck.pack.verify import verify
from pack.packs import KEY, edited, members, rehashed, write_book, zipped

JULY, AUGUST, SEPTEMBER = "2026-07-31", "2026-08-31", "2026-09-30"
FORTNIGHT = "Mismatch in the bucket “1-14 days”"
# In the first 14 days 1,000 goes out, and the cash comes in. 15% short is allowed.
POSITIONS = """\
id,head,amount,maturity_date,coupon
CP-77001,commercial_paper,1000,{due},0
CASH,cash,{cash},,
HL-1,term_loans,{loan},2031-09-30,9.5
EQ,equity_capital,4800,,
"""
# It shows the paper a bucket late.
RETURN = """\
Particulars,1 to 14 days,Over 14 days to 1 month,Over 1 to 2 months,Over 2 to 3 months,Over 3 to 6 months,\
Over 6 months to 1 year,Over 1 to 3 years,Over 3 to 5 years,Over 5 to 7 years,Over 7 to 10 years,Over 10 years
Total outflows,500,500,0,0,0,0,0,0,0,0,4800
Total inflows,800,0,0,0,0,0,0,5000,0,0,0
"""
NOTES = """\
observations:
  - {id: minutes, title: "=ALCO <b>missed</b> CP-77001", rating: low, response: It will meet., owner: Secretary}
  - {id: keys, title: The keys were shared, rating: low}
"""


def book(folder, day, cash, name="Griha Finance Limited", more="", files=None):
    year, month, _ = map(int, day.split("-"))
    settings = f"name: {name}\nrulebook: nhb-alm-2010\nas_of: {day}\npositions: [positions.csv]\n{more}"
    positions = POSITIONS.format(due=f"{year}-{month + 1:02}-10", cash=cash, loan=5800 - cash)
    return write_book(folder / day, {"alm.yaml": settings, "positions.csv": positions} | (files or {}))


def three_books(folder):
    """July has a Board limit and the auditor's notes, August is in breach, and September's return hides a breach."""
    policy = {"policy.yaml": "limits: {mismatch: {1m: 50}}\n", "audit/observations.yaml": NOTES}
    responses = {"responses.yaml": "findings: {mismatch.14d: {response: We repay CP-77001., due: 2026-11-30}}\n"}
    closing = {"audit/observations.yaml": "observations: [{id: keys, closed: The locks were changed.}]\n"}
    filed = "filed: {structural_liquidity: return.csv}\nresponses: responses.yaml\n"
    return [
        book(folder, SEPTEMBER, 800, more=filed, files=responses | {"return.csv": RETURN}),
        book(folder, JULY, 900, "GRIHA FINANCE LTD.", "policy: policy.yaml\n", policy),
        book(folder, AUGUST, 700, files=closing),
    ]


pytestmark = pytest.mark.usefixtures("module_without_pango")


@pytest.fixture(scope="module")
def quarter(tmp_path_factory, module_without_pango):
    folder = tmp_path_factory.mktemp("quarter")
    answer = CliRunner().invoke(app, ["pack", *map(str, three_books(folder)), "--out", str(folder / "quarter.zip")])
    assert answer.exit_code == 0, answer.output
    return folder / "quarter.zip"


@pytest.fixture(scope="module")
def files(quarter):
    return members(quarter)


def words_of(page):
    return " ".join(html.unescape(re.sub(r"<style.*?</style>|<[^>]+>", " ", page.decode(), flags=re.S)).split())


def test_the_cover_follows_each_limit_as_filed_and_as_recomputed(files):
    cover = words_of(files["index.html"])
    assert "A limit was in breach on 2 of 3 dates" in cover
    assert "The return filed for 30 September 2026 shows it as met." in cover
    assert (
        "at least −15.00% Recomputed −10.00% Met −30.00% Breach −20.00% Breach "
        "As filed No return given No return given 60.00% Met"
    ) in cover
    assert re.search(r"Board limit on the mismatch.*? Not tested Not tested", cover)
    links = set(re.findall(r'href="([^"#]+)"', files["index.html"].decode()))
    assert {f"{AUGUST}/report.html", f"{JULY}/trail/index.xlsx", "limits.xlsx"} <= links <= files.keys()


def test_the_workbook_has_the_same_table_in_numbers(files):
    workbook = openpyxl.load_workbook(io.BytesIO(files["limits.xlsx"]))
    assert [row[2:9] for row in workbook["Limits"].values if row[0] == FORTNIGHT] == [
        ("Recomputed", -10, "Met", -30, "Breach", -20, "Breach"),
        ("As filed", None, "No return given", None, "No return given", 60, "Met"),
    ]
    (own,) = (row for row in workbook["Observations"].iter_rows() if "ALCO" in str(row[0].value))
    assert (own[0].value, own[0].data_type) == ("=ALCO <b>missed</b> CP-77001", "s")


def test_observations_are_carried_from_date_to_date(files):
    still_open, _, closed = words_of(files["index.html"]).partition("Observations closed in this period")
    assert re.search(r"First raised for 31 August 2026 .*? We repay CP-77001. Due by 30 November 2026", still_open)
    assert re.search(r"<b>missed</b> CP-77001 Rating: Low First raised for 31 July 2026 .*? It will meet", still_open)
    assert "The keys were shared" not in still_open
    assert re.search(r"keys were shared Rating: Low .*? Closed on 31 August 2026. .*? The locks were changed", closed)


def test_a_later_date_takes_nothing_from_what_was_found(tmp_path):
    """July's return hides a breach, which August cures. No later date has a return."""
    notes = """observations:
      - {id: mismatch.14d, rating: high, cause: Paper was unfunded., response: It is repaid., due: 2026-08-05}
      - {id: minutes, title: No ALCO, rating: high, condition: None was held., response: It will., due: 2026-09-29}
      - {id: keys, title: Keys, rating: low, response: Soon., due: 2026-09-30}
    """
    given = {"return.csv": RETURN, "audit/observations.yaml": notes}
    july = book(tmp_path, JULY, 800, more="filed: {structural_liquidity: return.csv}\n", files=given)
    books = [july, book(tmp_path, AUGUST, 1000), book(tmp_path, SEPTEMBER, 1000)]
    pack_period([BookToPack(path) for path in books], tmp_path / "pack.zip")
    files = members(tmp_path / "pack.zip")
    still_open, _, closed = words_of(files["index.html"]).partition("Observations closed in this period")
    assert re.search(
        r"\(1\) The filed liquidity statement does not agree with the books Rating: High \(proposed\) .*?para.*?"
        r"Found for 31 July 2026: .*? Effect: Rs .*? Open on 30 September 2026. Not all of its tests .*?"
        r"\(2\) No ALCO Rating: High .*? None was held. It will. Due by 29 September 2026. Overdue.",
        still_open,
    )
    assert re.search(
        r"breach.*? Rating: High First .*? Found for 31 July 2026: .*? Cause: Paper was unfunded. Effect: Rs 50\b"
        r".*? It is repaid. Due by 5 August 2026. Closed on 31 August 2026. Its tests pass",
        closed,
    )
    sheet = str(list(openpyxl.load_workbook(io.BytesIO(files["limits.xlsx"]))["Observations"].values))
    assert (still_open.count("Overdue"), sheet.count("Overdue"), sheet.count("Paper was unfunded")) == (1, 1, 1)
    assert not re.search("ticked|Say so", still_open)


def test_the_cover_does_not_flatter_the_later_date(tmp_path):
    """July's return has no early outflows. August's has the paper on the wrong line, and its Board limit is looser."""
    more = "policy: policy.yaml\nfiled: {structural_liquidity: return.csv}\n"
    notes = "observations: [{id: minutes, title: No ALCO, condition: None was held., written_for: 2026-07-31}]"

    def files_with(limit, filed):
        policy = f"limits: {{cumulative_mismatch: {{1y: {limit}}}}}\n"
        return {"policy.yaml": policy, "return.csv": filed, "audit/observations.yaml": notes}

    lines = "Capital,1000,0,0,0,0,0,0,0,0,0,4800\nTotal outflows,1000,0,"
    wrong_line = RETURN.replace("Total outflows,500,500,", lines)
    july = book(tmp_path, JULY, 800, more=more, files=files_with(15, RETURN.replace("500,500", "0,1000")))
    august = book(tmp_path, AUGUST, 800, more=more, files=files_with(60, wrong_line))
    positions = august.with_name("positions.csv")
    positions.write_text(positions.read_text().replace("2031-09-30,9.5", "2030-09-30,0"))
    pack_period([BookToPack(july), BookToPack(august)], tmp_path / "pack.zip")
    cover = words_of(members(tmp_path / "pack.zip")["index.html"])
    assert "Found for 31 July 2026: None was held." in cover
    assert "The totals agree, but not every line" in cover
    assert "Agrees with the accounts" not in cover
    headline = cover.partition("The dates")[0]
    assert "The return filed for 31 July 2026 shows no breach of it." in headline
    assert "loosened from at least \u221215.00% to at least \u221260.00% for 31 August 2026. It is met only" in headline
    assert verify(tmp_path / "pack.zip").exit_code == 0


def test_no_field_of_the_auditors_keeps_an_account_and_an_id_is_followed_up_under_its_pseudonym(tmp_path):
    own = "{id: asha-traders, title: No deed, paragraph: 12A of cp 77001, response: Soon., owner: Desk of CP/77001}"
    answers = "findings: {asha-traders: {response: CP 77 001 is sold., owner: CP77001}}"
    given = {"audit/observations.yaml": f"observations: [{own}]", "responses.yaml": answers}
    closing = {"audit/observations.yaml": "observations: [{id: asha-traders, closed: It was found.}]"}
    july = book(tmp_path, JULY, 900, more="responses: responses.yaml\n", files=given)
    books = [BookToPack(july), BookToPack(book(tmp_path, AUGUST, 900, files=closing))]
    pack_period(books, tmp_path / "pack.zip", key=KEY)
    files = members(tmp_path / "pack.zip")
    texts = {name: content for name, content in files.items() if not name.endswith(".xlsx") and "rulebooks" not in name}
    assert [name for name, text in texts.items() if re.search(rb"(?i)asha|cp.?77.?001", text)] == []
    assert re.search(r"No deed .*? 12A of P-.*? is sold.*? It was found", words_of(files["index.html"]))


@pytest.mark.parametrize("separator", ["-", " ", "/", " - ", "\u2013", "\u00a0"])
def test_a_number_is_hidden_however_it_is_spaced(separator):
    parts = ["0009", "1734", "5600", "1230", "0129"]
    kept = "Rs 1,25,00,000.50 was due on 2026-09-30, 30/09/2026 or in 2025-2026, for 1-14 days."
    texts = {"held": separator.join(parts), "closed": f"LN{separator.join(reversed(parts))}.", "kept": kept}
    reasons = Reasons(texts)
    reasons.note_names(["".join(parts)])
    hidden = reasons.hidden(KEY)
    assert (hidden["held"], hidden["kept"]) == (pseudonyms(KEY, ["".join(parts)])[0], kept)
    assert re.fullmatch(r"P-\w{20}\.", hidden["closed"])


def test_it_verifies(quarter):
    found = verify(quarter)
    assert (found.exit_code, list(found.dates)) == (0, [JULY, AUGUST, SEPTEMBER])
    assert account(found)[-1].startswith("Verified: on all 3 dates")


def without(files, day):
    return {name: content for name, content in files.items() if not name.startswith(day)}


def test_a_date_that_is_dropped_from_every_list_but_the_cover_is_named(files, verified):
    particulars = json.loads(files["pack.json"]) | {"dates": [JULY, SEPTEMBER]}
    found = verified(rehashed(without(files, AUGUST) | {"pack.json": json.dumps(particulars).encode()}))
    assert found.differences == [f"{AUGUST}: this date is listed in index.html, but is not in the pack"]
    assert found.exit_code == 1


def test_a_changed_a_swapped_and_an_added_date_are_named(files, verified):
    july = {name.removeprefix(JULY): content for name, content in files.items() if name.startswith(JULY)}
    swapped = without(files, AUGUST) | {AUGUST + name: content for name, content in july.items()}
    changed = edited(without(swapped, JULY), f"{SEPTEMBER}/inputs/positions.csv", "cash,800", "cash,900")
    said = account(verified(rehashed(changed | {"2026-06-30/report.html": b""})))
    assert {
        f"  {AUGUST}: this folder holds the pack of 31 July 2026",
        f"  {AUGUST}: this is not the pack of that date that index.html lists",
        f"  {JULY}: this date is listed in pack.json, but is not in the pack",
        "  2026-06-30: this date is in the pack, but is not listed in pack.json",
    } <= set(said)
    assert said[-1] == f"NOT VERIFIED: the pack differs for 2026-06-30 and {SEPTEMBER}, as listed above."


def test_a_doctored_cover_and_workbook_are_named(files, verified):
    inner = edited(members(io.BytesIO(files["limits.xlsx"])), "xl/worksheets/sheet2.xml", "<v>-30</v>", "<v>-3</v>")
    doctored = edited(files, "index.html", "<b>Breach</b>", "<b>Met</b>")
    found = verified(rehashed(doctored | {"limits.xlsx": zipped(io.BytesIO(), inner).getvalue()}))
    cover, workbook = found.differences
    assert cover == "index.html: it has “Met” where the results give “Breach”"
    assert re.fullmatch(r"limits.xlsx: Limits!F\d+ is “-3” where the results give “-30”", workbook)
    assert found.exit_code == 1


def test_pseudonyms_are_the_same_on_every_date_and_hindi_verifies(tmp_path):
    books = [BookToPack(path) for path in three_books(tmp_path)[:2]]
    pack_period(books, tmp_path / "pack.zip", key=KEY, lang="hi")
    files = members(tmp_path / "pack.zip")
    workbooks = [members(io.BytesIO(content)) for name, content in files.items() if name.endswith(".xlsx")]
    assert not any(b"CP-77001" in content for group in (files, *workbooks) for content in group.values())
    pseudonym = re.search(r"We repay (P-\w+)", files["index.html"].decode())[1].encode()
    assert all(pseudonym in files[f"{day}/trail.csv"] for day in (JULY, SEPTEMBER))
    assert "30 सितंबर 2026" in words_of(files["index.html"])
    assert verify(tmp_path / "pack.zip").exit_code == 0


def test_an_exception_in_vouching_is_on_the_cover_without_its_account(tmp_path):
    july = book(tmp_path, JULY, 900, more="vouching: [sample.csv]\n")
    sheet = july.with_name("sample.csv")
    assert (
        CliRunner().invoke(app, ["sample", str(july), "--size", "4", "--seed", "1", "--out", str(sheet)]).exit_code == 0
    )
    rows = list(csv.DictReader(io.StringIO(sheet.read_text("utf-8-sig"))))
    (paper,) = (row for row in rows if row["id"] == "CP-77001")
    paper[TICKS[0].heading] = "N"
    with sheet.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([list(paper), *(row.values() for row in rows)])
    pack_period([BookToPack(july), BookToPack(book(tmp_path, AUGUST, 900))], tmp_path / "pack.zip", key=KEY)
    files = members(tmp_path / "pack.zip")
    assert "The books differ from the documents" in words_of(files["index.html"])
    assert [name for name, content in files.items() if b"CP-77001" in content] == []
    assert verify(tmp_path / "pack.zip").exit_code == 0


def test_a_return_alone_and_another_rulebook_never_look_recomputed(tmp_path):
    alone = f"name: Griha Finance\nrulebook: nhb-alm-2010\nas_of: {JULY}\nfiled: {{structural_liquidity: return.csv}}\n"
    july = write_book(tmp_path / JULY, {"alm.yaml": alone, "return.csv": RETURN})
    august = book(tmp_path, AUGUST, 1000)
    august.write_text(august.read_text().replace("nhb-alm-2010", "rbi-nbfc-alm-2025"))
    pack_period([BookToPack(july), BookToPack(august)], tmp_path / "pack.zip")
    cover = words_of(members(tmp_path / "pack.zip")["index.html"])
    assert "Recomputed No accounts given Not tested As filed 60.00% Met No return given" in cover
    assert "in breach as filed on 31 July 2026" in cover


@pytest.mark.parametrize(
    ("day", "name", "cash", "said"),
    [
        (AUGUST, "Griha Bank Limited", "cash,900", "this is another lender than Griha Bank Limited"),
        (JULY, "Griha Finance", "cash,900", "is of this date too"),
        (AUGUST, "Griha Finance", "cash,lots", "of 31 August 2026"),
    ],
)
def test_books_that_cannot_be_packed_together_leave_the_earlier_pack(tmp_path, day, name, cash, said):
    other = book(tmp_path / "other", day, 900, name)
    positions = other.with_name("positions.csv")
    positions.write_text(positions.read_text().replace("cash,900", cash))
    out = tmp_path / "out" / "pack.zip"
    out.parent.mkdir()
    out.write_bytes(b"earlier")
    answer = CliRunner().invoke(app, ["pack", str(book(tmp_path, JULY, 900)), str(other), "--out", str(out)])
    assert isinstance(answer.exception, Refusal)
    assert said in " ".join([str(answer.exception), *answer.exception.__notes__])
    assert [path.read_bytes() for path in out.parent.iterdir()] == [b"earlier"]


def test_one_lender_however_its_name_is_written():
    assert is_same_lender("The A.B. & C Finance Co. (P) Ltd.", "AB and C FINANCE COMPANY P LIMITED")
    assert is_same_lender("गृह वित्त लि.", "गृह वित्त लिमिटेड")
    assert not is_same_lender("गृह वित्त", "गृह वित्ती")
    assert not is_same_lender("AB Finance Ltd", "AB Housing Finance Ltd")


def test_a_released_pack_goes_in_as_it_is(tmp_path):
    released = Path(__file__).parents[1] / "released" / "0.2.0" / "bank" / "pack.zip"
    old = members(released)
    settings = json.loads(old["pack.json"])["settings"]
    results = json.loads(old["results.json"])
    kept = write_book(tmp_path / "kept", {"alm.yaml": old[f"inputs/{settings}"]})
    books = [BookToPack(kept, released), BookToPack(book(tmp_path, "2025-07-31", 900, results["name"]))]
    pack_period(books, tmp_path / "pack.zip")
    assert members(tmp_path / "pack.zip")[f"{results['as_of']}/report.html"] == old["report.html"]
    found = verify(tmp_path / "pack.zip")
    assert (found.exit_code, found.differences, found.redrawn) == (3, [], ["index.html", "limits.xlsx"])
    assert not account(found)[-1].startswith("Verified")


def days_of(trend):
    return [str(run.as_of) for run in trend.runs]


def test_trend_reads_packs_among_results_files(quarter, files, tmp_path):
    june = files[f"{JULY}/results.json"].replace(f'"{JULY}"'.encode(), b'"2026-06-30"')
    (tmp_path / "results.json").write_bytes(june)
    alone = {name.removeprefix(f"{JULY}/"): content for name, content in files.items() if name.startswith(JULY)}
    zipped(tmp_path / "july.zip", alone)
    zipped(tmp_path / "extracts.zip", {"loans.csv": b""})
    assert days_of(almcheck.trend([tmp_path, quarter])) == ["2026-06-30", JULY, AUGUST, SEPTEMBER]
    assert days_of(almcheck.trend([tmp_path])) == ["2026-06-30", JULY]
    (limit,) = (limit for limit in almcheck.trend([quarter]).limits if limit.id == "mismatch.14d")
    assert [reading.value for reading in limit.readings] == [-10, -30, -20]


@pytest.mark.parametrize(
    ("tamper", "said"),
    [
        (lambda files: edited(files, f"{AUGUST}/results.json", '"breach"', '"pass"'), "its hash is not the one"),
        (lambda files: without(files, AUGUST), f"{AUGUST}/results.json: is listed in MANIFEST.sha256, but"),
        (lambda files: files | {"../out.txt": b""}, "is not a plain path"),
    ],
)
def test_trend_refuses_a_pack_that_was_changed_or_is_unsafe(files, tmp_path, tamper, said):
    with pytest.raises(Refusal, match=said):
        almcheck.trend([zipped(tmp_path / "received.zip", tamper(files))])


def test_compare_takes_a_packs_last_two_dates(quarter):
    answer = CliRunner().invoke(app, ["compare", str(quarter)])
    assert (answer.exit_code, "31 August 2026" in answer.output, "31 July" in answer.output) == (0, True, False)
    assert "holds several dates" in str(CliRunner().invoke(app, ["compare", str(quarter), str(quarter)]).exception)


def test_trend_counts_limits_as_limits_and_takes_every_format_given(quarter, tmp_path):
    formats = ["--format", "xlsx", "--format", "json,html"]
    answer = CliRunner().invoke(app, ["trend", str(quarter), "--out", str(tmp_path), *formats])
    assert "The regulator's limits: 1 in breach" in " ".join(answer.output.split())
    assert {path.suffix for path in tmp_path.iterdir()} == {".xlsx", ".json", ".html"}
