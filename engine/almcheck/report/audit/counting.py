"""How the audit counts limits: one of the Board's that only repeats the regulator's is not counted again."""

from almcheck.model.messages import Plural
from almcheck.model.results import Results
from almcheck.model.results.twin_limits import told_apart, twin_ids


def counted_once(results: Results) -> Results:
    """The results without those limits. It is for counting and listing them, and for nothing else."""
    return results.model_copy(update={"checks": told_apart(results.checks)})


def how_counted(results: Results) -> str | None:
    """None if no limit is repeated."""
    repeated = len(twin_ids(results.checks))
    if not repeated:
        return None
    return Plural(
        "{count} limit of the Board's is the same as the regulator's, and the two are counted as one.",
        "{count} limits of the Board's are the same as the regulator's, and each pair is counted as one.",
        repeated,
    )
