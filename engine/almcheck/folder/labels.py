"""What the page calls the settings of a table, and the choices that a column takes."""

from almcheck.model.columns import Column
from almcheck.model.messages import Message, RulebookWords, Text
from almcheck.model.notation.labels import in_words as in_words

EXCHANGE_RATES = Message("Rupees for one unit of each currency")
# The keys of one file's entry in alm.yaml that the page's second step sets.
FILE_SETTINGS = {
    "columns": Message("What each column means"),
    "values": Message("What the file's codes mean"),
    "constants": Message("The same for every row"),
    "where": Message("Count only some rows"),
    "unit": Message("Amounts are in"),
    "fills": Message("Take heads that no other file has from here"),
    "file": Message("File"),
    "sheet": Message("Sheet"),
    "heading_rows": Message("Rows of headings"),
    "lookups": Message("Further columns from other files"),
    "not_blank": Message("Count only rows that have something under"),
    "section_column": Message("Read section titles as a column called"),
    "date_system": Message("Dates written as numbers count from"),
    "rows": Message("Rows to read"),
    "date_format": Message("Form of dates"),
    "rates": Message("8.5% is written"),
    "decimal_mark": Message("Decimal mark"),
    "positive": Message("A positive amount is"),
    "side_column": Message("Dr or Cr is under"),
    "rows_without_id": Message("Rows with no id are"),
}
# The same, for the keys that only a lookup has.
LOOKUP_SETTINGS = {
    "key": Message("Rows are matched by"),
    "optional": Message("A row may match nothing"),
    "take": Message("Columns to add"),
    "proposed": Message("Proposals are marked under"),
}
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


def label_of_setting(setting: str) -> str | None:
    """What the second step calls the control for a key of a file's entry, such as `unit` or lookups.0.key."""
    section, *within = setting.split(".")
    if section == "lookups" and len(within) > 1:
        return (FILE_SETTINGS | LOOKUP_SETTINGS).get(within[1])
    return FILE_SETTINGS.get(section)


def choices_of(column: Column) -> dict[str, str]:
    """A label for each word that the column takes. There are none if it also takes a tenor, which must be typed."""
    if column.or_tenor:
        return {}
    if column.name.endswith("frequency"):
        return dict(_CYCLES)
    return words_of(column)


def words_of(column: Column) -> dict[str, str]:
    return {word: in_words(word) for word in column.choices}
