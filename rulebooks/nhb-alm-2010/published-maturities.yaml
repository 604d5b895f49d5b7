worksheets:
  # The later Directions' items, in this circular's buckets, against which a published table is reconciled.
  - id: maturities
    source: null
    cite: para 4(iii)
    because: The paragraph gives no form. The items are those that annual reports print.
    lines:
      - id: deposits
        when: {head: [public_deposits, inter_corporate_deposits]}
      - id: borrowings
        when:
          head: [term_borrowings, working_capital_borrowings, refinance, bonds, commercial_paper, other_borrowings,
                 repos, bills_rediscounted]
    examples:
      - name: a bond of eight years is a borrowing of seven to ten years, without its interest
        given: {head: bonds, amount: 100, coupon: 10, maturity_date: +8y}
        then: {borrowings: 100, worksheets.maturities.lines.borrowings.by_period.9.value: 100}
