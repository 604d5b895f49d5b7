"""Verdicts on limits, governance and data."""
