"""Columns of text in, typed columns out. Each distinct word, date or shape of number is read once."""
