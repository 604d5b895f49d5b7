rules:
  - id: flow-cash
    statement: structural_liquidity
    cite: Annex II, B.1, B.2 and B.3(a)
    says: Cash, remittances and current accounts above their minimum go to the first bucket.
    when: {head: [cash, remittances_in_transit, bank_current_accounts]}
    slot: {bucket: first}
    policy_may: [slot]

  - id: flow-minimum-balances
    statement: structural_liquidity
    cite: Annex II, B.3(a)
    says: The minimum balance of a current account goes to six months to a year.
    when: {head: bank_minimum_balances}
    slot: {bucket: 1y}
    policy_may: [slot]

  - id: flow-placements
    statement: structural_liquidity
    cite: Annex II, B.3(b)
    says: Deposits with banks go to their maturity.
    when: {head: bank_placements, asset_class: standard}
    slot: {schedule: {overdue: true, interest: interest_inflow}}
    policy_may: [slot]

  - id: flow-call-lending
    statement: structural_liquidity
    cite: Annex II, B.3(b)
    says: Money at call goes to its maturity.
    note: With no date, money at call is read as repayable at once.
    when: {head: call_lending, asset_class: standard}
    slot: {schedule: {undated: first, overdue: true, interest: interest_inflow}}
    policy_may: [slot]

  - id: flow-mandatory-for-sale
    statement: structural_liquidity
    cite: Annex II, B.4(a)
    says: A mandatory security goes to any day that the lender names, or to an earlier maturity.
    when: {head: mandatory_securities, asset_class: standard, defeasance_days: {from: 0}}
    slot: {schedule: {until: [defeasance_days], undated: last, overdue: true}}
    policy_may: [slot]

  - id: flow-mandatory-held
    statement: structural_liquidity
    cite: Annex II, B.4(a)
    says: A mandatory security for which the lender names no day goes to its maturity.
    when: {head: mandatory_securities, asset_class: standard, defeasance_days: none}
    slot: {schedule: {overdue: true, interest: interest_inflow}}
    policy_may: [slot]

  - id: flow-listed-for-sale
    statement: structural_liquidity
    cite: Annex II, B.4(b) and B.5
    says: >-
      A listed security goes to the end of its defeasance period, which is three months at most, or to an earlier
      maturity.
    when:
      head: [other_securities, equity_investments]
      asset_class: standard
      listed: "yes"
      defeasance_days: {from: 0}
    line: listed_current
    slot: {schedule: {until: [defeasance_days], within: 3m, undated: last, overdue: true}}
    policy_may: [slot]

  - id: flow-listed-held
    statement: structural_liquidity
    cite: Annex II, B.4(b)
    basis: assumption
    because: The item slots listed securities by a defeasance period, and the lender has proposed none.
    says: A listed security with no defeasance period goes to its maturity, and without one to the last bucket.
    when: {head: other_securities, asset_class: standard, listed: "yes", defeasance_days: none}
    line: listed_non_current
    slot: {schedule: {undated: last, overdue: true, interest: interest_inflow}}
    policy_may: [slot]

  - id: flow-listed-shares-held
    statement: structural_liquidity
    cite: Annex II, B.5
    says: Shares held for the long term go to the last bucket.
    when: {head: equity_investments, asset_class: standard, listed: "yes", defeasance_days: none}
    line: listed_non_current
    slot: {bucket: last}
    policy_may: [slot]

  - id: flow-unlisted-securities
    statement: structural_liquidity
    cite: Annex II, B.4(c) and B.4(d)
    says: An unlisted security goes to its maturity, and without one to the last bucket.
    when: {head: other_securities, asset_class: standard, listed: "no"}
    slot: {schedule: {undated: last, overdue: true, interest: interest_inflow}}
    policy_may: [slot]

  - id: flow-unlisted-shares
    statement: structural_liquidity
    cite: Annex II, B.4(c) and B.4(e)
    says: Unlisted shares and fund units go to the last bucket.
    when: {head: equity_investments, asset_class: standard, listed: "no"}
    slot: {bucket: last}
    policy_may: [slot]

  - id: flow-impaired-shares
    statement: structural_liquidity
    cite: Annex II, B.4
    basis: assumption
    because: The item is silent on them, and no sale can be counted on.
    says: Non-performing shares, net of provisions, go to the last bucket.
    when: {head: equity_investments, asset_class: [substandard, doubtful, loss]}
    slot: {bucket: last}

  - id: flow-advances
    statement: structural_liquidity
    cite: Annex II, B.6
    says: Bills and loans go to the dates of their principal and interest.
    when: {head: [bills_purchased, term_loans], asset_class: standard}
    slot: {schedule: {overdue: true, interest: interest_inflow}}
    policy_may: [slot]

  - id: flow-substandard
    statement: structural_liquidity
    cite: Annex II, B.7(a)
    says: >-
      Net of provisions, overdues and principal due within three years go to three to five years, and later principal
      beyond five years.
    when:
      head: [call_lending, bank_placements, bills_purchased, term_loans, leased_assets, reverse_repos,
             bills_rediscounted_held, mandatory_securities, other_securities]
      asset_class: substandard
    line: non_performing
    slot: {schedule: {defer: {within: 3y, to: 5y}}}

  - id: flow-doubtful-and-loss
    statement: structural_liquidity
    cite: Annex II, B.7(b)
    says: Net of provisions, everything goes beyond five years.
    when:
      head: [call_lending, bank_placements, bills_purchased, term_loans, leased_assets, reverse_repos,
             bills_rediscounted_held, mandatory_securities, other_securities]
      asset_class: [doubtful, loss]
    line: non_performing
    slot: {schedule: {defer: {within: 5y, to: last}}}

  - id: flow-leases
    statement: structural_liquidity
    cite: Annex II, B.8
    says: Lease rentals go to their dates.
    when: {head: leased_assets, asset_class: standard}
    slot: {schedule: {overdue: true, interest: interest_inflow}}
    policy_may: [slot]

  - id: flow-fixed-assets
    statement: structural_liquidity
    cite: Annex II, B.9 and B.10(a)
    says: Fixed and intangible assets go to the last bucket.
    when: {head: [fixed_assets, intangible_assets]}
    slot: {bucket: last}
    policy_may: [slot]

  - id: flow-receivables
    statement: structural_liquidity
    cite: Annex II, B.10(b)
    says: Other receivables go to their expected dates.
    note: With no date, they go to the last bucket.
    when: {head: other_assets}
    slot: {schedule: {undated: last, overdue: true}}
    policy_may: [slot]

  - id: flow-reverse-repos
    statement: structural_liquidity
    cite: Annex II, B.6
    basis: assumption
    because: No item names reverse repos, so they are treated as short-term lending.
    says: Reverse repos and rediscounted bills go to their maturity.
    when: {head: [reverse_repos, bills_rediscounted_held], asset_class: standard}
    slot: {schedule: {overdue: true, interest: interest_inflow}}
    policy_may: [slot]

overdue:
  id: flow-overdue
  cite: Annex II, notes
  says: >-
    What is past due on a standard asset goes to three to six months if under a month old, to six months to a year if
    under seven months old, and otherwise to one to three years.
  note: >-
    The text does not place principal overdue for one to seven months, which is treated like interest. A month is read
    as 30 days, and an asset past its maturity as wholly overdue.
  bands:
    - {up_to_days: 30, bucket: 6m}
    - {up_to_days: 210, bucket: 1y}
    - {bucket: 3y}
