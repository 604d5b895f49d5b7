"""The returns that the lender filed, as the page finds and shows them.

`recognising` knows one when it is added. `tables` lists the sheets that may hold a statement, `entries` says where
each statement is, `contents` reads it as a run will, and `form` saves what the user says of it.
"""
