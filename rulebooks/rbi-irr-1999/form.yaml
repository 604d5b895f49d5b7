heads:
  - {id: rbi_borrowings, side: liability, label: Borrowings from RBI}

statements:
  - id: rate_sensitivity
    cite: para 4.2.2, existing time buckets
    says: Seven time buckets and one for what is not sensitive.
    note: The earlier form is not reproduced, so the lines are those of the 2010 circular's Appendix II.
    buckets:
      - {id: 28d, up_to: 28d, mid_point: 14d, label: 1-28 days}
      - {id: 3m, up_to: 3m, mid_point: 2m, label: 29 days to 3 months}
      - {id: 6m, up_to: 6m, label: Over 3 to 6 months}
      - {id: 1y, up_to: 1y, label: Over 6 months to 1 year}
      - {id: 3y, up_to: 3y, label: Over 1 to 3 years}
      - {id: 5y, up_to: 5y, label: Over 3 to 5 years}
      - {id: over_5y, label: Over 5 years}
    examples:
      - name: a rupee on each edge stays in its bucket, and ten a day later go to the next
        given:
          - {head: term_loans, amount: 1, maturity_date: +28d}
          - {head: term_loans, amount: 10, maturity_date: +28d+1d}
          - {head: term_loans, amount: 1, maturity_date: +3m}
          - {head: term_loans, amount: 10, maturity_date: +3m+1d}
          - {head: term_loans, amount: 1, maturity_date: +6m}
          - {head: term_loans, amount: 10, maturity_date: +6m+1d}
          - {head: term_loans, amount: 1, maturity_date: +1y}
          - {head: term_loans, amount: 10, maturity_date: +1y+1d}
          - {head: term_loans, amount: 1, maturity_date: +3y}
          - {head: term_loans, amount: 10, maturity_date: +3y+1d}
          - {head: term_loans, amount: 1, maturity_date: +5y}
          - {head: term_loans, amount: 10, maturity_date: +5y+1d}
        then: {28d: 1, 3m: 11, 6m: 11, 1y: 11, 3y: 11, 5y: 11, over_5y: 10}
      - name: the first bucket earns a changed rate for 351 days
        given: {head: term_loans, amount: 10000, maturity_date: +1d}
        then: {earnings_at_risk.100: 96.16}
      - name: the second for ten months
        given: {head: term_loans, amount: 10000, maturity_date: +3m}
        then: {earnings_at_risk.100: 83.33}
