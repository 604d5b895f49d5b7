"""What a data team would write: SQL that expands each loan into its instalments.

usage: python -m benchmark.with_duckdb LENDER CSV. Prints rupees by statement, side and bucket.
"""

import json
import sys

import duckdb

from benchmark.ladders import AS_OF, EDGES

_POSITIONS = f"""
positions AS (
    SELECT *, CASE WHEN head LIKE '%deposits' THEN 'liabilities' ELSE 'assets' END AS side,
        CASE WHEN repayment = 'bullet' THEN 6 ELSE 1 END AS step, coupon / 1200 * step AS rate,
        ceil(date_diff('month', DATE '{AS_OF}', maturity_date) / step)::INTEGER AS n,
        amount - coalesce(provision, 0) AS net
    FROM read_csv($file, types = {{'provision': 'DOUBLE', 'instalment': 'DOUBLE'}})
), loans AS (
    SELECT *, coalesce(instalment, amount * rate / (1 - pow(1 + rate, -n))) AS emi FROM positions WHERE n IS NOT NULL
)"""


def _balance(made: str) -> str:
    return f"""CASE WHEN {made} >= n THEN 0 WHEN repayment = 'bullet' THEN amount
        WHEN repayment = 'equal_principal' THEN amount * (1 - {made} / n)
        ELSE greatest(amount - (emi - amount * rate) * (pow(1 + rate, {made}) - 1) / rate, 0) END"""


def _bucket(lender: str, day: str) -> str:
    return (
        "CASE "
        + " ".join(f"WHEN {day} <= DATE '{edge}' THEN '{name}'" for name, edge in EDGES[lender].items())
        + " END"
    )


_DUE = "(maturity_date - to_months((n - k::INTEGER) * step))::DATE"
# A bank needs no interest, so a bullet is not expanded, and a floating loan only as far as its reset.
_BANK = f"""
WITH {_POSITIONS}, instalments AS (
    SELECT *, unnest(range(1, last + 1)) AS k
    FROM (SELECT *, least(n, date_diff('month', DATE '{AS_OF}', reset_date) + 1) AS last FROM loans)
    WHERE asset_class = 'standard' AND repayment != 'bullet'
), slices AS (
    SELECT side, {_bucket("bank", "due")} AS bucket, principal FROM (
        SELECT side, least({_DUE}, reset_date) AS due,
            {_balance("(k - 1)")} - CASE WHEN k = last THEN 0 ELSE {_balance("k")} END AS principal FROM instalments)
    UNION ALL SELECT side, {_bucket("bank", "maturity_date")}, amount FROM positions WHERE repayment = 'bullet'
    UNION ALL SELECT side, if(asset_class = 'substandard', '3y', '5y'), net
        FROM positions WHERE asset_class != 'standard'
    UNION ALL SELECT side, unnest(['28d', '3y']), unnest([amount * 0.1, amount * 0.9]) FROM positions WHERE n IS NULL
)
SELECT 'rate', side, bucket, fsum(principal) FROM slices GROUP BY ALL"""
_HFC = f"""
WITH {_POSITIONS}, flows AS (
    SELECT side, asset_class, reset_date, {_DUE} AS due, {_balance("(k - 1)")} AS opening,
        (opening - {_balance("k")}) * net / amount AS principal,
        if(asset_class = 'standard', opening * rate, 0) AS interest
    FROM (SELECT *, unnest(range(1, n + 1)) AS k FROM loans)
), sums AS MATERIALIZED (
    SELECT side, CASE WHEN asset_class = 'substandard' AND due <= DATE '{EDGES["hfc"]["3y"]}' THEN '5y'
            WHEN asset_class != 'standard' THEN 'over_5y' END AS impaired,
        coalesce(impaired, {_bucket("hfc", "due")}) AS paid,
        coalesce(impaired, {_bucket("hfc", "least(due, reset_date)")}) AS repriced,
        fsum(principal) AS principal, fsum(interest) AS interest
    FROM flows GROUP BY ALL
)
SELECT 'rate', side, repriced, sum(principal) FROM sums GROUP BY ALL
UNION ALL SELECT 'liquidity', side, paid, sum(principal + interest) FROM sums GROUP BY ALL"""

if __name__ == "__main__":
    duckdb.execute("SET enable_progress_bar = false; SET preserve_insertion_order = false")
    found = duckdb.execute({"bank": _BANK, "hfc": _HFC}[sys.argv[1]], {"file": sys.argv[2]}).fetchall()
    print(json.dumps({".".join(key): total for *key, total in found}))
