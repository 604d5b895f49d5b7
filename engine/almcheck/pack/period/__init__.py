"""One pack for the several dates of an inspection period.

    index.html, limits.xlsx    the cover: each limit through the dates, and the open observations
    2026-08-31/, 2026-09-30/   for each date, the files of a pack of that date alone
    auditor/                   such of the auditor's work as those folders lack
    pack.json, MANIFEST.sha256

`build` writes it and `verify` tests it. Both draw the cover from the other files.
"""
