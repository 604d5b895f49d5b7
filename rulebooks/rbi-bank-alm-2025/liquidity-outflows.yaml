rules:
  - id: flow-capital
    statement: structural_liquidity
    cite: Annex V, A.1
    says: Capital and reserves go beyond five years.
    when: {head: [equity_capital, reserves]}
    slot: {bucket: last}
    examples:
      - name: the last bucket
        given: {amount: 100}
        then: {last: 100}

  - id: flow-current-deposits
    statement: structural_liquidity
    cite: Annex V, A.2
    says: 15% of current deposits is volatile. The rest is core, and goes to the bucket of one to three years.
    note: >-
      The volatile part may be spread over the first three buckets by experience. Without a policy it is all put in Day
      1, which never flatters a limit.
    when: {head: current_deposits}
    slot: {split: {1d: 15, 3y: 85}}
    policy_may: [slot]
    examples:
      - name: a hundred rupees split 15 and 85
        given: {amount: 100}
        then: {1d: 15, 3y: 85}

  - id: flow-savings-deposits
    statement: structural_liquidity
    cite: Annex V, A.2
    says: A tenth of savings deposits is volatile. The rest is core, and goes to the bucket of one to three years.
    note: >-
      The volatile part may be spread over the first three buckets by experience. Without a policy it is all put in Day
      1, which never flatters a limit.
    when: {head: savings_deposits}
    slot: {split: {1d: 10, 3y: 90}}
    policy_may: [slot]
    examples:
      - name: a hundred rupees split 10 and 90
        given: {amount: 100}
        then: {1d: 10, 3y: 90}
      - name: the bank's own study replaces it
        policy: {behaviour: {savings_deposits: {splits: {structural_liquidity: {1d: 2, 7d: 4, 14d: 4, 3y: 90}}}}}
        given: {head: savings_deposits, amount: 100}
        then: {1d: 2, 7d: 4, 14d: 4, 3y: 90}

  - id: flow-term-deposits
    statement: structural_liquidity
    cite: Annex V, A.3, and note (ii)
    says: Term deposits go to their maturity. Retail ones may follow the bank's study instead, and bulk ones may not.
    note: >-
      Overdue liabilities may be spread over three buckets, and are all put in Day 1. A deposit with a blank bulk column
      follows the study, and a limit that this could turn is not evaluated.
    when: {head: term_deposits}
    slot: {schedule: {until: [option_date]}}
    policy_may: [slot]
    policy_for:
      when: {bulk: ["no", none], maturity_date: [future, none]}
      says: retail deposits that are not overdue
      settled_by: bulk
    examples:
      - name: to its date, with no future interest
        given: {amount: 100, coupon: 8, maturity_date: +10d}
        then: {14d: 100}
      - name: a reset brings no cash
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +1m}
        then: {3y: 100}
      - name: an overdue deposit is due at once
        given: {amount: 100, maturity_date: -1m}
        then: {1d: 100}
      - name: a study moves a retail deposit, and neither a bulk nor an overdue one
        policy: {behaviour: {term_deposits: {splits: {structural_liquidity: {7d: 25, 3y: 75}}}}}
        given:
          - {amount: 100, maturity_date: +10d, bulk: "no"}
          - {amount: 40, maturity_date: +10d, bulk: "yes"}
          - {amount: 3, maturity_date: -2d, bulk: "no"}
        then: {1d: 3, 7d: 25, 14d: 40, 3y: 75}
      - name: a blank leaves open only the limits that it could turn
        policy: {behaviour: {term_deposits: {splits: {structural_liquidity: {7d: 25, 3y: 75}}}}}
        given: {amount: 100, maturity_date: +1d}
        then:
          7d: 25
          3y: 75
          checks.cumulative_mismatch.1d.missing: the bulk column
          checks.cumulative_mismatch.7d.status: breach

  - id: flow-borrowings
    statement: structural_liquidity
    cite: Annex V, A.4 and A.6
    says: Certificates of deposit, borrowings and bonds go to their maturity, or to an earlier call or put.
    note: >-
      Redeemable preference shares are read as bonds. For export refinance, give the maturity of the underlying assets.
    when:
      head: [certificates_of_deposit, interbank_borrowings, refinance, other_borrowings, upper_tier2_debt,
             lower_tier2_debt, redeemable_cumulative_preference, redeemable_noncumulative_preference]
    slot: {schedule: {until: [option_date]}}
    examples:
      - name: to its date, with no future interest
        given: {amount: 100, coupon: 8, maturity_date: +10d}
        then: {14d: 100}
      - name: a call date is its maturity
        given: {head: lower_tier2_debt, amount: 100, maturity_date: +9y, option_date: +4y}
        then: {5y: 100}

  - id: flow-perpetual-instruments
    statement: structural_liquidity
    cite: Annex V, A.1 and A.4
    says: A perpetual instrument goes to its call date, and without one beyond five years.
    when: {head: [ipdi, perpetual_noncumulative_preference, perpetual_cumulative_preference]}
    slot: {schedule: {until: [option_date], undated: last}}
    examples:
      - name: to its call date
        given: {amount: 100, option_date: +4y}
        then: {5y: 100}
      - name: with none, last
        given: {amount: 100}
        then: {last: 100}

  - id: flow-call-borrowings
    statement: structural_liquidity
    cite: Annex V, A.4
    says: Call and notice money goes to its maturity.
    note: With no date, money at call is read as repayable at once.
    when: {head: call_borrowings}
    slot: {schedule: {until: [option_date], undated: first}}
    examples:
      - name: to its date, with no future interest
        given: {amount: 100, coupon: 8, maturity_date: +10d}
        then: {14d: 100}
      - name: with no date, Day 1
        given: {amount: 100}
        then: {1d: 100}

  - id: flow-bills-payable
    statement: structural_liquidity
    cite: Annex V, A.5(i)
    basis: assumption
    because: The core, at one to three years, must be estimated from the bank's own data. Without that, none is counted.
    says: Bills payable go to Day 1, unless a policy gives their core and its spread.
    when: {head: bills_payable}
    slot: {bucket: first}
    policy_may: [slot]
    examples:
      - name: Day 1
        given: {amount: 100}
        then: {1d: 100}
      - name: the bank's own study replaces it
        policy: {behaviour: {bills_payable: {splits: {structural_liquidity: {1d: 10, 7d: 20, 3y: 70}}}}}
        given: {head: bills_payable, amount: 100}
        then: {1d: 10, 7d: 20, 3y: 70}

  - id: flow-payables
    statement: structural_liquidity
    cite: Annex V, A.5(ii), A.5(iii) and C.3(ii)
    says: Provisions, accrued interest and other liabilities go to the dates on which they will be paid.
    note: >-
      With no date, they are taken to be payable at once, unless a policy gives their spread under para 36. Only
      interest already accrued is slotted; none is projected. Provisions for loan losses and depreciation need no cash,
      and should be dated beyond five years.
    when: {head: [provisions, other_liabilities, inter_office_liabilities, interest_payable]}
    slot: {schedule: {undated: first}}
    policy_may: [slot]
    policy_for: {when: {maturity_date: none}, says: rows that have no maturity}
    examples:
      - name: to its date, with no future interest
        given: {amount: 100, coupon: 8, maturity_date: +10d}
        then: {14d: 100}
      - name: with no date, Day 1
        given: {amount: 100}
        then: {1d: 100}
      - name: a policy cannot put off a payable that has a date
        policy: {behaviour: {provisions: {splits: {structural_liquidity: {3y: 100}}}}}
        given:
          - {amount: 100, maturity_date: +3d}
          - {amount: 10}
        then: {7d: 100, 3y: 10}

  - id: flow-advance-income
    statement: structural_liquidity
    cite: Annex V, A.5(iii)
    says: What needs no cash, such as income received in advance, goes beyond five years.
    when: {head: advance_income}
    slot: {bucket: last}
    examples:
      - name: the last bucket
        given: {amount: 100}
        then: {last: 100}

  - id: flow-repos
    statement: structural_liquidity
    cite: Annex V, A.4 and C.3(i)
    says: Repos, rediscounted bills and buy/sell swaps go to their maturity, or to an earlier call or put.
    when: {head: [repos, bills_rediscounted, fx_swaps_buy_sell]}
    slot: {schedule: {until: [option_date]}}
    examples:
      - name: an outflow at maturity
        given: {head: fx_swaps_buy_sell, amount: 100, maturity_date: +3d}
        then: {outflows.7d: 100}
      - name: an earlier option counts, and a later one does not
        given:
          - {amount: 100, maturity_date: +2m, option_date: +3d}
          - {amount: 10, maturity_date: +10d, option_date: +2m}
        then: {7d: 100, 14d: 10}
