"""Compares the engine with two published tables, which are not the project's to ship.

usage: published.py MDURATION_CSV KEY_FACTS_CSV
"""

import csv
import sys
from datetime import date
from pathlib import Path

import numpy as np

from almcheck.classify.calendar import day_array, day_number
from almcheck.ladder.durations import bond_duration
from almcheck.ladder.schedules import Annuity
from almcheck.model.tenor import after


def rows(path: str) -> list[list[str]]:
    return list(csv.reader(Path(path).read_text(encoding="utf-8").splitlines()))[1:]


def duration_errors(path: str) -> list[float]:
    errors = []
    for settled, matures, coupon, rate, frequency, _, printed in rows(path):
        start, end = (day_number(date.fromisoformat(day)) for day in (settled, matures))
        found = bond_duration(start, day_array(end), np.array([float(coupon)]), np.array([float(rate)]), int(frequency))
        errors.append(abs(found[0] - float(printed)))
    return errors


def schedule_matches(path: str) -> list[bool]:
    days = [day_number(after(date(2026, 9, 30), f"{month}m")) for month in range(25)]
    loan = Annuity(np.array([2_000_000]), day_array(days[-1]), days[0], np.array([15.0]), 12, None)
    repaid, interest = (np.array([by(day)[0] for day in days]) / 100 for by in (loan.principal_by, loan.interest_by))
    found = np.rint([20_000 - repaid[:-1], np.diff(repaid), np.diff(interest), np.diff(repaid + interest)]).T.tolist()
    return [ours == [float(cell) for cell in printed[1:]] for ours, printed in zip(found, rows(path), strict=True)]


if __name__ == "__main__":
    errors, matches = duration_errors(sys.argv[1]), schedule_matches(sys.argv[2])
    print(f"MDURATION: {len(errors)} rows, largest error {max(errors):.1e}")
    print(f"Key Facts schedule: {sum(matches)} of {len(matches)} rows")
    sys.exit(not (all(error < 1e-6 for error in errors) and all(matches)))
