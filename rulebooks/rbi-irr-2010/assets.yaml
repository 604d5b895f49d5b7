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
  - id: cash-and-current-accounts
    cite: Appendix I, assets 1, 2 and 3(i)
    says: Cash, balances with RBI and current accounts with banks are not sensitive.
    when: {head: [cash, rbi_balances, bank_current_accounts]}
    slot: {bucket: non_sensitive}
    examples:
      - name: none is sensitive
        given:
          - {head: cash, amount: 100}
          - {head: rbi_balances, amount: 100}
          - {head: bank_current_accounts, amount: 100}
        then: {non_sensitive: 300}

  - id: call-lending
    cite: Appendix I, assets 3(ii)
    says: Money at call goes to the first bucket. The overnight call rate is both coupon and yield.
    when: {head: call_lending, asset_class: standard}
    slot: {bucket: first}
    coupon: {curve: call}
    yield: {curve: call}
    examples:
      - name: the first bucket, whatever its date
        settings: *example_market
        given: {amount: 100, maturity_date: +2m, coupon: 8}
        then: {28d: 100, coupon: 5, yield: 5}

  - id: bank-placements
    cite: Appendix I, assets 3(iii)
    says: Placements go to their maturity or repricing, and are discounted at the rates of the banks that hold them.
    when: {head: bank_placements, asset_class: standard}
    slot: {schedule: {until: [reset_date, option_date]}}
    yield: {curve: placement}
    examples:
      - name: a fixed rate goes to its maturity
        settings: *example_market
        given: {amount: 100, maturity_date: +2y, coupon: 8}
        then: {3y: 100, coupon: 8, yield: 6.5}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3m: 100}

  - id: slr-securities
    cite: Appendix I, assets 4(i)
    says: Each security goes to its maturity or repricing, and is measured on its own at the Government yield.
    when: {head: slr_securities, asset_class: standard}
    slot: {schedule: {until: [reset_date, option_date]}}
    yield: {curve: gsec}
    duration: actual
    examples:
      - name: a fixed rate goes to its maturity
        settings: *example_market
        given: {amount: 100, maturity_date: +2y, coupon: 8}
        then: {3y: 100, coupon: 8, yield: 7}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3m: 100}
      - name: on its own term, not the mid-point (3 ÷ 1.05)
        given: {amount: 100, maturity_date: +3y, coupon: 0, yield: 10}
        then: {3y: 100, duration: 2.8571}

  - id: non-slr-securities
    cite: Appendix I, assets 4(ii)
    says: Each security goes to its maturity or repricing, and is measured on its own at the benchmark curve.
    note: The benchmark curve is read as the Government yield plus the spread for the security's rating.
    when: {head: non_slr_securities, asset_class: standard}
    slot: {schedule: {until: [reset_date, option_date], undated: until}}
    yield: {curve: gsec, spread: advances}
    duration: actual
    examples:
      - name: a fixed rate goes to its maturity
        settings: *example_market
        given: {amount: 100, maturity_date: +2y, coupon: 8}
        then: {3y: 100, coupon: 8, yield: 9}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3m: 100}
      - name: on its own term, not the mid-point (3 ÷ 1.05)
        given: {amount: 100, maturity_date: +3y, coupon: 0, yield: 10}
        then: {3y: 100, duration: 2.8571}

  - id: recapitalisation-bonds
    cite: Appendix I, assets 4(iii)
    says: Each bond goes to its maturity or repricing, and is measured on its own.
    note: The item names no yield. As the Government issues the bonds, its curve is used.
    when: {head: recapitalisation_bonds, asset_class: standard}
    slot: {schedule: {until: [reset_date, option_date]}}
    yield: {curve: gsec}
    duration: actual
    examples:
      - name: a fixed rate goes to its maturity
        settings: *example_market
        given: {amount: 100, maturity_date: +2y, coupon: 8}
        then: {3y: 100, coupon: 8, yield: 7}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3m: 100}
      - name: on its own term, not the mid-point (3 ÷ 1.05)
        given: {amount: 100, maturity_date: +3y, coupon: 0, yield: 10}
        then: {3y: 100, duration: 2.8571}

  - id: equity-and-security-receipts
    cite: Appendix I, assets 4(ii) and 4(iv), and note 2
    says: Shares, however they are held, and security receipts are not sensitive.
    when: {head: [equity_investments, security_receipts]}
    slot: {bucket: non_sensitive}
    examples:
      - name: none is sensitive
        given:
          - {head: equity_investments, amount: 100}
          - {head: security_receipts, amount: 100}
        then: {non_sensitive: 200}

  - id: bills-purchased
    cite: Appendix I, assets 5(i)
    says: Bills go to their maturity, and are discounted at the Government yield plus the spread on advances.
    when: {head: bills_purchased, asset_class: standard}
    slot: {schedule: {}}
    yield: {curve: gsec, spread: advances}
    policy_may: [slot]
    policy_not_in: [non_sensitive]
    examples:
      - name: to its maturity
        settings: *example_market
        given: {amount: 100, maturity_date: +2m, coupon: 8}
        then: {3m: 100, coupon: 8, yield: 9}

  - id: cash-credit
    cite: Appendix I, assets 5(ii)
    says: >-
      Running accounts go to the earlier of repricing and next renewal, and are discounted at the Government yield plus
      the spread on advances.
    when: {head: cash_credit, asset_class: standard}
    slot: {schedule: {until: [reset_date, option_date], undated: until}}
    yield: {curve: gsec, spread: advances}
    policy_may: [slot]
    policy_not_in: [non_sensitive]
    examples:
      - name: to its renewal
        settings: *example_market
        given: {amount: 100, maturity_date: +9m, coupon: 11}
        then: {1y: 100, coupon: 11, yield: 9}
      - name: to the policy's lag, if it floats
        policy: {repricing_lag: {cash_credit: 3m}}
        given: {amount: 100, rate_type: floating}
        then: {3m: 100}

  - id: term-loans
    cite: Appendix I, assets 5(iii)
    says: >-
      Principal goes to the earlier of its due date and repricing, and is discounted at the Government yield plus the
      spread on advances.
    note: The Hindi text has "next renewal" where the English has "maturity". The English is followed.
    when: {head: term_loans, asset_class: standard}
    slot: {schedule: {until: [reset_date, option_date]}}
    yield: {curve: gsec, spread: advances}
    policy_may: [slot]
    policy_not_in: [non_sensitive]
    examples:
      - name: a fixed rate goes to its maturity
        settings: *example_market
        given: {amount: 100, maturity_date: +2y, coupon: 8}
        then: {3y: 100, coupon: 8, yield: 9}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {3m: 100}
      - name: instalments before the reset keep their own buckets
        given: {amount: 400, maturity_date: +1y, repayment: equal_principal, frequency: 4, rate_type: floating,
                reset_date: +4m}
        then: {3m: 100, 6m: 300}

  - id: substandard-assets
    cite: Appendix I, assets 6
    says: >-
      Sub-standard advances and investments, net of provisions, go to the bucket of one to three years. They are taken
      to pay no interest, and are discounted at the yield for unrated exposures.
    when:
      head: [call_lending, bank_placements, slr_securities, non_slr_securities, recapitalisation_bonds, bills_purchased,
             cash_credit, term_loans, leased_assets, reverse_repos, bills_rediscounted_held]
      asset_class: substandard
    line: npas
    slot: {bucket: 3y}
    coupon: {fixed: 0}
    yield: {curve: gsec, spread_curve: spread_unrated}
    pooled_as: npas
    examples:
      - name: net of provisions, paying nothing
        settings: *example_market
        given: {head: term_loans, amount: 100, provision: 15, coupon: 11}
        then: {3y: 85, line: npas, coupon: 0, yield: 12}

  - id: doubtful-and-loss-assets
    cite: Appendix I, assets 6
    says: >-
      Doubtful and loss assets, net of provisions, go to three to five years. They pay nothing, and are discounted as
      unrated exposures.
    when:
      head: [call_lending, bank_placements, slr_securities, non_slr_securities, recapitalisation_bonds, bills_purchased,
             cash_credit, term_loans, leased_assets, reverse_repos, bills_rediscounted_held]
      asset_class: [doubtful, loss]
    line: npas
    slot: {bucket: 5y}
    coupon: {fixed: 0}
    yield: {curve: gsec, spread_curve: spread_unrated}
    pooled_as: npas
    examples:
      - name: net of provisions, paying nothing
        settings: *example_market
        given:
          - {head: term_loans, asset_class: doubtful, amount: 100, provision: 40, coupon: 11}
          - {head: cash_credit, asset_class: loss, amount: 100, provision: 90}
        then: {5y: 70, line: npas, coupon: 0, yield: 12}

  - id: fixed-and-other-assets
    cite: Appendix I, assets 7, 8(i) and 8(iii)
    says: Fixed assets, inter-office balances and other assets are not sensitive.
    when: {head: [fixed_assets, inter_office_assets, other_assets]}
    slot: {bucket: non_sensitive}
    examples:
      - name: none is sensitive
        given:
          - {head: fixed_assets, amount: 100}
          - {head: inter_office_assets, amount: 100}
          - {head: other_assets, amount: 100}
        then: {non_sensitive: 300}

  - id: leased-assets
    cite: Appendix I, assets 8(ii)
    says: Leases go to the dates of their cash flows, and are discounted as corporate bonds of their average rating.
    note: A row with no rating takes that of advances. A floating lease goes to its reset.
    when: {head: leased_assets, asset_class: standard}
    slot: {schedule: {until: [reset_date, option_date]}}
    yield: {curve: gsec, spread: advances}
    examples:
      - name: two half-yearly instalments
        settings: *example_market
        given: {amount: 100, maturity_date: +1y, repayment: equal_principal, frequency: 2, coupon: 8}
        then: {6m: 50, 1y: 50, yield: 9}

  - id: reverse-repos
    cite: Appendix I, assets 9
    says: Reverse repos go to their maturity, at their own rate, and are discounted at MIBOR.
    note: Appendix IIA prints repos and reverse repos on each other's sides. Appendix I is followed.
    when: {head: reverse_repos, asset_class: standard}
    slot: {schedule: {}}
    yield: {curve: mibor}
    examples:
      - name: to its maturity
        settings: *example_market
        given: {amount: 100, maturity_date: +2m, coupon: 8}
        then: {3m: 100, coupon: 8, yield: 6}

  - id: forex-swaps-sell-buy
    cite: Appendix I, assets 10
    says: Each contract is measured on its own, with the implied rupee rate as both coupon and yield.
    when: {head: fx_swaps_sell_buy}
    slot: {schedule: {}}
    yield: {coupon: true}
    duration: actual
    examples:
      - name: six months at an implied 10% (0.5 ÷ 1.05)
        given: {amount: 100, maturity_date: 2027-03-30, coupon: 10}
        then: {6m: 100, yield: 10, duration: 0.4762}

  - id: bills-rediscounted-held
    cite: Appendix I, assets 11
    says: They go to their maturity. The overnight call rate is both coupon and yield.
    when: {head: bills_rediscounted_held, asset_class: standard}
    slot: {schedule: {}}
    coupon: {curve: call}
    yield: {curve: call}
    examples:
      - name: to its maturity
        settings: *example_market
        given: {amount: 100, maturity_date: +2m, coupon: 8}
        then: {3m: 100, coupon: 5, yield: 5}
