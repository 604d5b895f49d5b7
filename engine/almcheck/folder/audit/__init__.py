"""Reads and edits what a period's folder holds for its audit."""
