rules:
  - id: cash-and-current-accounts
    cite: Appendix I, assets 1, 2 and 3(i)
    says: Cash, balances with RBI and current accounts with banks are not sensitive.
    when: {head: [cash, rbi_balances, bank_current_accounts]}
    slot: {bucket: non_sensitive}

  - id: call-lending
    cite: Appendix I, assets 3(ii)
    says: Money at call goes to the first bucket. The overnight call rate is both coupon and yield.
    when: {head: call_lending, asset_class: standard}
    slot: {bucket: first}
    coupon: {curve: call}
    yield: {curve: call}

  - id: bank-placements
    cite: Appendix I, assets 3(iii)
    says: Placements go to their maturity or repricing, and are discounted at the rates of the banks that hold them.
    when: {head: bank_placements, asset_class: standard}
    slot: {schedule: {until: [reset_date, option_date]}}
    yield: {curve: placement}

  - id: slr-securities
    cite: Appendix I, assets 4(i)
    says: Each security goes to its maturity or repricing, and is measured on its own at the Government yield.
    when: {head: slr_securities, asset_class: standard}
    slot: {schedule: {until: [reset_date, option_date]}}
    yield: {curve: gsec}
    duration: actual

  - id: non-slr-securities
    cite: Appendix I, assets 4(ii)
    says: Each security goes to its maturity or repricing, and is measured on its own at the benchmark curve.
    note: The benchmark curve is read as the Government yield plus the spread for the security's rating.
    when: {head: non_slr_securities, asset_class: standard}
    slot: {schedule: {until: [reset_date, option_date], undated: until}}
    yield: {curve: gsec, spread: advances}
    duration: actual

  - id: recapitalisation-bonds
    cite: Appendix I, assets 4(iii)
    says: Each bond goes to its maturity or repricing, and is measured on its own.
    note: The item names no yield. As the Government issues the bonds, its curve is used.
    when: {head: recapitalisation_bonds, asset_class: standard}
    slot: {schedule: {until: [reset_date, option_date]}}
    yield: {curve: gsec}
    duration: actual

  - id: equity-and-security-receipts
    cite: Appendix I, assets 4(ii) and 4(iv), and note 2
    says: Shares, however they are held, and security receipts are not sensitive.
    when: {head: [equity_investments, security_receipts]}
    slot: {bucket: non_sensitive}

  - id: bills-purchased
    cite: Appendix I, assets 5(i)
    says: Bills go to their maturity, and are discounted at the Government yield plus the spread on advances.
    when: {head: bills_purchased, asset_class: standard}
    slot: {schedule: {}}
    yield: {curve: gsec, spread: advances}
    policy_may: [slot]

  - id: cash-credit
    cite: Appendix I, assets 5(ii)
    says: >-
      Running accounts go to the earlier of repricing and next renewal, and are discounted at the Government yield plus
      the spread on advances.
    when: {head: cash_credit, asset_class: standard}
    slot: {schedule: {until: [reset_date, option_date], undated: until}}
    yield: {curve: gsec, spread: advances}
    policy_may: [slot]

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

  - id: substandard-assets
    cite: Appendix I, assets 6
    says: >-
      Sub-standard advances and investments, net of provisions, go to one to three years. They pay nothing, and are
      discounted as unrated exposures.
    when:
      head: [call_lending, bank_placements, slr_securities, non_slr_securities, recapitalisation_bonds, bills_purchased,
             cash_credit, term_loans, leased_assets, reverse_repos, bills_rediscounted_held]
      asset_class: substandard
    line: npas
    slot: {bucket: 3y}
    coupon: {fixed: 0}
    yield: {curve: gsec, spread_curve: spread_unrated}
    pooled_as: npas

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

  - id: fixed-and-other-assets
    cite: Appendix I, assets 7, 8(i) and 8(iii)
    says: Fixed assets, inter-office balances and other assets are not sensitive.
    when: {head: [fixed_assets, inter_office_assets, other_assets]}
    slot: {bucket: non_sensitive}

  - id: leased-assets
    cite: Appendix I, assets 8(ii)
    says: Leases go to the dates of their cash flows, and are discounted as corporate bonds of their average rating.
    when: {head: leased_assets, asset_class: standard}
    slot: {schedule: {until: [reset_date, option_date]}}
    yield: {curve: gsec, spread: advances}

  - id: reverse-repos
    cite: Appendix I, assets 9
    says: Reverse repos go to their maturity, at their own rate, and are discounted at MIBOR.
    note: Appendix IIA prints repos and reverse repos on each other's sides. Appendix I is followed.
    when: {head: reverse_repos, asset_class: standard}
    slot: {schedule: {}}
    yield: {curve: mibor}

  - id: forex-swaps-sell-buy
    cite: Appendix I, assets 10
    says: Each contract is measured on its own, with the implied rupee rate as both coupon and yield.
    when: {head: fx_swaps_sell_buy}
    slot: {schedule: {}}
    yield: {coupon: true}
    duration: actual

  - id: bills-rediscounted-held
    cite: Appendix I, assets 11
    says: They go to their maturity. The overnight call rate is both coupon and yield.
    when: {head: bills_rediscounted_held, asset_class: standard}
    slot: {schedule: {}}
    coupon: {curve: call}
    yield: {curve: call}
