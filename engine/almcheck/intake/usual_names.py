"""What Indian core banking and loan systems usually call each column and code, from templates/usual_names.yaml."""

import yaml

from almcheck.model.notation.yaml_text import LOADER
from almcheck.model.resources import TEMPLATES

_DOCUMENT = yaml.load((TEMPLATES / "usual_names.yaml").read_bytes(), LOADER)
# By section of the file, and then by our name for a thing, the words that others use for it.
_LISTS: dict[str, dict[str, list[str]]] = _DOCUMENT

# For each of our columns, the headings that surely mean it.
SURE = _LISTS["headings"]
# For each of our columns, the headings that only suggest it.
FURTHER_HEADINGS = _LISTS["further_headings"]
# For each choice in a column, the codes that may stand for it.
CODES = _LISTS["codes"]
# For each choice in a column, the spellings that are read as it.
SPELLINGS = _LISTS["spellings"]
REMARK_HEADINGS = _LISTS["remark_headings"]["remarks"]
# The words in a remark that speak of one of our columns.
TELLING_WORDS: dict[str, dict[str, list[str]]] = _DOCUMENT["telling_words"]
# The headings of a column that says Dr or Cr.
SIDE_HEADINGS = _LISTS["side_headings"]["amount"]


def meanings(section: str) -> dict[str, str]:
    """Each word of one section, with the name under which it is listed."""
    return {word: name for name, words in _LISTS[section].items() for word in words}
