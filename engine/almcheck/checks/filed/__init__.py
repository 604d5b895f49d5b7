"""Checks on a filed liquidity, rate or dynamic statement, which `intake.filed` has read. Start at `review`.

Its own arithmetic is re-cast. With positions, it is reconciled with them. Without, the limits are tested on it.
"""
