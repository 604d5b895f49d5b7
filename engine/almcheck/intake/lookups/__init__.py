"""Joins a user's own tables of codes to the rows of a file, as VLOOKUP would.

    loans.csv                  products.csv, a lookup
    id    product   amount     product   head
    HL1   H01       100        H01       term_loans

A row of a lookup is an *entry*, and its *key* is the code by which rows find it.

    table    reads a lookup's file into its entries
    keys     finds the entry for each code
    joins    adds the entry's cells to each row
    misses   refuses the codes that found no usable entry
    record   reports each lookup, and raises the doubts on it
"""
