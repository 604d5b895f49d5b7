# The invented company's policy.
approved: {by: Board, date: 2026-04-28, reference: Resolution 9/2026}
alco: {chair: Managing Director and CEO}
validation: {by: Internal Audit, independent: yes, date: 2026-02-16}
trading_book: no

repricing_lag: {term_loans: 3m}

limits:
  mismatch: {7d: 10, 14d: 70, 1m: 50, 2m: 40, 3m: 40, 6m: 30, 1y: 30}
  cumulative_mismatch: {2m: 15, 3m: 15, 6m: 15, 1y: 15}
  lcr: {min_pct: 110}
  stock_ratios:
    short_term_liabilities_to_total_assets: 25
    short_term_liabilities_to_long_term_assets: 30
    commercial_paper_to_total_assets: 7.5
    short_ncds_to_total_assets: 2
    short_term_liabilities_to_total_liabilities: 30
    long_term_assets_to_total_assets: 90
  earnings_at_risk: {shock_bp: 100, max_pct: 12}
  rate_gap:
    base: total_assets
    max_pct: {7d: 5, 14d: 5, 1m: 10, 2m: 10, 3m: 25, 6m: 20, 1y: 10}
