from io import BytesIO

from almcheck.pack.build import pack
from pack.packs import SETTINGS, edited, members, rehashed, write_book, zipped


def test_the_return_is_packed_and_drawn_again(tmp_path, no_pango, verified):
    settings = SETTINGS.replace("nhb-alm-2010", "rbi-nbfc-alm-2025") + "prepare: [returns]\n"
    pack(write_book(tmp_path, {"alm.yaml": settings}), tmp_path / "pack.zip")
    files = members(tmp_path / "pack.zip")
    found = verified(files)
    assert (found.exit_code, "return.xlsx" in found.redrawn) == (0, True)
    assert b"return.xlsx" in files["index.html"]

    parts = edited(members(BytesIO(files["return.xlsx"])), "xl/worksheets/sheet1.xml", "<v>0.8</v>", "<v>1.8</v>")
    forged = zipped(tmp_path / "forged.xlsx", parts).read_bytes()
    assert verified(rehashed(files | {"return.xlsx": forged})).differences == [
        "return.xlsx: DNBS4BStructuralLiquidity!C33 is “1.8” where the results give “0.8”"
    ]

    del files["return.xlsx"]
    assert verified(rehashed(files)).differences == ["return.xlsx: is missing"]


def test_a_return_that_was_not_asked_for_is_no_part_of_the_run(honest, verified):
    assert b"return.xlsx" not in honest["index.html"]
    found = verified(rehashed(honest | {"return.xlsx": honest["statements.xlsx"]}))
    assert found.differences == ["return.xlsx: is in the pack, but is no part of the run"]
