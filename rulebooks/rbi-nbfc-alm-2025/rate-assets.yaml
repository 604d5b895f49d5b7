rules:
  - id: cash-and-current-accounts
    cite: Annex III, assets 1, 2 and 3(a)
    says: Cash, remittances in transit and current accounts with banks are not sensitive.
    when: {head: [cash, remittances_in_transit, bank_current_accounts, bank_minimum_balances]}
    slot: {bucket: non_sensitive}
    policy_may: [slot]

  - id: bank-placements
    cite: Annex III, assets 3(b)
    says: Deposits with banks go to their maturity, or to an earlier repricing.
    when: {head: bank_placements, asset_class: standard}
    slot: {schedule: {until: [reset_date, option_date]}}
    policy_may: [slot]

  - id: call-lending
    cite: Annex III, assets 3(b)
    says: Money at call goes to its maturity.
    note: With no date, money at call is read as repayable at once.
    when: {head: call_lending, asset_class: standard}
    slot: {schedule: {undated: first}}
    policy_may: [slot]

  - id: securities
    cite: Annex III, assets 4(a) and 4(b)
    says: Fixed-income securities go to their maturity, and floating ones to their repricing.
    note: A call or put is read as a repricing, as it is for bonds issued.
    when: {head: [mandatory_securities, other_securities], asset_class: standard}
    slot: {schedule: {until: [reset_date, option_date], undated: until}}
    policy_may: [slot]

  - id: substandard-securities
    cite: Annex III, assets 4(a)
    says: Sub-standard bonds, net of provisions, go to three to five years.
    when: {head: [mandatory_securities, other_securities], asset_class: substandard}
    slot: {bucket: 5y}

  - id: doubtful-securities
    cite: Annex III, assets 4(a)
    says: Doubtful bonds, net of provisions, go beyond five years.
    note: The item does not name loss assets, which are placed with the doubtful.
    when: {head: [mandatory_securities, other_securities], asset_class: [doubtful, loss]}
    slot: {bucket: last}

  - id: shares
    cite: Annex III, assets 4(c)
    says: Shares and fund units are not sensitive.
    when: {head: equity_investments}
    slot: {bucket: non_sensitive}
    policy_may: [slot]

  - id: bills-purchased
    cite: Annex III, assets 5(a)
    says: Bills go to the end of their usance.
    when: {head: bills_purchased, asset_class: standard}
    slot: {schedule: {}}
    policy_may: [slot]

  - id: term-loans
    cite: Annex III, assets 5(b)
    says: >-
      Fixed-rate loans go to the dates of their cash flows. Floating ones go to their reset, or to the time that the
      lender takes to change its rate.
    when: {head: term_loans, asset_class: standard}
    slot: {schedule: {until: [reset_date, option_date]}}
    policy_may: [slot]

  - id: substandard-loans
    cite: Annex III, assets 6(a)
    says: >-
      Net of provisions, overdues and principal due within three years go to three to five years, and later principal
      beyond five years.
    when:
      head: [call_lending, bank_placements, bills_purchased, term_loans, leased_assets, reverse_repos,
             bills_rediscounted_held]
      asset_class: substandard
    line: substandard_loans
    slot: {schedule: {defer: {within: 3y, to: 5y}}}

  - id: doubtful-loans
    cite: Annex III, assets 6(b)
    says: Net of provisions, everything goes beyond five years.
    when:
      head: [call_lending, bank_placements, bills_purchased, term_loans, leased_assets, reverse_repos,
             bills_rediscounted_held]
      asset_class: doubtful
    line: doubtful_loans
    slot: {schedule: {defer: {within: 5y, to: last}}}

  - id: loss-loans
    cite: Annex III, assets 6(b)
    says: Net of provisions, everything goes beyond five years.
    when:
      head: [call_lending, bank_placements, bills_purchased, term_loans, leased_assets, reverse_repos,
             bills_rediscounted_held]
      asset_class: loss
    line: loss_loans
    slot: {schedule: {defer: {within: 5y, to: last}}}

  - id: leases
    cite: Annex III, assets 7
    says: A lease's whole rentals go to their dates, with the interest on a line of its own.
    when: {head: leased_assets, asset_class: standard}
    slot: {schedule: {until: [reset_date, option_date], interest: lease_interest}}
    policy_may: [slot]

  - id: fixed-and-other-assets
    cite: Annex III, assets 8 and 9
    says: Fixed, intangible and other assets are not sensitive.
    when: {head: [fixed_assets, intangible_assets, other_assets]}
    slot: {bucket: non_sensitive}
    policy_may: [slot]

  - id: reverse-repos
    cite: Annex III, assets 10
    says: Reverse repos and rediscounted bills go to their maturity.
    when: {head: [reverse_repos, bills_rediscounted_held], asset_class: standard}
    slot: {schedule: {}}
    policy_may: [slot]

  - id: forex-swaps-bought
    cite: Annex III, assets 10
    says: Buy/sell forex swaps go to their maturity.
    note: Forex swaps stand on the side opposite to RBI's for banks. They are placed as printed.
    when: {head: fx_swaps_buy_sell}
    slot: {schedule: {}}
    policy_may: [slot]

  - id: swaps-receiving-fixed
    cite: Annex III, assets 11(a)
    basis: assumption
    because: The item slots derivatives by residual maturity, and does not say how their two legs are shown.
    says: The fixed leg is an asset at maturity, and the floating leg a liability at its reset.
    when: {head: interest_rate_swaps, direction: receive_fixed}
    slot: {legs: [{side: asset, at: maturity_date}, {side: liability, at: reset_date}]}

  - id: swaps-paying-fixed
    cite: Annex III, assets 11(a)
    basis: assumption
    because: The item slots derivatives by residual maturity, and does not say how their two legs are shown.
    says: The fixed leg is a liability at maturity, and the floating leg an asset at its reset.
    when: {head: interest_rate_swaps, direction: pay_fixed}
    slot: {legs: [{side: asset, at: reset_date}, {side: liability, at: maturity_date}]}

  - id: swaps-without-direction
    cite: Annex III, assets 11(a)
    says: A swap's legs cannot be placed without knowing which one is received.
    when: {head: interest_rate_swaps, direction: [none, receive, pay, long, short]}
    slot: {refuse: {column: direction, problem: does not say which way the contract runs, remedy: Write receive_fixed or pay_fixed.}}

  - id: fras-bought
    cite: Annex III, assets 11(b)
    basis: assumption
    because: The item slots derivatives by residual maturity, and does not say how their two legs are shown.
    says: A long FRA is an asset at its start and a liability at its end.
    when: {head: fras, direction: long}
    slot: {legs: [{side: asset, at: start_date}, {side: liability, at: maturity_date}]}

  - id: fras-sold
    cite: Annex III, assets 11(b)
    basis: assumption
    because: The item slots derivatives by residual maturity, and does not say how their two legs are shown.
    says: A short FRA is a liability at its start and an asset at its end.
    when: {head: fras, direction: short}
    slot: {legs: [{side: asset, at: maturity_date}, {side: liability, at: start_date}]}

  - id: fras-without-direction
    cite: Annex III, assets 11(b)
    says: An FRA cannot be placed without knowing whether it is long or short.
    when: {head: fras, direction: [none, receive_fixed, pay_fixed, receive, pay]}
    slot: {refuse: {column: direction, problem: does not say which way the contract runs, remedy: Write long or short.}}

  - id: commitments
    cite: Annex III, liabilities and assets
    basis: assumption
    because: No item lists them, and they earn and cost nothing until they are drawn.
    says: Commitments, guarantees and lines of credit stay out of the rate statement.
    when: {head: [loan_commitments, guarantees, credit_lines_available]}
    slot: {omit: true}
