"""What `almcheck verify` tells its reader."""

from jinja2 import StrictUndefined, Template

from almcheck import __version__
from almcheck.model.resources import TEMPLATES
from almcheck.model.wording import counted, listed, long_date
from almcheck.pack.releases import RELEASED
from almcheck.pack.verify import DIFFERS, Verification
from almcheck.report import verdict


def account(found: Verification, *, everything: bool = False) -> list[str]:
    def first(lines: list[str], most: int) -> list[str]:
        if everything or len(lines) <= most:
            return lines
        return [*lines[:most], f"… and {len(lines) - most:,} more, which --all shows."]

    source = (TEMPLATES / "pack" / "account.txt.jinja").read_text("utf-8")
    template = Template(source, trim_blocks=True, lstrip_blocks=True, undefined=StrictUndefined, finalize=_on_one_line)
    wording = {"counted": counted, "listed": listed, "long_date": long_date, "verdict": verdict, "first": first}
    facts = {"found": found, "differs": found.exit_code == DIFFERS, "version": __version__, "released": RELEASED}
    text: str = template.render(wording | facts)
    return text.removesuffix("\n").split("\n")


def _on_one_line(value: object) -> str:
    """A pack's own words may be in any line, so none may start a new one."""
    return str(value).replace("\n", " ")
