conditions:
  # Any of these may be owed to a bank.
  funding_other_than_refinance:
    head: [current_deposits, savings_deposits, term_deposits, certificates_of_deposit, call_borrowings,
           interbank_borrowings, other_borrowings, repos, bills_rediscounted, ipdi, upper_tier2_debt, lower_tier2_debt,
           perpetual_noncumulative_preference, perpetual_cumulative_preference, redeemable_cumulative_preference,
           redeemable_noncumulative_preference]

limits:
  - id: next-day
    cite: para 43
    says: The cumulative shortfall on the next day may not exceed 5% of the cumulative outflows.
    measure: cumulative_mismatch
    bucket: 1d
    max_pct: 5
    examples:
      - name: a shortfall of exactly 5% passes
        given:
          - {head: term_deposits, amount: 1000, maturity_date: +1d, coupon: 0}
          - {head: term_loans, amount: 950, maturity_date: +1d, coupon: 0}
        then: {checks.cumulative_mismatch.1d.status: pass, checks.cumulative_mismatch.1d.value: -5}
      - name: a paisa more is a breach
        given:
          - {head: term_deposits, amount: 1000, maturity_date: +1d, coupon: 0}
          - {head: term_loans, amount: 949.99, maturity_date: +1d, coupon: 0}
        then: {checks.cumulative_mismatch.1d.status: breach}
  - id: first-week
    cite: para 43
    says: The cumulative shortfall to 7 days may not exceed 10% of the cumulative outflows.
    measure: cumulative_mismatch
    bucket: 7d
    max_pct: 10
    examples:
      - name: a shortfall of exactly 10% passes
        given:
          - {head: term_deposits, amount: 1000, maturity_date: +1d, coupon: 0}
          - {head: term_loans, amount: 900, maturity_date: +1d, coupon: 0}
        then: {checks.cumulative_mismatch.7d.status: pass, checks.cumulative_mismatch.7d.value: -10}
      - name: a paisa more is a breach
        given:
          - {head: term_deposits, amount: 1000, maturity_date: +1d, coupon: 0}
          - {head: term_loans, amount: 899.99, maturity_date: +1d, coupon: 0}
        then: {checks.cumulative_mismatch.7d.status: breach}
  - id: second-week
    cite: para 43
    says: The cumulative shortfall to 14 days may not exceed 15% of the cumulative outflows.
    measure: cumulative_mismatch
    bucket: 14d
    max_pct: 15
    examples:
      - name: a shortfall of exactly 15% passes
        given:
          - {head: term_deposits, amount: 1000, maturity_date: +7d, coupon: 0}
          - {head: term_loans, amount: 850, maturity_date: +7d, coupon: 0}
        then: {checks.cumulative_mismatch.14d.status: pass, checks.cumulative_mismatch.14d.value: -15}
      - name: a paisa more is a breach
        given:
          - {head: term_deposits, amount: 1000, maturity_date: +7d, coupon: 0}
          - {head: term_loans, amount: 849.99, maturity_date: +7d, coupon: 0}
        then: {checks.cumulative_mismatch.14d.status: breach}
  - id: first-month
    cite: para 43
    says: The cumulative shortfall to 30 days may not exceed 20% of the cumulative outflows.
    measure: cumulative_mismatch
    bucket: 30d
    max_pct: 20
    examples:
      - name: a shortfall of exactly 20% passes
        given:
          - {head: term_deposits, amount: 1000, maturity_date: +14d, coupon: 0}
          - {head: term_loans, amount: 800, maturity_date: +14d, coupon: 0}
        then: {checks.cumulative_mismatch.30d.status: pass, checks.cumulative_mismatch.30d.value: -20}
      - name: a paisa more is a breach
        given:
          - {head: term_deposits, amount: 1000, maturity_date: +14d, coupon: 0}
          - {head: term_loans, amount: 799.99, maturity_date: +14d, coupon: 0}
        then: {checks.cumulative_mismatch.30d.status: breach}

