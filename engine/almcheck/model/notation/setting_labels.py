"""What the page and a printed report call the settings of a table. The command line calls them by their keys."""

from almcheck.model.messages import Message, Setting
from almcheck.model.notation.labels import in_words
from almcheck.model.wording import titled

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


def label_of_setting(setting: str) -> str | None:
    """What the second step calls the control for a key of a file's entry, such as `unit` or lookups.0.key."""
    section, *within = setting.split(".")
    if section == "lookups" and len(within) > 1:
        return (FILE_SETTINGS | LOOKUP_SETTINGS).get(within[1])
    return FILE_SETTINGS.get(section)


def label_in_a_table(setting: Setting) -> str | None:
    section, _, column = setting.key.partition(".")
    label = label_of_setting(setting.key)
    if section == "columns" and column and setting.written != "`columns`":
        return in_words(column)
    return titled(label, in_words(column)) if label and column and setting.value else label
