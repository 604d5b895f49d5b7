limits:
  - id: first-bucket
    cite: para 12.6; covering letter, para 3
    says: The shortfall in the first 14 days may not exceed 15% of that bucket's outflows.
    measure: mismatch
    bucket: 14d
    max_pct: 15
  - id: second-bucket
    cite: para 12.6; covering letter, para 3
    says: The shortfall from 15 days to one month may not exceed 15% of that bucket's outflows.
    measure: mismatch
    bucket: 1m
    max_pct: 15
  - id: cumulative
    cite: covering letter, para 3
    says: The cumulative shortfall to one year may not exceed 15% of the cumulative outflows.
    measure: cumulative_mismatch
    bucket: 1y
    max_pct: 15

board_limits:
  - id: cumulative_mismatch
    cite: para 12.6
    says: The Board or its management committee sets limits on the cumulative mismatch across all buckets.
    buckets: [14d, 1m, 2m, 3m, 6m, 1y, 3y, 5y, 7y, 10y, over_10y]
  - {id: rate_gap, cite: para 14.5}
  - {id: earnings_at_risk, cite: para 14.5}
