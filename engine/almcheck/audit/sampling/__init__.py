"""Picks accounts for an auditor to vouch, and reads the sheet on which they were ticked.

Drawing a sample, by module (`draw` calls them in turn):

1. `population` says which rows may be picked, and puts them in an order that depends only on the seed.
2. `selection` counts them during the check's own pass, and works out which rupees are to be picked.
3. `findings` lists the accounts behind the check's findings and doubts.
4. `picking` reads the files once more, and keeps the rows that hold those rupees, and those accounts.
5. `terms` describes each of them, and `sheet` and `workbook` write the vouching sheet.

Each row of that sheet ends with a `row_key`, which holds all that almcheck needs to know of it. So the sheet can be
sorted or saved in another format, and `filled` still reads its `marks`. `given_back` gives the outcomes, once `changes`
has set the accounts against the book. `ticking` writes into a sheet for the page.
"""
