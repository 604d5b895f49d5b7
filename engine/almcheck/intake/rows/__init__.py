"""Decides which rows of a sheet are accounts, and checks what the sheet says about itself.

Extracts are often printed reports, with titles, page headers, section headings and subtotals among the accounts. To
count a subtotal as an account doubles money, and to drop an account loses it. Start with `selection`.

While a file is read:

    selection     chooses each block's accounts, with the help of the next three
    line_kinds    classifies each row by its appearance (`print_marks` and `numbering` know the words and marks)
    totals        tests by arithmetic the rows that may be totals (`outline` holds the sums that it needs)
    filters       applies `where` and `not_blank`
    sections      applies `section_column`
    tally         counts what became of every row

Once it has been read, `intake.summary` asks these for doubts:

    omissions     totals that differ, and rows without an id (with `lookalikes` and `other_totals`)
    claims        a unit, currency, date or class stated in the text (with `sheet_text` and `stated`)
    other_tables  tables above, beside or below this one
    cut_short     signs that the export stopped early
"""
