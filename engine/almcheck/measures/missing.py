"""How a figure names what it lacks.

What is missing is either a bare key of alm.yaml, such as company.ndtl, or a message, such as "the coupon column".
Both are strings that can be compared and kept in sets.
"""

from almcheck.model.messages import Message, Setting, Text

# The key of alm.yaml that names the files of positions.
POSITIONS = "positions"


def as_setting(missing: str) -> Text:
    """Makes a bare key ready to stand in a sentence. A message already holds its own settings."""
    return missing if isinstance(missing, Text) else Setting(missing, missing)


def positions_or_filed(statement: str) -> Message:
    """What a figure lacks when its statement was neither worked out from positions nor given as filed."""
    return Message("{positions} or {filed}", positions=as_setting(POSITIONS), filed=as_setting(f"filed.{statement}"))
