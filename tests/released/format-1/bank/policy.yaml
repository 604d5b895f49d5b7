approved: {by: Board, date: 2025-04-25, reference: Resolution 14/2025}
behaviour:
  savings_deposits:
    split: {28d: 18, 6m: 12, 3y: 70}
    study: {from: 2021-04-01, to: 2025-03-31}
    approved: {by: ALCO, date: 2025-05-10}
limits:
  equity_fall: {shock_bp: 200, max_pct: 15}
  earnings_at_risk: {shock_bp: 100, max_pct: 12}
  rate_gap: {base: total_assets, max_pct: {28d: 10}}
