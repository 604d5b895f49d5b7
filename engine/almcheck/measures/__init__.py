"""Gaps, duration, earnings and coverage, as pure functions of the sums."""
