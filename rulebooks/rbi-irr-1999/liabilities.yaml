# Column 3 has no coupons or yields, so those inherited from column 4 are taken away.
rules:
  - id: equity-and-reserves
    cite: Appendix I, column 3, liabilities 1 and 2
    says: Equity and reserves are not sensitive.

  - id: capital-instruments
    cite: Appendix I, column 3, liabilities 3
    basis: assumption
    because: The column is blank for capital instruments, so they are treated as borrowings.
    says: Perpetual instruments go to their repricing or call, and with neither to the last bucket.
    note: null
    yield: null
    examples:
      - name: to its call date
        given: {amount: 100, option_date: +4y}
        then: {5y: 100}
      - name: a perpetual with no call goes last
        given: {amount: 100}
        then: {last: 100}

  - id: dated-capital-instruments
    cite: Appendix I, column 3, liabilities 3
    basis: assumption
    because: The column is blank for capital instruments, so they are treated as borrowings.
    says: Redeemable preference shares and Tier II debt go to their maturity, repricing or call.
    note: null
    yield: null
    examples:
      - name: a fixed rate goes to its maturity
        given: {amount: 100, maturity_date: +2y}
        then: {3y: 100}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3m: 100}

  - id: current-deposits
    cite: Appendix I, column 3, liabilities 4(i) and 4(ii)
    says: Current deposits are not sensitive, unless the bank can estimate how they behave.
    slot: {bucket: non_sensitive}
    coupon: null
    yield: null
    policy_not_in: null
    examples:
      - name: none is sensitive
        given: {amount: 100}
        then: {non_sensitive: 100}

  - id: savings-deposits
    cite: Appendix I, column 3, liabilities 4(ii)
    basis: assumption
    because: >-
      The column gives no size for the core. It is taken as 90%, as in column 4, unless a policy gives the bank’s own.
    says: The core, which pays interest, goes to three to six months. The rest is not sensitive.
    note: null
    slot: {split: {6m: 90, non_sensitive: 10}}
    coupon: null
    yield: null
    policy_not_in: null
    examples:
      - name: a hundred rupees split 90 and 10
        given: {amount: 100}
        then: {6m: 90, non_sensitive: 10}

  - id: term-deposits
    cite: Appendix I, column 3, liabilities 4(iii)
    says: They go to their maturity, or to the repricing of a floating rate.
    policy_may: null
    yield: null
    examples:
      - name: a fixed rate goes to its maturity
        given: {amount: 100, maturity_date: +2y}
        then: {3y: 100}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3m: 100}
      - name: a floating rate with no reset date is refused
        given: {amount: 100, maturity_date: +2y, rate_type: floating}
        then: {refused: reset_date}

  - id: certificates-of-deposit
    cite: Appendix I, column 3, liabilities 4(iv)
    says: They go to their maturity, or to the repricing of a floating rate.
    yield: null
    examples:
      - name: a fixed rate goes to its maturity
        given: {amount: 100, maturity_date: +2y}
        then: {3y: 100}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3m: 100}

  - id: call-borrowings
    cite: Appendix I, column 3, liabilities 5
    says: They go to their maturity, or to the repricing of a floating rate.
    coupon: null
    yield: null
    examples:
      - name: with no date it is due at once
        given: {amount: 100}
        then: {28d: 100}

  - id: interbank-borrowings
    cite: Appendix I, column 3, liabilities 5
    says: They go to their maturity, or to the repricing of a floating rate.
    yield: null
    examples:
      - name: a fixed rate goes to its maturity
        given: {amount: 100, maturity_date: +2y}
        then: {3y: 100}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3m: 100}

  - id: refinance
    cite: Appendix I, column 3, liabilities 5(iii)
    says: Refinance from other agencies than RBI goes to its maturity, or to the repricing of a floating rate.
    yield: null
    examples:
      - name: a fixed rate goes to its maturity
        given: {amount: 100, maturity_date: +2y}
        then: {3y: 100}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3m: 100}

  - id: other-borrowings
    cite: Appendix I, column 3, liabilities 5
    basis: text
    because: null
    says: They go to their maturity, or to the repricing of a floating rate.
    yield: null
    examples:
      - name: a fixed rate goes to its maturity
        given: {amount: 100, maturity_date: +2y}
        then: {3y: 100}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3m: 100}

  - id: other-liabilities
    cite: Appendix I, column 3, liabilities 6

  - id: repos
    cite: Appendix I, column 3, liabilities 7
    says: They go to their maturity.
    note: null
    yield: null
    examples:
      - name: to its maturity
        given: {amount: 100, maturity_date: +2m}
        then: {3m: 100}

  - id: bills-rediscounted
    cite: Appendix I, column 3, liabilities 8
    says: They go to their maturity.
    yield: null
    examples:
      - name: to its maturity
        given: {amount: 100, maturity_date: +2m}
        then: {3m: 100}

  - id: forex-swaps-buy-sell
    cite: Appendix I, column 3, liabilities 9
    says: They go to their maturity.
    yield: null
    duration: null
    examples:
      - name: six months
        given: {amount: 100, maturity_date: 2027-03-30}
        then: {6m: 100}

  - id: rbi-borrowings
    cite: Appendix I, column 3, liabilities 5(iii)
    says: Borrowings from RBI go to the first bucket.
    when: {head: rbi_borrowings}
    line: refinance
    slot: {bucket: first}
    examples:
      - name: whatever their date
        given: {amount: 100, maturity_date: +3m}
        then: {28d: 100}
