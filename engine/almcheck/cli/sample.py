"""`almcheck sample`. The work is done in the package `almcheck.audit.sampling`."""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from almcheck.cli.console import progress_bar, say, say_written
from almcheck.cli.options import AlmYaml, Language
from almcheck.model.messages import Message, Setting
from almcheck.model.refusal import Fault, Refusal


def _whole_number(option: str, typed: str) -> int:
    try:
        return int(typed.replace(",", ""))
    except ValueError:
        problem = Message("this is not a whole number")
        raise Refusal(
            Fault(option, problem, Message("Give one, such as 60. A per cent is not taken."), value=typed)
        ) from None


def sample(
    alm_yaml: AlmYaml,
    size: Annotated[
        int,
        typer.Option(
            parser=partial(_whole_number, "--size"),
            metavar="N",
            help="How many to pick. Accounts behind findings are added.",
            show_default=False,
        ),
    ],
    seed: Annotated[
        int,
        typer.Option(
            parser=partial(_whole_number, "--seed"),
            metavar="S",
            help="Any whole number. The same one gives the same sample.",
            show_default=False,
        ),
    ],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The sheet to write: .xlsx or .csv.", show_default=False)],
    head: Annotated[str | None, typer.Option(metavar="H", help="Pick only among this head's accounts.")] = None,
    lang: Language = "en",
) -> None:
    """Pick accounts to vouch: the largest, a selection by monetary unit, and those behind findings.

    Exits 0 when the sheet is written, whatever the book's verdicts, and 2 when the input is refused.
    """
    from almcheck.audit.sampling.writing import write_sample

    with progress_bar() as progress:
        drawn = write_sample(alm_yaml, out, size=size, seed=seed, head=head, lang=lang, progress=progress)
    own_terms = drawn.results.rulebook.hindi
    say([drawn.method], own_terms=own_terms)
    say(drawn.notices, err=True, own_terms=own_terms)
    say_written([out])
    setting = Setting("vouching").in_its_file()
    say([Message("Fill it in, and name it under {setting}. Its exceptions then become observations.", setting=setting)])
