"""Tests that a pack's reports say what its results say. `verify` calls `judging`, which uses the rest.

Content is compared and not bytes, because other versions of the libraries write the same report in other bytes.
"""
