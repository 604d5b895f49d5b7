"""Sets stored results beside what this version writes."""

import json
from decimal import Decimal

from almcheck.report.formats import render


def tree(data):
    return json.loads(data, parse_float=Decimal)


def written(results):
    return tree(render(results, ["json"]).files["results.json"])


def lost(old, new, path=""):
    """What `old` has and `new` lacks or has otherwise. Entries of a list are paired by id where they have one."""
    if isinstance(old, list) and isinstance(new, list):
        by_id = all(isinstance(one, dict) and "id" in one for one in old + new)
        by_id = by_id and len({one["id"] for one in old}) == len(old)
        old, new = ({one["id"] if by_id else at: one for at, one in enumerate(part)} for part in (old, new))
    if isinstance(old, dict) and isinstance(new, dict):
        return [place for key, one in old.items() for place in lost(one, new.get(key, ...), f"{path}.{key}")]
    return [] if old == new else [f"{path}: {old} is {new}"]
