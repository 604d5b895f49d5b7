"""Digits as they are grouped in India."""

import re
from decimal import ROUND_HALF_UP, Decimal

CRORE = 10**7
_BEFORE_A_COMMA = re.compile(r"\d(?=(?:\d\d)*\d{3}$)")


def grouped(number: Decimal | int, places: int = 2) -> str:
    """Lakh and crore grouping: 12,34,567.89."""
    rounded = Decimal(number).quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP) + 0
    whole, point, fraction = f"{rounded:f}".partition(".")
    return _BEFORE_A_COMMA.sub(r"\g<0>,", whole) + point + fraction
