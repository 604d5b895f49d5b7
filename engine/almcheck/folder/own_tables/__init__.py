"""The small tables that may be typed on the page: yield curves, repayment schedules and projections.

`reading` turns a file into rows, `cells` shows them and takes back what is typed, `checking` puts them to the engine's
own reader, and `saving` writes them. `curves`, `projections` and `schedules` fit each form to its job.
"""
