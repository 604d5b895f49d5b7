rules:
  - id: capital-and-grants
    cite: Annex III, liabilities 1 and 2
    says: Capital, reserves, gifts and grants are not sensitive.
    when: {head: [equity_capital, reserves, grants]}
    slot: {bucket: non_sensitive}
    policy_may: [slot]
    examples:
      - name: none is sensitive
        given:
          - {head: equity_capital, amount: 100}
          - {head: reserves, amount: 100}
          - {head: grants, amount: 100}
        then: {non_sensitive: 300}

  - id: floating-bonds
    cite: Annex III, liabilities 3(a)
    says: Floating-rate notes go to their repricing date, or to an earlier option.
    when: {head: bonds, rate_type: floating}
    line: floating_bonds
    slot: {schedule: {until: [reset_date, option_date]}}
    policy_may: [slot]
    examples:
      - name: to its reset
        given: {amount: 100, maturity_date: +2y, reset_date: +2m}
        then: {2m: 100, line: floating_bonds}

  - id: fixed-bonds
    cite: Annex III, liabilities 3(b)
    says: Fixed-rate and zero-coupon bonds go to their maturity.
    when: {head: bonds, rate_type: fixed, option_date: [none, past]}
    line: fixed_bonds
    slot: {schedule: {}}
    policy_may: [slot]
    examples:
      - name: a call that has passed is ignored
        given: {amount: 100, maturity_date: +2y, option_date: -1m}
        then: {3y: 100, line: fixed_bonds}

  - id: bonds-with-options
    cite: Annex III, liabilities 3(c)
    says: A bond with a call or put goes to the next date on which it can be exercised.
    when: {head: bonds, rate_type: fixed, option_date: future}
    line: option_bonds
    slot: {schedule: {until: [option_date]}}
    policy_may: [slot]
    examples:
      - name: to its put
        given: {amount: 100, maturity_date: +4y, option_date: +9m}
        then: {1y: 100, line: option_bonds}

  - id: fixed-public-deposits
    cite: Annex III, liabilities 4(a)(i)
    says: A fixed-rate deposit that cannot be withdrawn early goes to its maturity.
    note: >-
      A deposit with neither withdrawable nor lock_in_date is taken to be one that cannot be withdrawn early. An earlier
      call or put counts, as it does for bonds.
    when: {head: public_deposits, rate_type: fixed, withdrawable: "no"}
    line: fixed_deposits
    slot: {schedule: {until: [option_date]}}
    policy_may: [slot]
    examples:
      - name: a fixed rate goes to its maturity
        given: {amount: 100, maturity_date: +2y}
        then: {3y: 100}

  - id: withdrawable-public-deposits
    cite: Annex III, liabilities 4(a)(i)
    says: >-
      A fixed-rate deposit that can be withdrawn early goes to the end of its lock-in. With none, or past it, it goes
      to the first bucket.
    note: An earlier call or put counts, as it does for bonds.
    when: {head: public_deposits, rate_type: fixed, withdrawable: "yes"}
    line: fixed_deposits
    slot: {schedule: {until: [lock_in_date, option_date]}}
    policy_may: [slot]
    examples:
      - name: to the end of its lock-in
        given: {amount: 100, maturity_date: +2y, lock_in_date: +3m}
        then: {3m: 100}
      - name: with no lock-in, at once
        given: {amount: 100, maturity_date: +2y}
        then: {first: 100}

  - id: floating-public-deposits
    cite: Annex III, liabilities 4(a)(ii)
    says: A floating-rate deposit goes to its next repricing.
    note: An earlier call or put counts, as it does for bonds.
    when: {head: public_deposits, rate_type: floating}
    line: floating_deposits
    slot: {schedule: {until: [reset_date, option_date]}}
    policy_may: [slot]
    examples:
      - name: to its reset
        given: {amount: 100, maturity_date: +2y, reset_date: +2m}
        then: {2m: 100, line: floating_deposits}

  - id: corporate-deposits
    cite: para 48; Annex III, liabilities 4(b)
    says: Inter-corporate deposits go to their maturity, or to an earlier repricing.
    note: An earlier call or put counts, as it does for bonds.
    when: {head: inter_corporate_deposits}
    slot: {schedule: {until: [reset_date, option_date]}}
    policy_may: [slot]
    examples:
      - name: a fixed rate goes to its maturity
        given: {amount: 100, maturity_date: +2y}
        then: {3y: 100}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {2m: 100}

  - id: borrowings
    cite: para 48; Annex III, liabilities 5
    says: Fixed-rate borrowings go to their maturity, and floating ones to their repricing.
    note: >-
      No item names commercial paper, which is treated as a borrowing. An earlier call or put counts, as it does for
      bonds.
    when: {head: [term_borrowings, refinance, other_borrowings, commercial_paper]}
    slot: {schedule: {until: [reset_date, option_date]}}
    policy_may: [slot]
    examples:
      - name: a fixed rate goes to its maturity
        given: {amount: 100, maturity_date: +2y}
        then: {3y: 100}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {2m: 100}

  - id: working-capital
    cite: Annex III, liabilities 5(b)
    says: Working capital borrowings go to their repricing, or to their renewal if that is earlier.
    note: An earlier call or put counts, as it does for bonds.
    when: {head: working_capital_borrowings}
    slot: {schedule: {until: [reset_date, option_date], undated: until}}
    policy_may: [slot]
    examples:
      - name: to its reset, with no renewal date
        given: {amount: 100, rate_type: floating, reset_date: +2m}
        then: {2m: 100}
      - name: with neither date it is refused
        given: {amount: 100}
        then: {refused: maturity_date}

  - id: current-liabilities
    cite: Annex III, liabilities 6
    says: Current liabilities and provisions are not sensitive.
    when:
      head: [sundry_creditors, expenses_payable, advance_income, interest_payable, provisions, other_liabilities]
    slot: {bucket: non_sensitive}
    policy_may: [slot]
    examples:
      - name: none is sensitive
        given:
          - {head: sundry_creditors, amount: 100}
          - {head: expenses_payable, amount: 100}
          - {head: advance_income, amount: 100}
          - {head: interest_payable, amount: 100}
          - {head: provisions, amount: 100}
          - {head: other_liabilities, amount: 100}
        then: {non_sensitive: 600}

  - id: repos-and-swaps-sold
    cite: Annex III, liabilities 7
    says: Repos, rediscounted bills and sell/buy forex swaps go to their maturity.
    note: >-
      The text shows sell/buy forex swaps as liabilities and buy/sell swaps as assets, which is the reverse of RBI's
      rule for banks. The swaps are placed as the text prints them.
    when: {head: [repos, bills_rediscounted, fx_swaps_sell_buy]}
    slot: {schedule: {}}
    policy_may: [slot]
    examples:
      - name: all are liabilities
        given:
          - {head: repos, amount: 100, maturity_date: +2m}
          - {head: fx_swaps_sell_buy, amount: 50, maturity_date: +6m}
        then: {liabilities.2m: 100, liabilities.6m: 50}
