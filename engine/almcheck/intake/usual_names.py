"""What Indian core banking and loan systems usually call each column and code, from templates/usual_names.yaml."""

import yaml

from almcheck.model.notation.yaml_text import LOADER
from almcheck.model.resources import TEMPLATES

_DOCUMENT = yaml.load((TEMPLATES / "usual_names.yaml").read_bytes(), LOADER)
_LISTS: dict[str, dict[str, list[str]]] = _DOCUMENT
SURE, CODES, SPELLINGS = _LISTS["headings"], _LISTS["codes"], _LISTS["spellings"]
FURTHER_HEADINGS = _LISTS["further_headings"]
REMARK_HEADINGS = _LISTS["remark_headings"]["remarks"]
TELLING_WORDS: dict[str, dict[str, list[str]]] = _DOCUMENT["telling_words"]
SIDE_HEADINGS = _LISTS["side_headings"]["amount"]


def meanings(section: str) -> dict[str, str]:
    """Each word of one section, with the name under which it is listed."""
    return {word: name for name, words in _LISTS[section].items() for word in words}
