"""Finds which rule, and which worksheet lines, govern each row of a book. `ladder` calls it.

Rules do not look at rows one by one. A row is first reduced to its *facts*: its head, whether it has a maturity, the
band that its coupon lies in, and so on. A million rows have only a few hundred combinations of facts, and each
combination is matched once.

Start with `facts`, then `positions` for the statements and `lines` for the worksheets.
"""
