"""`almcheck policy`: reading, editing, confirming, and the year after."""

import openpyxl
import pytest
import yaml

from written_policies import HFC, as_word

STRESS = "Each quarter ALCO shall run stress tests on liquidity."
POLICY = [
    "# 1. Approval",
    "The Board approved this policy on 25 April 2017.",
    "# 4.10 Limits",
    "The cumulative mismatch up to 1 year shall not exceed 95% of cumulative outflows.",
    "The LCR shall be at least 110%.",
    "# 5. Review",
    "The ALM system shall be reviewed by the Treasury.",
    STRESS,
    "=1+1 <script>alert(1)</script> is how the contingency funding plan begins.",
]


@pytest.fixture
def read(command, tmp_path):
    def run(*more, parts=POLICY, name="policy.docx", out="out"):
        if not (tmp_path / name).exists():
            (tmp_path / name).write_bytes(as_word(parts))
        return command(
            "policy", tmp_path / name, "--rulebook", HFC, "--out", tmp_path / out, "--as-of", "2026-09-30", *more
        )

    return run


def proposals(folder):
    return yaml.safe_load((folder / "proposed-policy.yaml").read_text(encoding="utf-8"))


def cells(folder, sheet):
    return [
        cell for row in openpyxl.load_workbook(folder / "policy-checklist.xlsx")[sheet] for cell in row if cell.value
    ]


def edit(folder, *changes):
    path = folder / "proposed-policy.yaml"
    text = path.read_text(encoding="utf-8")
    for old, new in changes:
        assert old in text
        text = text.replace(old, new, 1)
    path.write_text(text, encoding="utf-8")
    return text


def test_a_poor_policy_is_flagged_and_nothing_is_met(read, tmp_path):
    assert read().returncode == 0
    out = tmp_path / "out"
    proposed = proposals(out)
    assert proposed["limits"] == {"cumulative_mismatch": {"1y": 95}, "lcr": {"min_pct": 110}}
    assert set(proposed["written"]["proposed"]) == {
        "limits.cumulative_mismatch.1y",
        "limits.lcr",
        "approved",
        "validation",
    }
    assert proposed["written"]["proposed"]["limits.lcr"] == {
        "clause": "4.10",
        "words": "The LCR shall be at least 110%.",
    }
    assert not any(entry["finding"] for entry in proposed["duties"].values())
    assert not {"Met", "Partly met"} & {cell.value for cell in cells(out, "Checklist")}
    flags = " ".join(cell.value for cell in cells(out, "Flags"))
    assert all(words in flags for words in ("2017", "too wide", "Treasury"))


def test_the_policys_text_stays_text(read, tmp_path):
    read()
    quoting = [cell for cell in cells(tmp_path / "out", "Passages") if cell.value.startswith("=1+1")]
    assert {cell.data_type for cell in quoting} == {"s"}
    page = (tmp_path / "out" / "policy-checklist.html").read_text(encoding="utf-8")
    assert "&lt;script&gt;" in page
    assert "<script>" not in page


def test_edits_are_kept_confirmed_and_carried_to_the_next_year(read, tmp_path):
    out = tmp_path / "out"
    assert read("--confirm", "Auditor").returncode == 2
    assert not out.exists()
    read()
    duty = next(name for name, entry in proposals(out)["duties"].items() if STRESS in str(entry))
    finding = f"  {duty}:\n    finding:"
    edited = edit(out, ("1y: 95", "1y: 25"), ("  lcr: {", "  # lcr: {"), (finding, f"{finding} met"))
    assert read().returncode == 0
    assert (out / "proposed-policy.yaml").read_text(encoding="utf-8") == edited
    assert "Met" not in {cell.value for cell in cells(out, "Checklist")}

    assert read("--confirm", "Auditor").returncode == 0
    confirmed = proposals(out)
    assert confirmed["limits"] == {"cumulative_mismatch": {"1y": 25}}
    assert set(confirmed["written"]["clauses"]) == {"limits.cumulative_mismatch.1y", "approved", "validation"}
    assert "proposed" not in confirmed["written"]
    assert (confirmed["written"]["confirmed"]["by"], confirmed["duties"][duty]["finding"]) == ("Auditor", "met")
    assert (out / "proposed-policy.before-confirming.yaml").read_text(encoding="utf-8") == edited
    assert "Met" in {cell.value for cell in cells(out, "Checklist")}

    next_year = {"name": "next.docx", "parts": ["The cumulative mismatch up to 1 year shall not exceed 20%.", STRESS]}
    assert read(**next_year).returncode == 2
    assert proposals(out) == confirmed
    carried = read("--policy", out / "proposed-policy.yaml", out="next", **next_year)
    assert "the document has 20%, and the policy file had 25%" in carried.stdout
    proposed = proposals(tmp_path / "next")
    assert set(proposed["written"]) == {"document", "sha256", "proposed"}
    assert set(proposed["written"]["proposed"]) == set(confirmed["written"]["clauses"])
    assert proposed["duties"][duty] == {"finding": None, "passages": [{"words": STRESS}]}


def test_an_edit_after_confirming_is_confirmed_again(read, tmp_path):
    read()
    assert "Only a part is confirmed" in read("--confirm", "Auditor").stdout
    edit(tmp_path / "out", ("2017-04-25", "2026-04-25"), ("finding:\n", "finding: Partly met\n"))
    assert "Approval of the policy" in read().stdout.partition("not yet confirmed:")[2]
    assert "not yet confirmed" not in read("--confirm", "Auditor").stdout
    assert "--confirm" not in read().stdout


def test_a_corrected_document_replaces_proposals_that_nobody_has_edited(read, tmp_path):
    read()
    (tmp_path / "policy.docx").unlink()
    assert read(parts=["The LCR shall be at least 120%."]).returncode == 0
    proposed = proposals(tmp_path / "out")
    assert proposed["limits"] == {"lcr": {"min_pct": 120}}
    assert (tmp_path / "out" / proposed["written"]["document"]).read_bytes() == (tmp_path / "policy.docx").read_bytes()


@pytest.mark.parametrize("more", [("--as-of", "soon"), ("--rulebook", "rbi-basel2-2007"), ("--rulebook", "none")])
def test_bad_options_are_refused_and_nothing_is_written(read, tmp_path, more):
    refused = read(*more)
    assert refused.returncode == 2
    assert more[1] in refused.stderr
    assert not (tmp_path / "out").exists()
