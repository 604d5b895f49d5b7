import pytest
from PIL import Image

from almcheck.model.refusal import Refusal
from almcheck.report.formats import Look, render
from report.sample import bare, sample


def page(results=None, **look):
    return render(results or bare(), ["html"], Look(**look)).files["report.html"].decode()


def test_an_override_extends_the_template_that_it_replaces(tmp_path):
    own = '{% extends "almcheck/report.html" %}{% block sign_off %}<p>Audit of {{ name }}</p>{% endblock %}'
    (tmp_path / "report.html").write_text(own)
    (tmp_path / "lender.css").write_text("h1 { color: maroon }")
    html = page(bare(name="A & B"), templates=tmp_path)
    assert "<p>Audit of A &amp; B</p>" in html
    assert "color: maroon" in html
    assert "In breach" in html


@pytest.mark.parametrize("block", ["{% for one in sections %}<h2>{{ one.title.en }}</h2>{% endfor %}", "{{ super() }}"])
def test_an_own_block_of_sections_has_each_annex_once(tmp_path, block):
    own = '{% extends "almcheck/report.html" %}{% block sections %}' + block + "{% endblock %}"
    (tmp_path / "report.html").write_text(own)
    html = page(sample(), templates=tmp_path)
    assert (html.count("Rules applied</h2>"), html.count("Every limit</h2>")) == (1, 1)


@pytest.mark.parametrize(
    ("template", "said"),
    [
        ("\n{{ name.__class__.__mro__ }}", "front.html, line 2: does something that templates may not"),
        ("{{ words.__globals__ }}", "does something that templates may not"),
        ("{{ findings.clear() }}", "does something that templates may not"),
        ('{% include "../alm.yaml" %}', "asks for ../alm.yaml"),
        ("\n\n{% if %}", "front.html, line 3: is not valid Jinja"),
        ("{{ nmae }}", "'nmae' is undefined"),
        ('{% include "front.html" %}', "cannot be drawn"),
    ],
)
def test_a_faulty_override_is_refused_with_its_line(tmp_path, template, said):
    (tmp_path / "alm.yaml").write_text("private")
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "front.html").write_text(template)
    with pytest.raises(Refusal) as refused:
        page(templates=tmp_path / "own")
    assert said in str(refused.value)


def test_a_folder_that_overrides_nothing_is_refused(tmp_path):
    with pytest.raises(Refusal, match=r"holds no template.*front\.html"):
        page(templates=tmp_path)


def test_a_logo_is_embedded_and_a_bad_one_refused(tmp_path):
    Image.new("CMYK", (2000, 500)).save(tmp_path / "logo.jpg")
    assert 'src="data:image/png;base64,' in page(logo=tmp_path / "logo.jpg")
    for name in ("cut.png", "cut.svg"):
        (tmp_path / name).write_bytes((tmp_path / "logo.jpg").read_bytes()[:300])
        with pytest.raises(Refusal, match="not a picture"):
            page(logo=tmp_path / name)
    with pytest.raises(Refusal, match="cannot be read"):
        page(logo=tmp_path / "absent.png")


def test_hindi_stands_beside_the_english_only_when_asked_for():
    hindi = page(sample(), lang="hi")
    assert 'Term deposits<span lang="hi">मीयादी जमाराशियां</span>' in hindi
    assert "In breach · उल्लंघन पाया गया" in hindi
    assert "मीयादी" not in page(sample())


def test_an_unknown_format_is_refused():
    with pytest.raises(Refusal, match="Did you mean xlsx"):
        render(bare(), ["xls"])
