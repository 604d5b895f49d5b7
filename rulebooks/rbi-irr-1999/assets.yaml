# Column 3 has no coupons or yields, so those inherited from column 4 are taken away.
rules:
  - id: cash-and-current-accounts
    cite: Appendix I, column 3, assets 1 and 3(i)
    says: Cash and current accounts with banks are not sensitive.
    when: {head: [cash, bank_current_accounts]}
    examples:
      - name: none is sensitive
        given:
          - {head: cash, amount: 100}
          - {head: bank_current_accounts, amount: 100}
        then: {non_sensitive: 200}

  - id: call-lending
    cite: Appendix I, column 3, assets 3(ii)
    says: Money at call and short notice goes to its maturity.
    note: With no date, money at call is read as repayable at once.
    slot: {schedule: {undated: first}}
    coupon: null
    yield: null
    examples:
      - name: to its maturity
        given: {amount: 100, maturity_date: +2m}
        then: {3m: 100}
      - name: with no date, at once
        given: {amount: 100}
        then: {28d: 100}

  - id: bank-placements
    cite: Appendix I, column 3, assets 3(iii)
    says: Placements go to their maturity.
    slot: {schedule: {}}
    yield: null
    examples:
      - name: even at a floating rate
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3y: 100}

  - id: slr-securities
    cite: Appendix I, column 3, assets 4(i)
    says: They go to their maturity, or to the repricing of a floating rate.
    yield: null
    duration: null
    examples:
      - name: a fixed rate goes to its maturity
        given: {amount: 100, maturity_date: +2y}
        then: {3y: 100}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3m: 100}

  - id: non-slr-securities
    cite: Appendix I, column 3, assets 4(ii)
    says: They go to their maturity, or to the repricing of a floating rate.
    note: null
    yield: null
    duration: null
    examples:
      - name: a fixed rate goes to its maturity
        given: {amount: 100, maturity_date: +2y}
        then: {3y: 100}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3m: 100}

  - id: recapitalisation-bonds
    cite: Appendix I, column 3, assets 4
    says: They go to their maturity, or to the repricing of a floating rate.
    note: null
    yield: null
    duration: null
    examples:
      - name: a fixed rate goes to its maturity
        given: {amount: 100, maturity_date: +2y}
        then: {3y: 100}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3m: 100}

  - id: equity-and-security-receipts
    cite: Appendix I, column 3, assets 4
    basis: assumption
    because: The column is blank for shares and security receipts, which have neither a maturity nor a rate.

  - id: bills-purchased
    cite: Appendix I, column 3, assets 5(i)
    says: They go to their maturity.
    policy_may: null
    yield: null
    examples:
      - name: to its maturity
        given: {amount: 100, maturity_date: +2m}
        then: {3m: 100}

  - id: cash-credit
    cite: Appendix I, column 3, assets 5(ii)
    says: >-
      Running accounts go to the time that the bank takes to change its lending rate: the row's reset date, or the
      policy's lag.
    note: An earlier renewal is read as a repricing.
    yield: null
    examples:
      - name: to its renewal
        given: {amount: 100, maturity_date: +9m}
        then: {1y: 100}
      - name: to the policy's lag, if it floats
        policy: {repricing_lag: {cash_credit: 3m}}
        given: {amount: 100, rate_type: floating}
        then: {3m: 100}

  - id: term-loans
    cite: Appendix I, column 3, assets 5(iii)
    says: >-
      Loans go to the time that the bank takes to change its lending rate: the row's reset date, or the policy's lag.
    note: Principal that falls due before then, and a fixed-rate loan, go to their due dates.
    yield: null
    examples:
      - name: a fixed rate goes to its maturity
        given: {amount: 100, maturity_date: +2y}
        then: {3y: 100}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3m: 100}
      - name: instalments before the reset keep their own buckets
        given: {amount: 400, maturity_date: +1y, repayment: equal_principal, frequency: 4, rate_type: floating,
                reset_date: +4m}
        then: {3m: 100, 6m: 300}

  - id: substandard-assets
    cite: Appendix I, column 3, assets 6
    says: Sub-standard advances and investments, net of provisions, go to three to five years.
    slot: {bucket: 5y}
    coupon: null
    yield: null
    pooled_as: null
    examples:
      - name: net of provisions
        given: {head: term_loans, amount: 100, provision: 15}
        then: {5y: 85, line: npas}

  - id: doubtful-and-loss-assets
    cite: Appendix I, column 3, assets 6
    says: Doubtful and loss assets, net of provisions, go beyond five years.
    slot: {bucket: over_5y}
    coupon: null
    yield: null
    pooled_as: null
    examples:
      - name: net of provisions
        given: {head: term_loans, asset_class: doubtful, amount: 100, provision: 40}
        then: {over_5y: 60, line: npas}

  - id: fixed-and-other-assets
    cite: Appendix I, column 3, assets 7, 8(i) and 8(iii)

  - id: leased-assets
    cite: Appendix I, column 3, assets 8(ii)
    says: Leases go to the dates of their cash flows.
    note: A floating lease goes to its reset.
    yield: null
    examples:
      - name: two half-yearly instalments
        given: {amount: 100, maturity_date: +1y, repayment: equal_principal, frequency: 2}
        then: {6m: 50, 1y: 50}

  - id: reverse-repos
    cite: Appendix I, column 3, assets 9
    says: They go to their maturity.
    note: null
    yield: null
    examples:
      - name: to its maturity
        given: {amount: 100, maturity_date: +2m}
        then: {3m: 100}

  - id: forex-swaps-sell-buy
    cite: Appendix I, column 3, assets 10
    says: They go to their maturity.
    yield: null
    duration: null
    examples:
      - name: six months
        given: {amount: 100, maturity_date: 2027-03-30}
        then: {6m: 100}

  - id: bills-rediscounted-held
    cite: Appendix I, column 3, assets 11
    says: They go to their maturity.
    coupon: null
    yield: null
    examples:
      - name: to its maturity
        given: {amount: 100, maturity_date: +2m}
        then: {3m: 100}

  - id: rbi-balances-earning
    cite: Appendix I, column 3, assets 2
    says: Balances with RBI that earn interest go to three to six months.
    when: {head: rbi_balances, coupon: {over: 0}}
    slot: {bucket: 6m}
    examples:
      - name: any rate above nothing
        given: {amount: 100, coupon: 0.01}
        then: {6m: 100}

  - id: rbi-balances-idle
    cite: Appendix I, column 3, assets 2
    says: Balances with RBI that earn nothing are not sensitive.
    when: {head: rbi_balances, coupon: {up_to: 0}}
    slot: {bucket: non_sensitive}
    examples:
      - name: a rate of nothing
        given: {amount: 100, coupon: 0}
        then: {non_sensitive: 100}

  - id: rbi-balances-without-rate
    cite: Appendix I, column 3, assets 2
    basis: assumption
    because: >-
      The cited item treats balances with RBI that earn interest differently from those that do not. A row with no
      coupon does not show which kind it is.
    says: Balances with RBI that have no coupon are taken to earn nothing.
    when: {head: rbi_balances, coupon: none}
    slot: {bucket: non_sensitive}
    examples:
      - name: a blank rate
        given: {amount: 100}
        then: {non_sensitive: 100}
