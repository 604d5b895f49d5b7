"""Searches a report from an earlier release for its headline, its tally and its breaches. `judging` calls this.

Such a report cannot be drawn again here, but every release states those three. So one that lacks them was edited.

The headline is always in English. From 0.4, a Hindi report gives the tally and the breaches in Hindi alone, and a later
release may translate them otherwise. So of those, only the figures are looked for.
"""

import re
from collections.abc import Iterable

from almcheck.model.catalogue import SOURCE_LANGUAGE
from almcheck.model.messages import Message, Style, Text
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.wording import grouped
from almcheck.pack.reports.findings import Differs, quoted
from almcheck.pack.reports.released_wording import as_released, released_counts, released_headline, released_tally
from almcheck.pack.reports.wording import squeezed
from almcheck.report import verdict
from almcheck.report.counts import counts_of
from almcheck.report.figures import Unit, unit_for
from almcheck.report.plain_words import plain_words
from almcheck.report.prose import message_of

# A report may cut a long message, so only so many letters from its start are looked for.
_OPENING = 300
# An amount, a per cent or a ratio. A bare whole number is not one, as Hindi may spell it out.
_FIGURE = re.compile(r"\d[\d,]*\.\d+|\d[\d,]*%|(?<=Rs )\d[\d,]*\d")


def require_verdict(words: str, results: Results, lang: str, *, with_breaches: bool) -> None:
    """Raises Differs unless `words`, the whole text of a report, state the verdict of the results."""
    letters = squeezed(words)
    is_translated = lang != SOURCE_LANGUAGE
    headlines = [released_headline(results), verdict.headline(results)]
    if not any(squeezed(headline) in letters for headline in headlines):
        raise _lacking(headlines[0])
    # As releases up to 0.5 gave it, and as later ones do.
    tallies = [released_tally(results), verdict.tally(results)]
    if is_translated:
        tallies += _figures_of_hindi_tallies(results)
    if not any(squeezed(tally) in letters for tally in tallies):
        raise _lacking(tallies[0])
    if with_breaches:
        unit = unit_for(results)
        plain = plain_words(results)
        for check in results.checks:
            if check.status == "breach" and not _states_breach(
                letters, check, unit, plain, is_translated=is_translated
            ):
                raise _lacking(check.message[:_OPENING])


def _figures_of_hindi_tallies(results: Results) -> list[str]:
    """What `squeezed` leaves of each: "12 जाँचें: 1 में उल्लंघन, 2 पर ध्यान अपेक्षित और 9 में अनुपालन।" gives "12:1,29"."""
    if not results.checks:
        return [""]
    up_to_0_5 = grouped(len(results.checks), 0) + _after_a_colon(released_counts(results).values())
    return [up_to_0_5, "".join(_after_a_colon(count.numbers.values()) for count in counts_of(results))]


def _after_a_colon(numbers: Iterable[int]) -> str:
    *others, last = [str(number) for number in numbers if number]
    return f":{','.join(others)}{last}"


def _states_breach(letters: str, check: Check, unit: Unit, plain: Style, *, is_translated: bool) -> bool:
    is_in_another_script = not all(squeezed(letter) for letter in check.message.replace(" ", ""))
    if is_in_another_script:
        return True
    # In exact rupees; in the report's unit as 0.2 and 0.3 worded it; as 0.4 and 0.5 did; and as later releases do.
    in_unit = message_of(check, unit)
    wordings = [check.message, as_released(check, unit), in_unit, plain.say(in_unit)]
    openings = [wording[:_OPENING] for wording in wordings]
    if any(squeezed(opening) in letters for opening in openings):
        return True
    # A message that the results hold as plain text, as all did before 0.4, is never translated.
    if not is_translated or not isinstance(check.message, Text):
        return False
    return any(all(figure in letters for figure in _FIGURE.findall(opening)) for opening in openings)


def _lacking(sentence: str) -> Differs:
    return Differs(Message("it does not say what the packed results say: {sentence}", sentence=quoted(sentence)))
