limits:
  - id: first-bucket
    cite: para 39
    says: The cumulative shortfall in the first 7 days may not exceed 10% of the cumulative outflows.
    measure: cumulative_mismatch
    bucket: 7d
    max_pct: 10
    examples:
      - name: a shortfall of exactly 10% passes
        given:
          - {head: public_deposits, amount: 1000, maturity_date: +7d, coupon: 0}
          - {head: term_loans, amount: 900, maturity_date: +7d, coupon: 0}
        then: {checks.cumulative_mismatch.7d.status: pass, checks.cumulative_mismatch.7d.value: -10}
      - name: a paisa more is a breach
        given:
          - {head: public_deposits, amount: 1000, maturity_date: +7d, coupon: 0}
          - {head: term_loans, amount: 899.99, maturity_date: +7d, coupon: 0}
        then: {checks.cumulative_mismatch.7d.status: breach}
  - id: second-bucket
    cite: para 39
    says: The cumulative shortfall to 14 days may not exceed 10% of the cumulative outflows.
    measure: cumulative_mismatch
    bucket: 14d
    max_pct: 10
    examples:
      - name: a shortfall of exactly 10% passes
        given:
          - {head: public_deposits, amount: 1000, maturity_date: +7d, coupon: 0}
          - {head: term_loans, amount: 900, maturity_date: +7d, coupon: 0}
        then: {checks.cumulative_mismatch.14d.status: pass, checks.cumulative_mismatch.14d.value: -10}
      - name: a paisa more is a breach
        given:
          - {head: public_deposits, amount: 1000, maturity_date: +7d, coupon: 0}
          - {head: term_loans, amount: 899.99, maturity_date: +7d, coupon: 0}
        then: {checks.cumulative_mismatch.14d.status: breach}
  - id: cumulative
    cite: para 39
    says: The cumulative shortfall to one month may not exceed 20% of the cumulative outflows.
    measure: cumulative_mismatch
    bucket: 1m
    max_pct: 20
    examples:
      - name: a shortfall of exactly 20% passes
        given:
          - {head: public_deposits, amount: 1000, maturity_date: +14d, coupon: 0}
          - {head: term_loans, amount: 800, maturity_date: +14d, coupon: 0}
        then: {checks.cumulative_mismatch.1m.status: pass, checks.cumulative_mismatch.1m.value: -20}
      - name: a paisa more is a breach
        given:
          - {head: public_deposits, amount: 1000, maturity_date: +14d, coupon: 0}
          - {head: term_loans, amount: 799.99, maturity_date: +14d, coupon: 0}
        then: {checks.cumulative_mismatch.1m.status: breach}

board_limits:
  - id: cumulative_mismatch
    cite: para 40
    says: The Board sets limits on the cumulative mismatch in every other bucket up to a year.
    buckets: [2m, 3m, 6m, 1y]
    examples:
      - name: a limit in each of them
        policy: {limits: {cumulative_mismatch: {2m: 10, 3m: 10, 6m: 10, 1y: 10}}}
        given: {head: cash, amount: 1}
        then: {checks.policy.limits.cumulative_mismatch.status: pass}
      - name: the last left out
        policy: {limits: {cumulative_mismatch: {2m: 10, 3m: 10, 6m: 10}}}
        given: {head: cash, amount: 1}
        then: {checks.policy.limits.cumulative_mismatch.status: flag}
  - id: mismatch
    cite: para 11
    basis: assumption
    because: The text does not say which buckets must have one. Those up to a year are asked for.
    says: The Board or its management committee limits the gap in each liquidity bucket.
    buckets: [7d, 14d, 1m, 2m, 3m, 6m, 1y]
    examples:
      - name: a limit in each of them
        policy: {limits: {mismatch: {7d: 10, 14d: 10, 1m: 10, 2m: 10, 3m: 10, 6m: 10, 1y: 10}}}
        then: {checks.policy.limits.mismatch.status: pass}
      - name: the last left out
        policy: {limits: {mismatch: {7d: 10, 14d: 10, 1m: 10, 2m: 10, 3m: 10, 6m: 10}}}
        then: {checks.policy.limits.mismatch.status: flag}
      - name: the first left out
        policy: {limits: {mismatch: {14d: 10, 1m: 10, 2m: 10, 3m: 10, 6m: 10, 1y: 10}}}
        then: {checks.policy.limits.mismatch.status: flag}
  - id: rate_gap
    cite: paras 11 and 52
    basis: assumption
    because: The text does not say which buckets must have one. Those up to a year are asked for.
    says: >-
      The Board or its management committee sets limits on individual rate gaps, related to total assets, earning assets
      or equity.
    buckets: [7d, 14d, 1m, 2m, 3m, 6m, 1y]
    examples:
      - name: a limit in each of them
        policy:
          limits: {rate_gap: {base: total_assets, max_pct: {7d: 10, 14d: 10, 1m: 10, 2m: 10, 3m: 10, 6m: 10, 1y: 10}}}
        then: {checks.policy.limits.rate_gap.status: pass}
      - name: the last left out
        policy: {limits: {rate_gap: {base: total_assets, max_pct: {7d: 10, 14d: 10, 1m: 10, 2m: 10, 3m: 10, 6m: 10}}}}
        then: {checks.policy.limits.rate_gap.status: flag}
      - name: the first left out
        policy: {limits: {rate_gap: {base: total_assets, max_pct: {14d: 10, 1m: 10, 2m: 10, 3m: 10, 6m: 10, 1y: 10}}}}
        then: {checks.policy.limits.rate_gap.status: flag}
  - id: earnings_at_risk
    cite: para 52
    says: The company may also set a limit on earnings at risk.
    required: false
