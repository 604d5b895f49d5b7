limits:
  - id: first-bucket
    cite: para 12.6; covering letter, para 3
    says: The shortfall in the first 14 days may not exceed 15% of that bucket's outflows.
    measure: mismatch
    bucket: 14d
    max_pct: 15
    examples:
      - name: a shortfall of exactly 15% passes
        given:
          - {head: public_deposits, amount: 1000, maturity_date: +14d, coupon: 0}
          - {head: term_loans, amount: 850, maturity_date: +14d, coupon: 0}
        then: {checks.mismatch.14d.status: pass, checks.mismatch.14d.value: -15}
      - name: a paisa more is a breach
        given:
          - {head: public_deposits, amount: 1000, maturity_date: +14d, coupon: 0}
          - {head: term_loans, amount: 849.99, maturity_date: +14d, coupon: 0}
        then: {checks.mismatch.14d.status: breach}
  - id: second-bucket
    cite: para 12.6; covering letter, para 3
    says: The shortfall from 15 days to one month may not exceed 15% of that bucket's outflows.
    measure: mismatch
    bucket: 1m
    max_pct: 15
    examples:
      - name: a shortfall of exactly 15% passes
        given:
          - {head: public_deposits, amount: 1000, maturity_date: +1m, coupon: 0}
          - {head: term_loans, amount: 850, maturity_date: +1m, coupon: 0}
          - {head: cash, amount: 5000}
        then: {checks.mismatch.1m.status: pass, checks.mismatch.1m.value: -15}
      - name: a paisa more is a breach
        given:
          - {head: public_deposits, amount: 1000, maturity_date: +1m, coupon: 0}
          - {head: term_loans, amount: 849.99, maturity_date: +1m, coupon: 0}
          - {head: cash, amount: 5000}
        then: {checks.mismatch.1m.status: breach}
  - id: cumulative
    cite: covering letter, para 3
    says: The cumulative shortfall to one year may not exceed 15% of the cumulative outflows.
    note: It is tested at one year, and not at each bucket before.
    measure: cumulative_mismatch
    bucket: 1y
    max_pct: 15
    examples:
      - name: a shortfall of exactly 15% passes
        given:
          - {head: public_deposits, amount: 1000, maturity_date: +6m, coupon: 0}
          - {head: term_loans, amount: 850, maturity_date: +6m, coupon: 0}
        then: {checks.cumulative_mismatch.1y.status: pass, checks.cumulative_mismatch.1y.value: -15}
      - name: a paisa more is a breach
        given:
          - {head: public_deposits, amount: 1000, maturity_date: +6m, coupon: 0}
          - {head: term_loans, amount: 849.99, maturity_date: +6m, coupon: 0}
        then: {checks.cumulative_mismatch.1y.status: breach}

board_limits:
  - id: cumulative_mismatch
    cite: para 12.6
    says: The Board or its management committee sets limits on the cumulative mismatch across all buckets.
    buckets: [14d, 1m, 2m, 3m, 6m, 1y, 3y, 5y, 7y, 10y, over_10y]
    examples:
      - name: a limit in each of them
        policy:
          limits:
            cumulative_mismatch:
              14d: 10
              1m: 10
              2m: 10
              3m: 10
              6m: 10
              1y: 10
              3y: 10
              5y: 10
              7y: 10
              10y: 10
              over_10y: 10
        given: {head: cash, amount: 1}
        then: {checks.policy.limits.cumulative_mismatch.status: pass}
      - name: the last left out
        policy:
          limits:
            cumulative_mismatch: {14d: 10, 1m: 10, 2m: 10, 3m: 10, 6m: 10, 1y: 10, 3y: 10, 5y: 10, 7y: 10, 10y: 10}
        given: {head: cash, amount: 1}
        then: {checks.policy.limits.cumulative_mismatch.status: flag}
  - id: rate_gap
    cite: para 14.5
    buckets: [14d, 1m, 2m, 3m, 6m, 1y]
    examples:
      - name: a limit in each of them
        policy: {limits: {rate_gap: {base: total_assets, max_pct: {14d: 10, 1m: 10, 2m: 10, 3m: 10, 6m: 10, 1y: 10}}}}
        then: {checks.policy.limits.rate_gap.status: pass}
      - name: the last left out
        policy: {limits: {rate_gap: {base: total_assets, max_pct: {14d: 10, 1m: 10, 2m: 10, 3m: 10, 6m: 10}}}}
        then: {checks.policy.limits.rate_gap.status: flag}
      - name: the first left out
        policy: {limits: {rate_gap: {base: total_assets, max_pct: {1m: 10, 2m: 10, 3m: 10, 6m: 10, 1y: 10}}}}
        then: {checks.policy.limits.rate_gap.status: flag}
  - {id: earnings_at_risk, cite: para 14.5}
  - {id: mismatch, remove: true}
