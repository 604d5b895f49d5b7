shared:
  # The ratings and curves on which the examples are worked.
  example_market: &example_market
    ratings: {own: AA, advances: A}
    curves:
      - {curve: gsec, tenor: 1y, rate: 7}
      - {curve: spread_AA, tenor: 1y, rate: 1}
      - {curve: spread_A, tenor: 1y, rate: 2}
      - {curve: spread_unrated, tenor: 1y, rate: 5}
      - {curve: call, tenor: 1y, rate: 5}
      - {curve: mibor, tenor: 1y, rate: 6}
      - {curve: placement, tenor: 1y, rate: 6.5}
      - {curve: term_deposit, tenor: 14d, rate: 3}
      - {curve: term_deposit, tenor: 2y, rate: 7}

rules:
  - id: equity-and-reserves
    cite: Appendix I, liabilities 1 and 2
    says: Equity and reserves are not sensitive, and stay out of the duration gap.
    when: {head: [equity_capital, reserves]}
    slot: {bucket: non_sensitive}
    examples:
      - name: none is sensitive
        given:
          - {head: equity_capital, amount: 100}
          - {head: reserves, amount: 100}
        then: {non_sensitive: 200}

  - id: capital-instruments
    cite: Appendix I, liabilities 3
    says: >-
      Capital instruments go to their maturity or repricing, at the contract rate. They are discounted at the
      Government yield plus the spread for their rating.
    note: >-
      The date of a call or put option is treated as a repricing date. A perpetual instrument with no option date and no
      reset date goes to the last bucket.
    when:
      head: [ipdi, perpetual_noncumulative_preference, perpetual_cumulative_preference]
    slot: {schedule: {until: [reset_date, option_date], undated: last}}
    yield: {curve: gsec, spread: own}
    examples:
      - name: to its call date
        settings: *example_market
        given: {amount: 100, option_date: +4y, coupon: 9}
        then: {5y: 100, coupon: 9, yield: 8}
      - name: a perpetual with no call goes last
        given: {amount: 100}
        then: {last: 100}

  - id: dated-capital-instruments
    cite: Appendix I, liabilities 3
    says: >-
      Redeemable preference shares and Tier II debt go to their maturity or repricing, at the contract rate. They are
      discounted at the Government yield plus the spread for their rating.
    note: A call or put is read as a repricing.
    when:
      head: [redeemable_cumulative_preference, redeemable_noncumulative_preference, upper_tier2_debt, lower_tier2_debt]
    slot: {schedule: {until: [reset_date, option_date]}}
    yield: {curve: gsec, spread: own}
    examples:
      - name: a fixed rate goes to its maturity
        settings: *example_market
        given: {amount: 100, maturity_date: +2y, coupon: 8}
        then: {3y: 100, coupon: 8, yield: 8}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3m: 100}

  - id: current-deposits
    cite: Appendix I, liabilities 4(i)
    says: >-
      Without a behavioural study, 15% is volatile and 85% is core, at one to three years. They pay nothing, and are
      discounted at the bank's term deposit rates.
    when: {head: current_deposits}
    slot: {split: {28d: 15, 3y: 85}}
    coupon: {fixed: 0}
    yield: {curve: term_deposit}
    policy_may: [slot]
    policy_not_in: [non_sensitive]
    examples:
      - name: a hundred rupees split 15 and 85, at 3% and 7%
        settings: *example_market
        given: {amount: 100, coupon: 4}
        then: {28d: 15, 3y: 85, coupon: 0, yield: 6.4}

  - id: savings-deposits
    cite: Appendix I, liabilities 4(ii)
    says: >-
      Without a behavioural study, a tenth is volatile and the rest is core, at one to three years. They are discounted
      at the bank's term deposit rates.
    note: The coupon of 3.5% was the administered rate of the day. The lender's own rate replaces it.
    when: {head: savings_deposits}
    slot: {split: {28d: 10, 3y: 90}}
    coupon: {from: contract, default: 3.5}
    yield: {curve: term_deposit}
    policy_may: [slot]
    policy_not_in: [non_sensitive]
    examples:
      - name: a hundred rupees split 10 and 90, at 3% and 7%
        settings: *example_market
        given: {amount: 100}
        then: {28d: 10, 3y: 90, coupon: 3.5, yield: 6.6}
      - name: a study replaces the split, and the bank's rate the default
        policy: {behaviour: {savings_deposits: {split: {3m: 30, 5y: 70}}}}
        given: {amount: 100, coupon: 2.7}
        then: {3m: 30, 5y: 70, coupon: 2.7}

  - id: term-deposits
    cite: Appendix I, liabilities 4(iii)
    says: >-
      Fixed-rate deposits go to their maturity and floating ones to their repricing, unless a study shows early
      withdrawal. They are discounted at the bank's card rates.
    when: {head: term_deposits}
    slot: {schedule: {until: [reset_date, option_date]}}
    yield: {curve: term_deposit}
    policy_may: [slot]
    policy_not_in: [non_sensitive]
    examples:
      - name: a fixed rate goes to its maturity
        settings: *example_market
        given: {amount: 100, maturity_date: +2y, coupon: 8}
        then: {3y: 100, coupon: 8, yield: 7}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3m: 100}
      - name: a floating rate with no reset date is refused
        given: {amount: 100, maturity_date: +2y, rate_type: floating}
        then: {refused: reset_date}

  - id: certificates-of-deposit
    cite: Appendix I, liabilities 4(iv)
    says: They go to their maturity or repricing, and are discounted at the Government yield plus the bank's spread.
    when: {head: certificates_of_deposit}
    slot: {schedule: {until: [reset_date, option_date]}}
    yield: {curve: gsec, spread: own}
    examples:
      - name: a fixed rate goes to its maturity
        settings: *example_market
        given: {amount: 100, maturity_date: +2y, coupon: 8}
        then: {3y: 100, coupon: 8, yield: 8}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3m: 100}

  - id: call-borrowings
    cite: Appendix I, liabilities 5(i)
    says: They go to their maturity or repricing. The overnight call rate is both coupon and yield.
    note: With no date, money at call is read as repayable at once.
    when: {head: call_borrowings}
    slot: {schedule: {until: [reset_date, option_date], undated: first}}
    coupon: {curve: call}
    yield: {curve: call}
    examples:
      - name: with no date it is due at once, at the call rate
        settings: *example_market
        given: {amount: 100, coupon: 8}
        then: {28d: 100, coupon: 5, yield: 5}

  - id: interbank-borrowings
    cite: Appendix I, liabilities 5(ii)
    says: They go to their maturity or repricing, at their own rate, and are discounted at MIBOR plus the bank's spread.
    when: {head: interbank_borrowings}
    slot: {schedule: {until: [reset_date, option_date]}}
    yield: {curve: mibor, spread: own}
    examples:
      - name: a fixed rate goes to its maturity
        settings: *example_market
        given: {amount: 100, maturity_date: +2y, coupon: 8}
        then: {3y: 100, coupon: 8, yield: 7}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3m: 100}

  - id: refinance
    cite: Appendix I, liabilities 5(iii)
    says: Refinance goes to its maturity or repricing, at the agency's rate, and is discounted at the Government yield.
    when: {head: refinance}
    slot: {schedule: {until: [reset_date, option_date]}}
    yield: {curve: gsec}
    examples:
      - name: a fixed rate goes to its maturity
        settings: *example_market
        given: {amount: 100, maturity_date: +2y, coupon: 8}
        then: {3y: 100, coupon: 8, yield: 7}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3m: 100}

  - id: other-borrowings
    cite: Appendix I, liabilities 5(iv)
    basis: assumption
    because: The item is left blank, so it is treated like the bank's other market paper.
    says: They go to their maturity or repricing, and are discounted at the Government yield plus the bank's spread.
    when: {head: other_borrowings}
    slot: {schedule: {until: [reset_date, option_date]}}
    yield: {curve: gsec, spread: own}
    examples:
      - name: a fixed rate goes to its maturity
        settings: *example_market
        given: {amount: 100, maturity_date: +2y, coupon: 8}
        then: {3y: 100, coupon: 8, yield: 8}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3m: 100}

  - id: other-liabilities
    cite: Appendix I, liabilities 6
    says: Bills payable, inter-office balances, provisions and other liabilities are not sensitive.
    when: {head: [bills_payable, inter_office_liabilities, provisions, other_liabilities]}
    slot: {bucket: non_sensitive}
    examples:
      - name: none is sensitive
        given:
          - {head: bills_payable, amount: 100}
          - {head: inter_office_liabilities, amount: 100}
          - {head: provisions, amount: 100}
          - {head: other_liabilities, amount: 100}
        then: {non_sensitive: 400}

  - id: repos
    cite: Appendix I, liabilities 7
    says: Repos go to their maturity, at their own rate, and are discounted at MIBOR.
    note: Appendix IIA prints repos and reverse repos on each other's sides. Appendix I is followed.
    when: {head: repos}
    slot: {schedule: {}}
    yield: {curve: mibor}
    examples:
      - name: to its maturity
        settings: *example_market
        given: {amount: 100, maturity_date: +2m, coupon: 8}
        then: {3m: 100, coupon: 8, yield: 6}

  - id: bills-rediscounted
    cite: Appendix I, liabilities 8
    says: They go to their maturity, at their discount rate, and are discounted at MIBOR plus the bank's spread.
    when: {head: bills_rediscounted}
    slot: {schedule: {}}
    yield: {curve: mibor, spread: own}
    examples:
      - name: to its maturity
        settings: *example_market
        given: {amount: 100, maturity_date: +2m, coupon: 8}
        then: {3m: 100, coupon: 8, yield: 7}

  - id: forex-swaps-buy-sell
    cite: Appendix I, liabilities 9
    says: Each contract is measured on its own, with the implied rupee rate as both coupon and yield.
    when: {head: fx_swaps_buy_sell}
    slot: {schedule: {}}
    yield: {coupon: true}
    duration: actual
    examples:
      - name: six months at an implied 10% (0.5 ÷ 1.05)
        given: {amount: 100, maturity_date: 2027-03-30, coupon: 10}
        then: {6m: 100, yield: 10, duration: 0.4762}
