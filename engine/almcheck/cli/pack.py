"""`almcheck pack`, which a lender runs to make an inspection pack, and `almcheck verify`, which tests one.

The work is done in the package `almcheck.pack`. Bad input raises `Refusal`, which ends any command with exit code 2.
"""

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
        typer.Option(
            help="A file with the secret key for the pseudonyms. Giving it turns on --pseudonymise. "
            "Without it, --pseudonymise takes the key from the variable ALMCHECK_PACK_KEY."
        ),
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
    counts_of_verdicts = verdict.tally(results)
    say([joined([results.name, sentences(headline, counts_of_verdicts)], ": ")])
    say(verdict.warnings(results), own_terms=results.rulebook.hindi)
    if key:
        # These are packed as they are: the minutes and studies that the policy names, a filed return, and `accept`.
        # `accept` is the key of alm.yaml under which the lender gives its reasons for accepting doubts on the data.
        # It cannot excuse a breach.
        caution = Message(
            "Ids and customers are pseudonyms. Names may remain in the policy, its documents, a return or `accept`."
        )
        say([caution])
    say_written([out])
    # The digest is the hash of the zip's bytes. It proves nothing unless it reaches the inspector by another route.
    say([Message("Pack SHA-256: {digest}", digest=packed.digest)])
    say([Message("Give that digest to the inspector apart from the pack, such as in the covering letter.")])
    # The warnings above are about the results. Notices are about the pack itself, such as that it has no PDF.
    say(packed.notices, err=True)


def verify(
    archive: Annotated[Path, typer.Argument(metavar="ZIP", help="A pack from `almcheck pack`.", show_default=False)],
    digest: Annotated[str | None, typer.Option(help="The pack's SHA-256, as the lender gave it separately.")] = None,
    everything: Annotated[bool, typer.Option("--all", help="List every difference, however many.")] = False,
    lang: Language = "en",
) -> None:
    """Check a pack's hashes, re-perform its run and compare every figure.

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
