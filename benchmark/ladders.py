"""The bucket edges from 30 September 2026, written out so that the other contenders share nothing with almcheck."""

AS_OF = "2026-09-30"
_LATER = {"3m": "2026-12-31", "6m": "2027-03-31", "1y": "2027-09-30", "3y": "2029-09-30", "5y": "2031-09-30"}
EDGES = {
    "bank": {
        "28d": "2026-10-28",
        **_LATER,
        "7y": "2033-09-30",
        "10y": "2036-09-30",
        "15y": "2041-09-30",
        "over_15y": "2199-12-31",
    },
    "hfc": {
        "7d": "2026-10-07",
        "14d": "2026-10-14",
        "1m": "2026-10-31",
        "2m": "2026-11-30",
        **_LATER,
        "over_5y": "2199-12-31",
    },
}
