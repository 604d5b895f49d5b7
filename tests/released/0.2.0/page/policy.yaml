# The lender's own limits and assumptions. The figures below only show the form.
# Take the # off the lines that the Board has approved, and put in its figures.

# approved: {by: Board, date: 2026-04-25, reference: Resolution 14/2026}
# repricing_lag: {term_loans: 3m}   # by head, for floating rows that have no reset_date
# project_interest: yes   # whether liquidity statements count future interest

# limits:
#   cumulative_mismatch: {2m: 10, 3m: 10, 6m: 10, 1y: 10}   # negative gap, per cent of cumulative outflows
#   mismatch: {7d: 10, 14d: 10, 1m: 10, 2m: 10, 3m: 10, 6m: 10, 1y: 10}   # negative gap, per cent of outflows
#   rate_gap: {base: total_assets, max_pct: {7d: 10, 14d: 10, 1m: 10, 2m: 10, 3m: 10, 6m: 10, 1y: 10}}   # or earning_assets, net_worth
#   earnings_at_risk: {shock_bp: 100, max_pct: 5}   # of net interest income
#   stock_ratios: {short_term_liabilities_to_total_assets: 25}

# behaviour:   # replaces the rulebook's slotting of a head
#   public_deposits:
#     split: {7d: 20, 6m: 80}   # per cent, by bucket
#     study: {from: 2022-04-01, to: 2026-03-31}
#     approved: {by: ALCO, date: 2026-05-10}

# Buckets of the structural liquidity statement: 7d, 14d, 1m, 2m, 3m, 6m, 1y, 3y, 5y, over_5y
# Buckets of the rate sensitivity statement: 7d, 14d, 1m, 2m, 3m, 6m, 1y, 3y, 5y, over_5y
limits:
  cumulative_mismatch:
    1y: 15
  mismatch:
    1m: 10
  rate_gap:
    base: total_assets
    max_pct:
      1y: 12.5
  earnings_at_risk:
    shock_bp: 100
    max_pct: 8
  stock_ratios:
    commercial_paper_to_total_assets: 7.5
approved:
  by: Board
  date: 2026-04-28
  reference: Resolution 6/2026
alco:
  chair: Managing Director
trading_book:
  kept: no
validation:
  by: Internal Audit
  date: 2026-02-16
  independent: yes
behaviour:
  provisions:
    splits:
      structural_liquidity:
        1y: 25
        3y: 75
    study:
      from: 2022-04-01
      to: 2026-03-31
    approved:
      by: ALCO
      date: 2026-05-11
