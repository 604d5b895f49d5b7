"""`almcheck form`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from almcheck.cli.console import progress_bar, say, say_written
from almcheck.cli.options import AlmYaml, Language
from almcheck.model.messages import joined

_Unit = Literal["rupees", "thousand", "lakh", "million", "crore"]


def form(
    alm_yaml: AlmYaml,
    form: Annotated[Path, typer.Argument(metavar="FORM", help="Your form: blank, or as filled last period.")],
    out: Annotated[Path, typer.Option(help="The filled copy, as .xlsx or .csv.", show_default=False)],
    statement: Annotated[str | None, typer.Option(help="Such as structural_liquidity or lcr.")] = None,
    sheet: Annotated[str | None, typer.Option(help="Fill only this sheet.")] = None,
    unit: Annotated[_Unit | None, typer.Option(help="Where the form states none.")] = None,
    currency: Annotated[str | None, typer.Option(help="Of a rate statement that names none, such as USD.")] = None,
    decimals: Annotated[int | None, typer.Option(min=0, max=9, help="Round amounts to this many places.")] = None,
    choices: Annotated[
        Path | None, typer.Option(help="What its rows are. Default: own-form.yaml, beside ALM_YAML.")
    ] = None,
    replace: Annotated[bool, typer.Option("--replace", help="Write over a file that has been changed.")] = False,
    lang: Language = "en",
) -> None:
    """Write the figures into a copy of your own form, ready to paste.

    Exit codes: 0 the form is complete; 3 it was written, but something needs a look; 2 the input was refused.
    """
    from almcheck.audit.own_form.choices import Asked
    from almcheck.audit.own_form.notes import how_to_say, notes_on
    from almcheck.audit.own_form.publishing import write_form

    asked = Asked(statement, sheet, unit, currency, decimals)
    settings = alm_yaml / "alm.yaml" if alm_yaml.is_dir() else alm_yaml
    with progress_bar() as progress:
        filled, written = write_form(
            settings, form, out, asked, choices=choices, replace=replace, lang=lang, progress=progress
        )
    say(joined(["  " * note.depth, note.text], "") for note in notes_on(filled, in_full=False))
    say(how_to_say(filled))
    say_written(written)
    raise typer.Exit(filled.exit_code)
