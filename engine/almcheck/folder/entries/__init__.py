"""The changes that the page's second step makes to one table's entry in alm.yaml.

Whatever a change displaces is set aside, and comes back when the change is reversed.

    plain, text      an entry as plain data, and as lines of alm.yaml
    set_aside        the record of what has been displaced
    change           one change that is under way, and what it tells the user
    proposing        what `init` would propose for a table
    meanings         reading a column from other headings
    deciding_heads   letting another column decide the head
    shape            another kind, sheet or row of headings
    leaving_out      no longer reading a table, and reading it again
    lookups          joining a table to another, and parting them
    extent           other files, and a second table on one sheet

The step's questions are in `table_questions`, `lookup_questions`, `cell_meanings` and `small_tables`. What it shows
beside them comes from `guesses`, `sheets`, `distinct_cells` and `missing_dates`.
"""