holding_limits:
  - id: interbank_liabilities
    title: Inter-bank liabilities
    cite: para 53(1)
    says: >-
      Fund-based liabilities to banks in India, in any currency, may not exceed 200% of net worth on the last 31 March,
      or 300% if the capital ratio was then at least 11.25%. Tri-party repo and refinance are left out.
    note: >-
      Rupee inter-bank borrowings count unless the interbank column is no. Any other funding with that column blank is
      in doubt, and the limit is decided only if it holds, or fails, either way. Write no for tri-party repo and for
      what is owed abroad, and give company.crar as on that 31 March.
    counts:
      - when: {is: funding_other_than_refinance, interbank: "yes"}
      - when: {head: [bills_payable, other_liabilities], interbank: "yes"}
      - when: {head: interbank_borrowings, interbank: none, currency: INR}
    undecided:
      - when: {is: funding_other_than_refinance, interbank: none}
    settled_by: interbank
    max_pct: 200
    higher: {crar_from: 11.25, max_pct: 300}
    net_worth_at_end_of: March
    examples:
      - name: twice net worth passes, with refinance and tri-party repo left out
        settings: {company: {previous_net_worth: 100, crar: 11.24}}
        given:
          - {head: interbank_borrowings, amount: 150, maturity_date: +1m}
          - {head: term_deposits, amount: 50, maturity_date: +1m, interbank: "yes"}
          - {head: refinance, amount: 70, maturity_date: +1y, interbank: "yes"}
          - {head: repos, amount: 80, maturity_date: +1d, interbank: "no"}
        then: {checks.interbank_liabilities.status: pass, checks.interbank_liabilities.value: 200}
      - name: a paisa more is a breach
        settings: {company: {previous_net_worth: 100, crar: 11.24}}
        given: {head: interbank_borrowings, amount: 200.01, maturity_date: +1m}
        then: {checks.interbank_liabilities.status: breach}
      - name: three times passes at a capital ratio of 11.25%
        settings: {company: {previous_net_worth: 100, crar: 11.25}}
        given: {head: interbank_borrowings, amount: 300, maturity_date: +1m}
        then: {checks.interbank_liabilities.status: pass}
      - name: a paisa more than that is a breach
        settings: {company: {previous_net_worth: 100, crar: 11.25}}
        given: {head: interbank_borrowings, amount: 300.01, maturity_date: +1m}
        then: {checks.interbank_liabilities.status: breach}
      - name: rows in doubt that would decide it leave it open
        settings: {company: {previous_net_worth: 100, crar: 11.24}}
        given:
          - {head: interbank_borrowings, amount: 150, maturity_date: +1m}
          - {head: term_deposits, amount: 60, maturity_date: +1m}
        then: {checks.interbank_liabilities.status: not_evaluated}

board_limits:
  - {id: earnings_at_risk, cite: paras 13 and 274}
  - {id: equity_fall, cite: paras 13 and 274}
  - {id: rate_gap, cite: "para 265, explanation"}
  - id: cumulative_mismatch
    cite: paras 13 and 42
    says: The Board or its risk committee sets limits on the cumulative mismatch in all buckets.
    note: >-
      Para 43 sets the limits for the first four buckets, so the Board's own limits are required only for the other
      buckets.
    buckets: [2m, 3m, 6m, 1y, 3y, 5y, 7y, 10y, 15y, over_15y]
    examples:
      - name: a limit in each of them
        policy:
          limits:
            cumulative_mismatch:
              2m: 10
              3m: 10
              6m: 10
              1y: 10
              3y: 10
              5y: 10
              7y: 10
              10y: 10
              15y: 10
              over_15y: 10
        given: {head: cash, amount: 1}
        then: {checks.policy.limits.cumulative_mismatch.status: pass}
      - name: the last left out
        policy:
          limits: {cumulative_mismatch: {2m: 10, 3m: 10, 6m: 10, 1y: 10, 3y: 10, 5y: 10, 7y: 10, 10y: 10, 15y: 10}}
        given: {head: cash, amount: 1}
        then: {checks.policy.limits.cumulative_mismatch.status: flag}
