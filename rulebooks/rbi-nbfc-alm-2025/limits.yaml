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
  - id: rate_gap
    cite: para 52
    says: The Board sets limits on individual rate gaps, related to total assets, earning assets or equity.
  - id: earnings_at_risk
    cite: para 52
    says: The company may also set a limit on earnings at risk.
    required: false
