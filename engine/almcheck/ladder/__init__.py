"""Rows in, sums by line and bucket out."""
