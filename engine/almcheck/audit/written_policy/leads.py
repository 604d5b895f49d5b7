"""For a duty that the search words did not find, the passages that have most words in common with it."""

import math
import re
from collections import Counter
from collections.abc import Collection

from almcheck.audit.written_policy.passages import Passage
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Clause

_MOST_LEADS = 2
_FEWEST_SHARED = 2
# Words are compared by their first letters, so that "diversify" meets "diversified".
_STEM = 5
_TELL_NOTHING = re.compile(
    r"shall|should|must|will|with|that|this|these|those|their|them|they|from|have|been|each|every|such|which|when|where"
    r"|than|into|also|other|under|over|least|more|company|bank|policy"
)


def leads_by_duty(passages: list[Passage], rulebook: Rulebook, found: Collection[str]) -> dict[str, list[Clause]]:
    """`found` has the duties that need none. A word counts for more the fewer passages and duties have it."""
    of_duties = {duty.id: _stems(f"{duty.title} {duty.says}") for duty in rulebook.duties}
    of_passages = [_stems(f"{passage.heading} {passage.clause.words}") for passage in passages]
    texts = [*of_duties.values(), *of_passages]
    counts = Counter(stem for stems in texts for stem in stems)
    leads = {}
    for duty in (duty for duty in of_duties if duty not in found):
        scored = [
            (sum(math.log(len(texts) / counts[stem]) for stem in sorted(shared)) / len(stems) ** 0.25, passage.clause)
            for passage, stems in zip(passages, of_passages, strict=True)
            if len(shared := stems & of_duties[duty]) >= _FEWEST_SHARED
        ]
        if scored:
            leads[duty] = [clause for _, clause in sorted(scored, key=lambda pair: -pair[0])[:_MOST_LEADS]]
    return leads


def _stems(text: str) -> set[str]:
    words = re.findall(r"[a-z]{4,}", text.lower())
    return {word.removesuffix("s")[:_STEM] for word in words if not _TELL_NOTHING.fullmatch(word)}
