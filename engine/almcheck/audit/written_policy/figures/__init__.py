"""Finds the Board's figures in a document. `settling.board_figures` is the way in.

1. `in_tables` and `in_prose` find each per cent, with the words around it and whose figure it is (`voices`).
2. `placing` gives it its key in policy.yaml, or says why it cannot.
3. `approvals`, `roles`, `trading_book` and `other_units` find what is no per cent.
4. `settling` proposes a figure only where every passage agrees, and lists the rest for a person.

A wrong proposal is worse than none, so whatever is unclear goes on that list.
"""
