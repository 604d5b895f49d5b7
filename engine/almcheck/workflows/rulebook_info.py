"""What the results say about the rulebook that they were worked out under, and about its assumptions."""

from almcheck.measures.basis import assumed
from almcheck.model.messages import RulebookWords
from almcheck.model.results.basis import Assumption, Paragraph, RulebookInfo
from almcheck.rulebook.differences import departures
from almcheck.rulebook.folder import RulebookText
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.provision import Provision
from almcheck.workflows.labels import common_labels, labels_in


def described(rulebook: FrontMatter, text: RulebookText) -> RulebookInfo:
    """For a lender's own rulebook, this also lists where it departs from the one that it extends."""
    return RulebookInfo(
        id=rulebook.id,
        title=RulebookWords(rulebook.title),
        source=rulebook.source,
        sha256=text.sha256,
        shipped=text.shipped,
        extends=None if text.shipped else rulebook.extends,
        differences=[] if text.shipped else departures(text),
        caveats=[RulebookWords(caveat) for caveat in rulebook.caveats],
        coverage=[Paragraph(**dict(paragraph)) for paragraph in rulebook.coverage],
        hindi=rulebook.hindi,
        labels=common_labels() | labels_in(rulebook),
    )


def conventions_used(rulebook: FrontMatter, features: set[str]) -> list[Assumption]:
    """The conventions that hold for every run, and those that this run's `features` bring into use."""
    return [
        assumed(rulebook, convention)
        for convention in rulebook.conventions
        if not convention.used_for or features.intersection(convention.used_for)
    ]


def assumptions_among(rulebook: FrontMatter, *provisions: Provision | None) -> list[Assumption]:
    """Those of the provisions that rest on an assumption, and not on the source's text."""
    return [assumed(rulebook, provision) for provision in provisions if provision and provision.basis == "assumption"]
