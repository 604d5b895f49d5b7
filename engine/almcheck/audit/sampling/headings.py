"""The headings of a vouching sheet, other than those of the columns to tick, which are in `marks`."""

NUMBER = "number"
ID = "id"
HEAD = "head"
AMOUNT = "amount"
REMARK = "remark"
KEY = "almcheck code"
# What almcheck wrote under these is not read again.
FOR_READING = (HEAD, "reason", "file", "row", "source cells")
BUCKETS = "buckets in"


def buckets_heading(statement: str) -> str:
    return f"{BUCKETS} {statement.replace('_', ' ')}"
