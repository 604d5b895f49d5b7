limits:
  - id: first-bucket
    cite: para 39
    says: The cumulative shortfall in the first 7 days may not exceed 10% of the cumulative outflows.
    measure: cumulative_mismatch
    bucket: 7d
    max_pct: 10
  - id: second-bucket
    cite: para 39
    says: The cumulative shortfall to 14 days may not exceed 10% of the cumulative outflows.
    measure: cumulative_mismatch
    bucket: 14d
    max_pct: 10
  - id: cumulative
    cite: para 39
    says: The cumulative shortfall to one month may not exceed 20% of the cumulative outflows.
    measure: cumulative_mismatch
    bucket: 1m
    max_pct: 20

board_limits:
  - id: cumulative_mismatch
    cite: para 40
    says: The Board sets limits on the cumulative mismatch in every other bucket up to a year.
    buckets: [2m, 3m, 6m, 1y]
  - id: rate_gap
    cite: para 52
    says: The Board sets limits on individual rate gaps, related to total assets, earning assets or equity.
  - id: earnings_at_risk
    cite: para 52
    says: The company may also set a limit on earnings at risk.
    required: false
