rules:
  - id: equity-and-reserves
    cite: Appendix I, liabilities 1 and 2
    says: Equity and reserves are not sensitive, and stay out of the duration gap.
    when: {head: [equity_capital, reserves]}
    slot: {bucket: non_sensitive}

  - id: capital-instruments
    cite: Appendix I, liabilities 3
    says: >-
      Capital instruments go to their maturity or repricing, at the contract rate. They are discounted at the
      Government yield plus the spread for their rating.
    note: A call or put is read as a repricing. A perpetual instrument with neither goes to the last bucket.
    when:
      head: [ipdi, perpetual_noncumulative_preference, perpetual_cumulative_preference]
    slot: {schedule: {until: [reset_date, option_date], undated: last}}
    yield: {curve: gsec, spread: own}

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

  - id: term-deposits
    cite: Appendix I, liabilities 4(iii)
    says: >-
      Fixed-rate deposits go to their maturity and floating ones to their repricing, unless a study shows early
      withdrawal. They are discounted at the bank's card rates.
    when: {head: term_deposits}
    slot: {schedule: {until: [reset_date, option_date]}}
    yield: {curve: term_deposit}
    policy_may: [slot]

  - id: certificates-of-deposit
    cite: Appendix I, liabilities 4(iv)
    says: They go to their maturity or repricing, and are discounted at the Government yield plus the bank's spread.
    when: {head: certificates_of_deposit}
    slot: {schedule: {until: [reset_date, option_date]}}
    yield: {curve: gsec, spread: own}

  - id: call-borrowings
    cite: Appendix I, liabilities 5(i)
    says: They go to their maturity or repricing. The overnight call rate is both coupon and yield.
    note: With no date, money at call is read as repayable at once.
    when: {head: call_borrowings}
    slot: {schedule: {until: [reset_date, option_date], undated: first}}
    coupon: {curve: call}
    yield: {curve: call}

  - id: interbank-borrowings
    cite: Appendix I, liabilities 5(ii)
    says: They go to their maturity or repricing, at their own rate, and are discounted at MIBOR plus the bank's spread.
    when: {head: interbank_borrowings}
    slot: {schedule: {until: [reset_date, option_date]}}
    yield: {curve: mibor, spread: own}

  - id: refinance
    cite: Appendix I, liabilities 5(iii)
    says: Refinance goes to its maturity or repricing, at the agency's rate, and is discounted at the Government yield.
    when: {head: refinance}
    slot: {schedule: {until: [reset_date, option_date]}}
    yield: {curve: gsec}

  - id: other-borrowings
    cite: Appendix I, liabilities 5(iv)
    basis: assumption
    because: The item is left blank, so it is treated like the bank's other market paper.
    says: They go to their maturity or repricing, and are discounted at the Government yield plus the bank's spread.
    when: {head: other_borrowings}
    slot: {schedule: {until: [reset_date, option_date]}}
    yield: {curve: gsec, spread: own}

  - id: other-liabilities
    cite: Appendix I, liabilities 6
    says: Bills payable, inter-office balances, provisions and other liabilities are not sensitive.
    when: {head: [bills_payable, inter_office_liabilities, provisions, other_liabilities]}
    slot: {bucket: non_sensitive}

  - id: repos
    cite: Appendix I, liabilities 7
    says: Repos go to their maturity, at their own rate, and are discounted at MIBOR.
    note: Appendix IIA prints repos and reverse repos on each other's sides. Appendix I is followed.
    when: {head: repos}
    slot: {schedule: {}}
    yield: {curve: mibor}

  - id: bills-rediscounted
    cite: Appendix I, liabilities 8
    says: They go to their maturity, at their discount rate, and are discounted at MIBOR plus the bank's spread.
    when: {head: bills_rediscounted}
    slot: {schedule: {}}
    yield: {curve: mibor, spread: own}

  - id: forex-swaps-buy-sell
    cite: Appendix I, liabilities 9
    says: Each contract is measured on its own, with the implied rupee rate as both coupon and yield.
    when: {head: fx_swaps_buy_sell}
    slot: {schedule: {}}
    yield: {coupon: true}
    duration: actual
