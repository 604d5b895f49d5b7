"""Turns figures into verdicts: on the limits, on the Board's policy, and on whether the data can be relied on."""
