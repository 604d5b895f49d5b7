"""The trail as workbooks, for an inspector who has only Excel: a pack's folder `trail`.

A CSV file would not do. Excel drops the leading zeros of its account numbers, rounds the long ones, and stops at its
last row. Here an account has one row on each line of a statement, with the buckets across, as on the statement itself.

`spreading` lays the rows out, `splitting` deals them into parts, `part_file` writes or tests one part, and `index`
draws the workbook of control totals. `comparing` tests them all, for `verify`.
"""
