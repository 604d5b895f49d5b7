"""What else may be dropped on the first step: a zip, too many files, and a filed return."""

import io
import zipfile
from pathlib import Path

import pytest

from almcheck.model.resources import DEMO
from browser import chromium
from web.first_step import BOOK, DEPOSITS, LOANS, registers, settings, workbook
from web.page import Page, served, words

PACK = Path(__file__).parents[1] / "released" / "format-1" / "pack.zip"
RETURN = (DEMO / "hfc" / "return.csv").read_text()
TOO_MANY = "most 1,000 files can be added at a time"


def zipped(files, method=zipfile.ZIP_STORED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return content.getvalue()


def with_a_password(content):
    flags = content.rindex(b"PK\x01\x02") + 8
    return content[:flags] + b"\x01" + content[flags + 1 :]


def names_in(folder):
    return sorted(path.name for path in folder.rglob("*") if path.is_file() and ".almcheck" not in path.parts)


def test_a_zip_is_unpacked_and_a_workbook_is_not(tmp_path):
    inside = {"Sep/north/fd.csv": DEPOSITS, "Sep/south/fd.csv": DEPOSITS, "Sep/loans.xlsx": workbook(Loans=LOANS)}
    litter = {"__MACOSX/Sep/._fd.csv": "x", "Sep/Thumbs.db": "x"}
    Page(tmp_path).drop({"sep.zip": zipped(inside | litter), "fd.xlsx": workbook(FD=DEPOSITS)})
    assert names_in(tmp_path) == ["fd.xlsx", "loans.xlsx", "north fd.csv", "south fd.csv"]


REFUSED = {
    "leads out of it": zipped({"a.csv": LOANS, "../b.csv": LOANS}),
    "holds another archive": zipped({"a.csv": LOANS, "more.zip": zipped(BOOK)}),
    "needs a password": with_a_password(zipped(BOOK)),
    "damaged or cut short": zipped(BOOK)[:-40],
    "zip is damaged": zipped(BOOK).replace(b"Share Capital", b"Share Capitol"),
    "holds no files": zipped({}),
    TOO_MANY: zipped({f"{number}.csv": "" for number in range(1001)}),
    "inspection pack": PACK.read_bytes(),
    "only a zip can be unpacked": b"Rar!\x1a\x07",
}


@pytest.mark.parametrize("said", REFUSED)
def test_a_zip_that_cannot_be_taken_whole_is_refused_in_words(tmp_path, said):
    answer = Page(tmp_path / "book").drop({"files.zip": REFUSED[said]})
    assert (answer.status_code, said in words(answer), names_in(tmp_path)) == (422, True, [])


def test_a_zip_that_unpacks_to_too_much_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr("almcheck.folder.incoming.archives.HARMLESS_BYTES", 1000)
    answer = Page(tmp_path).drop({"files.zip": zipped({"a.csv": "0" * 2**21}, zipfile.ZIP_DEFLATED)})
    assert ("unpacks to 2 MB, which is too much" in words(answer), names_in(tmp_path)) == (True, [])


def test_too_many_files_are_refused_in_words(tmp_path):
    answer = Page(tmp_path).drop({f"{number}.csv": "a" for number in range(1001)})
    assert (TOO_MANY in words(answer), names_in(tmp_path)) == (True, [])


def test_the_browser_does_not_send_them(tmp_path):
    with chromium() as browser, served(tmp_path) as server:
        page, posts = browser.new_page(), []
        page.on("request", lambda request: request.method == "POST" and posts.append(request.url))
        page.goto(server.address)
        page.evaluate(
            """() => {
              const dataTransfer = new DataTransfer();
              for (let number = 0; number < 1001; number++) dataTransfer.items.add(new File(["a"], `${number}.csv`));
              document.querySelector(".drop").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
            }"""
        )
        assert (TOO_MANY in page.locator("#upload-error").inner_text(), posts) == (True, [])


@pytest.mark.parametrize("is_with_the_rest", [True, False])
def test_a_filed_return_is_recognised(tmp_path, is_with_the_rest):
    page = Page(tmp_path).start(BOOK | ({"sent.csv": RETURN} if is_with_the_rest else {}))
    page.drop({"sent.csv": RETURN})
    assert {name: source.file for name, source in settings(page).filed.items()} == {"structural_liquidity": "sent.csv"}
    assert (page.form("/files")["role:sent.csv"], len(registers(page))) == ("filed", 2)
    assert 'value="filed.' not in page.ask("/files").text.partition("</form>")[0]


def test_the_role_of_one_statement_is_still_accepted_and_a_return_can_be_replaced(tmp_path):
    page = Page(tmp_path).start(BOOK | {"sent.csv": RETURN})
    page.submit("/files", {"role:sent.csv": "filed.rate_sensitivity"})
    assert list(settings(page).filed) == ["rate_sensitivity"]
    page.drop({"revised.xlsx": workbook(Cover="Return", SLS=RETURN)}, instead_of="sent.csv")
    assert [(name, source.sheet) for name, source in settings(page).filed.items()] == [("structural_liquidity", "SLS")]
