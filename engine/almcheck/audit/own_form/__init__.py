"""Writes a book's figures into the lender's own form, which may be blank or may hold last period's figures.

1. `book` runs the check, `choices` reads what the user has said of the form, and `reading` opens it.
2. `tables` finds its tables, and `captions` works out the statement, unit and currency of each.
3. For a statement, `outline` arranges the rows, `meanings` says what each is, `placing` gives each amount a row, and
   `statement` works out each cell. `worksheet` does all that for a table such as the LCR.
4. `writing` puts the figures in a copy, `leftovers` takes last period's out, and `saving` makes the file.

`filling` takes these steps in turn, and `notes` words what came of them.
"""
