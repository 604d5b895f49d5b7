"""Turns the rows of a book into sums by line and time bucket: the maturity ladder from which every figure is drawn.

The path of a row, by module:

1. `reading` reads the files in *batches* of many rows, held column by column.
2. `contracts` completes each row's terms, and sorts the batch into *groups* of rows with the same facts (`group`).
3. `slotting` finds each group's rule in each statement.
4. `treatments` cuts the group's amounts into *pieces*, one for each bucket, using its repayment `schedules`.
5. `screening` notes the rows that need a second look.
6. `tally` keeps the sums. The rows themselves are then dropped.

Money is in paise. Dates are day numbers: see `classify.calendar`. A name such as `at` or `pick` is an array of row
indexes, and a `Mask` has True for each row that is meant.
"""
