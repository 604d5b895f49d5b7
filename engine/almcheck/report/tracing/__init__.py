"""Tells where each figure of the report comes from.

The sections call `rates`, `worksheets`, `filed` and `checks` for their figures' origins. `catalogue` gathers them all.
"""
