"""What the rule tools do with a rulebook's duties: lint them, and try their search terms on the example passages."""

from collections.abc import Iterator

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, suggest
from almcheck.rule_tools.entries import Opened
from almcheck.rulebook.duties import Topic
from almcheck.rulebook.duty_search import DutySearch
from almcheck.rulebook.policy import is_within


def topics_in_use(opened: Opened) -> list[tuple[int, Topic]]:
    """Those that some duty names, each with its position in the rulebook."""
    rulebook = opened.rulebook.asset_liability
    if rulebook is None:
        return []
    named = {topic for duty in rulebook.duties for topic in duty.topics}
    return [(index, topic) for index, topic in enumerate(rulebook.duty_topics) if topic.id in named]


def duty_faults(opened: Opened) -> Iterator[Fault]:
    rulebook = opened.rulebook.asset_liability
    if rulebook is None:
        return
    sheets = [sheet.id for sheet in rulebook.worksheets]
    for index, duty in enumerate(rulebook.duties):
        loc = ("duties", index)
        if not (duty.topics or duty.search):
            problem = Message("this duty can never be found in a document")
            yield opened.fault_at(loc, problem, Message("Give it `topics` or `search`."), duty.id)
        if duty.binds_with and duty.binds_with not in sheets:
            problem = Message("this is not a worksheet")
            yield opened.fault_at((*loc, "binds_with"), problem, suggest(duty.binds_with, sheets), duty.binds_with)
    for index, topic in topics_in_use(opened):
        if not (topic.finds and topic.passes_over):
            remedy = Message("Give a passage under `finds`, and one under `passes_over`.")
            yield opened.fault_at(("duty_topics", index), Message("this has no example"), remedy, topic.id)
    keys = [key for duty in rulebook.duties for key in duty.policy_keys]
    for index, limit in enumerate(rulebook.limits):
        key = f"limits.{limit.measure}.{limit.bucket}"
        if rulebook.duties and not any(is_within(key, outer) for outer in keys):
            remedy = Message("Add {key} to the `policy_keys` of a duty.", key=key)
            yield opened.fault_at(("limits", index), Message("no duty shows this limit"), remedy, limit.id)


def passages_tried(opened: Opened) -> int:
    return sum(len(topic.finds) + len(topic.passes_over) for _, topic in topics_in_use(opened))


def search_failures(opened: Opened) -> Iterator[Fault]:
    """One fault for each example passage that is not treated as its topic says."""
    rulebook = opened.rulebook.asset_liability
    if rulebook is None:
        return
    search = DutySearch(rulebook)
    for index, topic in topics_in_use(opened):
        for passage in topic.finds:
            if not search.words_found(topic.search, passage):
                problem = Message("the topic {topic} does not find this passage", topic=topic.id)
                yield opened.fault_at(("duty_topics", index, "finds"), problem, Message("Widen its terms."), passage)
        for passage in topic.passes_over:
            if search.words_found(topic.search, passage):
                problem = Message("the topic {topic} finds this passage", topic=topic.id)
                remedy = Message("Narrow its terms.")
                yield opened.fault_at(("duty_topics", index, "passes_over"), problem, remedy, passage)
