"""`almcheck pack` and `almcheck verify`."""

from pathlib import Path
from typing import Annotated

import typer

from almcheck.cli.console import say, say_written
from almcheck.cli.options import AlmYaml, Language
from almcheck.model.messages import Message, joined, sentences


def pack(
    alm_yaml: AlmYaml,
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
        typer.Option(help="The secret for the pseudonyms, which it turns on. Default: the variable ALMCHECK_PACK_KEY."),
    ] = None,
    lang: Language = "en",
) -> None:
    """Write one archive for an inspector: reports, inputs, rules and their hashes.

    Exits 0 when the pack is written, whatever its verdicts, and 2 when the input is refused.
    """
    from almcheck.pack import build
    from almcheck.pack.pseudonyms import read_key
    from almcheck.report import verdict

    key = read_key(key_file) if pseudonymise or key_file else None
    packed = build.pack(alm_yaml, out, key=key, lang=lang)
    results = packed.results
    headline = Message("{clause}.", clause=verdict.headline(results))
    say([joined([results.name, sentences(headline, verdict.tally(results))], ": ")])
    say(verdict.warnings(results))
    if key:
        caution = Message(
            "Ids and customers are pseudonyms. Names may remain in the policy, its documents, a return or `accept`."
        )
        say([caution])
    say_written([out])
    say([Message("Pack SHA-256: {digest}", digest=packed.digest)])
    say([Message("Give that digest to the inspector apart from the pack, such as in the covering letter.")])
    say(packed.notices, err=True)


def verify(
    archive: Annotated[Path, typer.Argument(metavar="ZIP", help="A pack from `almcheck pack`.", show_default=False)],
    digest: Annotated[str | None, typer.Option(help="The pack's SHA-256, as the lender gave it separately.")] = None,
    everything: Annotated[bool, typer.Option("--all", help="List every difference, however many.")] = False,
) -> None:
    """Check a pack's hashes, re-perform its run and compare every figure.

    Exits 0 when all agree, whether or not limits were breached; 1 when a file or figure differs; 2 when the zip is
    not a pack or is unsafe; 3 when a report could not be checked, another version made the pack, or the rulebook is
    not the shipped one that it claims to be. Read the last line: a lender's own rulebook is PARTLY VERIFIED, with 0.
    """
    from almcheck.pack.account import account
    from almcheck.pack.verify import verify as verify_pack

    verification = verify_pack(archive, digest)
    say(account(verification, everything=everything))
    raise typer.Exit(verification.exit_code)
