"""`almcheck pack`, which a lender runs to make an inspection pack, and `almcheck verify`, which tests one.

The work is done in the package `almcheck.pack`. Bad input raises `Refusal`, which ends any command with exit code 2.
"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from almcheck.cli.console import say, say_written
from almcheck.cli.options import Language
from almcheck.model.messages import Message, joined, sentences
from almcheck.model.wording import long_date

if TYPE_CHECKING:
    from almcheck.model.results import Results


def pack(
    alm_yamls: Annotated[
        list[Path],
        typer.Argument(
            metavar="ALM_YAML...",
            help="The settings file of each book: one lender's, a book to a date.",
            show_default=False,
        ),
    ],
    out: Annotated[Path, typer.Option(metavar="ZIP", help="The pack to write.", show_default=False)],
    pseudonymise: Annotated[
        bool,
        typer.Option(
            "--pseudonymise",
            "--pseudonymize",
            help="Replace ids and customers by keyed pseudonyms, and drop the columns and rows that are not used.",
        ),
    ] = False,
    key_file: Annotated[
        Path | None,
        typer.Option(
            help="A file with the secret key for the pseudonyms. Giving it turns on --pseudonymise. "
            "Without it, --pseudonymise takes the key from the variable ALMCHECK_PACK_KEY."
        ),
    ] = None,
    lang: Language = "en",
) -> None:
    """Write one archive for an inspector: reports, inputs, rules and their hashes.

    Several books give one pack, whose cover follows each limit through their dates.

    Exits 0 when the pack is written, whatever its verdicts, and 2 when the input is refused.
    """
    from almcheck.pack import build
    from almcheck.pack.period.build import BookToPack, PackedPeriod, pack_period
    from almcheck.pack.pseudonyms import read_key

    key = read_key(key_file) if pseudonymise or key_file else None
    packed: build.Packed | PackedPeriod
    if len(alm_yamls) == 1:
        packed = build.pack(alm_yamls[0], out, key=key, lang=lang)
        _say_verdict(packed.results.name, packed.results)
    else:
        packed = pack_period([BookToPack(path) for path in alm_yamls], out, key=key, lang=lang)
        for results in packed.results:
            _say_verdict(Message("{name}, as of {day}", name=results.name, day=long_date(results.as_of)), results)
    if key:
        # These are packed as they are: the minutes and studies that the policy names, a filed return, and `accept`.
        # `accept` is the key of alm.yaml under which the lender gives its reasons for accepting doubts on the data.
        # It cannot excuse a breach.
        caution = Message(
            "Ids and customers are pseudonyms. Names may remain in the policy, its documents, a return, "
            "`accept`, management's responses or the auditor's observations."
        )
        say([caution])
    say_written([out])
    # The digest is the hash of the zip's bytes. It proves nothing unless it reaches the inspector by another route.
    say([Message("Pack SHA-256: {digest}", digest=packed.digest)])
    say([Message("Give that digest to the inspector apart from the pack, such as in the covering letter.")])
    # The warnings above are about the results. Notices are about the pack itself, such as that it has no PDF.
    say(packed.notices, err=True)


def _say_verdict(book: str, results: "Results") -> None:
    from almcheck.report import verdict

    headline = Message("{clause}.", clause=verdict.headline(results))
    say([joined([book, sentences(headline, verdict.tally(results))], ": ")])
    say(verdict.warnings(results), own_terms=results.rulebook.hindi)


def verify(
    archive: Annotated[Path, typer.Argument(metavar="ZIP", help="A pack from `almcheck pack`.", show_default=False)],
    digest: Annotated[str | None, typer.Option(help="The pack's SHA-256, as the lender gave it separately.")] = None,
    everything: Annotated[bool, typer.Option("--all", help="List every difference, however many.")] = False,
    lang: Language = "en",
) -> None:
    """Check a pack's hashes, re-perform the run of each of its dates and compare every figure.

    Exits 0 when all agree, whether or not limits were breached. Read the last line all the same: a pack made under
    the lender's own rulebook also exits 0, but is only PARTLY VERIFIED.

    Exits 1 when a file or figure differs. This comes before 3.

    Exits 2 when the zip is not a pack, or is unsafe to open, as when its paths lead out of its folder.

    Exits 3 when a report could not be checked, as when the lender's own templates drew it; when the rulebook is not
    the shipped one that it claims to be; or when another version made the pack, even if this one finds other figures.
    """
    from almcheck.pack.account import account
    from almcheck.pack.verify import verify as verify_pack

    verification = verify_pack(archive, digest)
    findings_in_words = account(verification, everything=everything)
    say(findings_in_words)
    raise typer.Exit(verification.exit_code)
