"""Phrases that the measures put in the results, and that the report recognises and leaves out as saying nothing new."""

from almcheck.model.messages import Message

# The reason that is given for a provision that has no conditions.
APPLIES_TO_ALL = Message("It applies whatever the lender’s size.")
# The source that is given for a worksheet's input that comes from the positions.
MEASURED = Message("Measured")
# The origin of an input that the lender entered.
FROM_SETTINGS = "alm.yaml"
