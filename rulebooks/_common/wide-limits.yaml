# When a limit of the Board's is too wide to bind.
shared:
  convention: &convention
    source: almcheck
    cite: convention on wide limits
    basis: assumption
    because: No text sets such a line. It is drawn well beyond what a going concern reaches.

# An id is a key under `limits` in policy.yaml, or a worksheet.
# The closest id speaks: `rate_gap.net_worth` before `rate_gap`, and a worksheet's line before the worksheet.
wide_limits:
  - id: rate_gap
    <<: *convention
    says: A rate gap of half the assets, in one bucket, is too wide a limit.
    ceiling_from_pct: 50
    examples:
      - name: just under it passes
        policy: {limits: {rate_gap: {base: total_assets, max_pct: {3m: 49.99}}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: at it is flagged
        policy: {limits: {rate_gap: {base: earning_assets, max_pct: {3m: 50}}}}
        then: {checks.policy.limits_bind.status: flag}
  - id: rate_gap.net_worth
    <<: *convention
    says: A rate gap of five times net worth, in one bucket, is too wide a limit.
    ceiling_from_pct: 500
    examples:
      - name: just under it passes
        policy: {limits: {rate_gap: {base: net_worth, max_pct: {3m: 499.99}}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: at it is flagged
        policy: {limits: {rate_gap: {base: net_worth, max_pct: {3m: 500}}}}
        then: {checks.policy.limits_bind.status: flag}
  - id: earnings_at_risk
    <<: *convention
    says: The loss of half the net interest income, at the Board's shock or at 200 bp, is too wide a limit.
    ceiling_from_pct: 50
    shock_bp: 200
    examples:
      - name: just under it passes
        policy: {limits: {earnings_at_risk: {shock_bp: 100, max_pct: 24.99}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: 25% at 100 bp is 50% at 200 bp
        policy: {limits: {earnings_at_risk: {shock_bp: 100, max_pct: 25}}}
        then: {checks.policy.limits_bind.status: flag}
  - id: equity_fall
    <<: *convention
    says: The loss of half the net worth, at the Board's shock or at 200 bp, is too wide a limit.
    ceiling_from_pct: 50
    shock_bp: 200
    examples:
      - name: just under it passes
        policy: {limits: {equity_fall: {shock_bp: 100, max_pct: 24.99}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: 25% at 100 bp is 50% at 200 bp
        policy: {limits: {equity_fall: {shock_bp: 100, max_pct: 25}}}
        then: {checks.policy.limits_bind.status: flag}
  - id: mismatch
    <<: *convention
    says: A shortfall of nine tenths of a bucket's outflows is too wide a limit.
    ceiling_from_pct: 90
    examples:
      - name: just under it passes
        policy: {limits: {mismatch: {3m: 89.99}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: at it is flagged
        policy: {limits: {mismatch: {3m: 90}}}
        then: {checks.policy.limits_bind.status: flag}
  - id: cumulative_mismatch
    <<: *convention
    says: A shortfall of three quarters of the cumulative outflows is too wide a limit.
    ceiling_from_pct: 75
    examples:
      - name: just under it passes
        policy: {limits: {cumulative_mismatch: {3m: 74.99}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: at it is flagged
        policy: {limits: {cumulative_mismatch: {3m: 75}}}
        then: {checks.policy.limits_bind.status: flag}
