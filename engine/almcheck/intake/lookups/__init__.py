"""Joins a user’s own tables of codes to the rows of a file."""
