"""What the page calls the settings of a table, and the choices that a column takes."""

from almcheck.model.columns import Column
from almcheck.model.messages import Message, RulebookWords, Text
from almcheck.model.notation.labels import in_words as in_words
from almcheck.model.notation.setting_labels import EXCHANGE_RATES as EXCHANGE_RATES
from almcheck.model.notation.setting_labels import FILE_SETTINGS as FILE_SETTINGS
from almcheck.model.notation.setting_labels import LOOKUP_SETTINGS as LOOKUP_SETTINGS
from almcheck.model.notation.setting_labels import label_of_setting as label_of_setting

# By the number of payments in a year.
_CYCLES = {
    "52": Message("Weekly"),
    "26": Message("Fortnightly"),
    "12": Message("Monthly"),
    "4": Message("Quarterly"),
    "2": Message("Half-yearly"),
    "1": Message("Yearly"),
    "0": Message("At maturity"),
}


def about_column(column: Column) -> str:
    """What a column means. A column that a rulebook adds is described in that rulebook's words."""
    return column.meaning if isinstance(column.meaning, Text) else RulebookWords(column.meaning)


def choices_of(column: Column) -> dict[str, str]:
    """A label for each word that the column takes. There are none if it also takes a tenor, which must be typed."""
    if column.or_tenor:
        return {}
    if column.name.endswith("frequency"):
        return dict(_CYCLES)
    return words_of(column)


def words_of(column: Column) -> dict[str, str]:
    return {word: in_words(word) for word in column.choices}
