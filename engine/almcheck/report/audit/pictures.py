"""A chart and the lender's logo as PNG pictures, which every version of Word can show."""

from base64 import b64decode
from io import BytesIO

from PIL import Image

from almcheck.report.audit.document import TEXT_WIDTH, Picture
from almcheck.report.charts import draw_mismatches
from almcheck.report.pdf_file import press
from almcheck.report.picture import to_png
from almcheck.report.table import LimitChart

# In the units of a drawing. Across an upright page, its words are then about 7 points high.
_CHART_WIDTH = 700
_WIDTH_OF_A_BAR = 60
_LOGO_WIDTH_MM = 60
_LOGO_HEIGHT_MM = 22
_MM_TO_A_PIXEL = 25.4 / 96


def chart_picture(chart: LimitChart, description: str) -> Picture:
    """As wide as the text."""
    drawing = draw_mismatches(chart, max(_CHART_WIDTH, _WIDTH_OF_A_BAR * (len(chart.bars) + 1)))
    return Picture(to_png(drawing), description, TEXT_WIDTH, round(TEXT_WIDTH * drawing.height / drawing.width, 1))


def logo_picture(address: str, description: str) -> Picture:
    """`address` is from `logo_address`. An SVG is drawn by WeasyPrint, and so raises NoPango if that cannot load."""
    is_svg = address.startswith("data:image/svg")
    png = _png(_printed(address)) if is_svg else b64decode(address.partition(",")[2])
    width, height = Image.open(BytesIO(png)).size
    scale = min(_LOGO_WIDTH_MM / width, _LOGO_HEIGHT_MM / height, _MM_TO_A_PIXEL)
    return Picture(png, description, width * scale, height * scale)


def _printed(address: str) -> Image.Image:
    import pypdfium2

    size = f"{_LOGO_WIDTH_MM}mm {_LOGO_HEIGHT_MM}mm"
    page = f'<style>@page {{ size: {size}; margin: 0; background: url("{address}") left / contain no-repeat }}</style>'
    with press(archival=False) as print_page:
        pdf = pypdfium2.PdfDocument(print_page(page).result())
    try:
        image: Image.Image = pdf[0].render(scale=5).to_pil().convert("RGB")
    finally:
        pdf.close()
    return image


def _png(image: Image.Image) -> bytes:
    written = BytesIO()
    image.save(written, "PNG")
    return written.getvalue()
