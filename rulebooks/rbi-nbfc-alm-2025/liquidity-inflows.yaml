rules:
  - id: flow-cash
    statement: structural_liquidity
    cite: Annex II, B.1, B.2 and B.3(a)
    says: Cash, remittances and current accounts above their minimum go to the first bucket.
    when: {head: [cash, remittances_in_transit, bank_current_accounts], asset_class: standard}
    slot: {bucket: first}
    policy_may: [slot]
    examples:
      - name: to the first bucket
        given:
          - {head: cash, amount: 100}
          - {head: remittances_in_transit, amount: 100}
          - {head: bank_current_accounts, amount: 100}
        then: {first: 300}

  - id: flow-minimum-balances
    statement: structural_liquidity
    cite: Annex II, B.3(a)
    says: The minimum balance of a current account goes to six months to a year.
    when: {head: bank_minimum_balances, asset_class: standard}
    slot: {bucket: 1y}
    policy_may: [slot]
    examples:
      - name: six months to a year
        given: {amount: 100}
        then: {1y: 100}

  - id: flow-placements
    statement: structural_liquidity
    cite: Annex II, B.3(b)
    says: Deposits with banks go to their maturity.
    when: {head: bank_placements, asset_class: standard}
    slot: {schedule: {overdue: true, interest: interest_inflow}}
    policy_may: [slot]
    examples:
      - name: a year at 10%, paid half-yearly
        given: {amount: 1000, coupon: 10, maturity_date: +1y}
        then: {1y: 1000, interest.6m: 50, interest.1y: 50}

  - id: flow-call-lending
    statement: structural_liquidity
    cite: Annex II, B.3(b)
    says: Money at call goes to its maturity.
    note: With no date, money at call is read as repayable at once.
    when: {head: call_lending, asset_class: standard}
    slot: {schedule: {undated: first, overdue: true, interest: interest_inflow}}
    policy_may: [slot]
    examples:
      - name: with no date, at once
        given: {amount: 100}
        then: {first: 100}

  - id: flow-mandatory-for-sale
    statement: structural_liquidity
    cite: paras 34 and 35(1); Annex II, B.4(a)
    says: A mandatory security goes to any day that the lender names, or to an earlier maturity.
    note: >-
      The amount is slotted as given, so it should be the market value. Only a company that holds public deposits has
      mandatory securities.
    when: {head: mandatory_securities, asset_class: standard, defeasance_days: {from: 0}}
    slot: {schedule: {until: [defeasance_days], undated: last, overdue: true}}
    policy_may: [slot]
    examples:
      - name: any day may be named, and it brings no interest
        given: {amount: 100, coupon: 10, maturity_date: +4y, defeasance_days: 200}
        then: {1y: 100}

  - id: flow-mandatory-held
    statement: structural_liquidity
    cite: Annex II, B.4(a)
    says: A mandatory security for which the lender names no day goes to its maturity.
    when: {head: mandatory_securities, asset_class: standard, defeasance_days: none}
    slot: {schedule: {overdue: true, interest: interest_inflow}}
    policy_may: [slot]
    examples:
      - name: a year at 10%, paid half-yearly
        given: {amount: 1000, coupon: 10, maturity_date: +1y}
        then: {1y: 1000, interest.6m: 50, interest.1y: 50}

  - id: flow-listed-for-sale
    statement: structural_liquidity
    cite: Annex II, B.4(b) and B.5
    says: >-
      A listed security goes to the end of its defeasance period, which is three months at most, or to an earlier
      maturity.
    note: The amount is slotted as given, so it should be the market value.
    when:
      head: [other_securities, equity_investments]
      asset_class: standard
      listed: "yes"
      defeasance_days: {from: 0}
    line: listed_current
    slot: {schedule: {until: [defeasance_days], within: 3m, undated: last, overdue: true}}
    policy_may: [slot]
    examples:
      - name: 92 days is three months from 30 September
        given: {amount: 100, coupon: 10, maturity_date: +4y, defeasance_days: 92}
        then: {3m: 100}
      - name: a day more is refused
        given: {amount: 100, coupon: 10, maturity_date: +4y, defeasance_days: 93}
        then: {refused: defeasance_days}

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
    examples:
      - name: a year at 10%, paid half-yearly
        given: {amount: 1000, coupon: 10, maturity_date: +1y}
        then: {1y: 1000, interest.6m: 50, interest.1y: 50}

  - id: flow-listed-shares-held
    statement: structural_liquidity
    cite: Annex II, B.5
    says: Shares held for the long term go to the last bucket.
    when: {head: equity_investments, asset_class: standard, listed: "yes", defeasance_days: none}
    line: listed_non_current
    slot: {bucket: last}
    policy_may: [slot]
    examples:
      - name: to the last bucket
        given: {amount: 100}
        then: {last: 100}

  - id: flow-unlisted-securities
    statement: structural_liquidity
    cite: Annex II, B.4(c) and B.4(d)
    says: An unlisted security goes to its maturity, and without one to the last bucket.
    when: {head: other_securities, asset_class: standard, listed: "no"}
    slot: {schedule: {undated: last, overdue: true, interest: interest_inflow}}
    policy_may: [slot]
    examples:
      - name: a year at 10%, paid half-yearly
        given: {amount: 1000, coupon: 10, maturity_date: +1y}
        then: {1y: 1000, interest.6m: 50, interest.1y: 50}

  - id: flow-unlisted-shares
    statement: structural_liquidity
    cite: Annex II, B.4(c) and B.4(e)
    says: Unlisted shares and fund units go to the last bucket.
    note: The items name only units of alternative investment funds.
    when: {head: equity_investments, asset_class: standard, listed: "no"}
    slot: {bucket: last}
    policy_may: [slot]
    examples:
      - name: to the last bucket
        given: {amount: 100}
        then: {last: 100}

  - id: flow-impaired-shares
    statement: structural_liquidity
    cite: Annex II, B.4
    basis: assumption
    because: The item is silent on them, and no sale can be counted on.
    says: Non-performing shares, net of provisions, go to the last bucket.
    when: {head: equity_investments, asset_class: [substandard, doubtful, loss]}
    slot: {bucket: last}
    examples:
      - name: net of provisions
        given: {asset_class: doubtful, amount: 100, provision: 40}
        then: {last: 60}

  - id: flow-impaired-balances
    statement: structural_liquidity
    cite: Annex II, B.3(a) and B.10(b)
    basis: assumption
    because: The items are silent on them, and no receipt can be counted on.
    says: Balances and receivables that are marked non-performing go to the last bucket, net of provisions.
    when:
      head: [cash, remittances_in_transit, bank_current_accounts, bank_minimum_balances, other_assets]
      asset_class: [substandard, doubtful, loss]
    slot: {bucket: last}
    examples:
      - name: whatever their dates
        given:
          - {head: bank_current_accounts, asset_class: doubtful, amount: 100, provision: 40}
          - {head: other_assets, asset_class: substandard, amount: 10, maturity_date: +2d}
        then: {last: 70}

  - id: flow-advances
    statement: structural_liquidity
    cite: Annex II, B.6
    says: Bills and loans go to the dates of their principal and interest.
    note: The item names rupee loans. Others are treated alike.
    when: {head: [bills_purchased, term_loans], asset_class: standard}
    slot: {schedule: {overdue: true, interest: interest_inflow}}
    policy_may: [slot]
    examples:
      - name: two EMIs of 121 repay 210 at 10% a period
        given: {head: term_loans, amount: 210, coupon: 20, maturity_date: +1y, repayment: emi, frequency: 2}
        then: {6m: 100, 1y: 110, interest.6m: 21, interest.1y: 11}
      - name: a policy may leave interest out
        policy: {project_interest: false}
        given: {head: term_loans, amount: 100, coupon: 10, maturity_date: +1y}
        then: {1y: 100}

  - id: flow-substandard
    statement: structural_liquidity
    cite: Annex II, B.7(a)
    says: >-
      Net of provisions, overdues and principal due within three years go to three to five years, and later principal
      beyond five years.
    note: The item names loans. Non-performing securities, placements and leases are treated alike, on the same line.
    when:
      head: [call_lending, bank_placements, bills_purchased, term_loans, leased_assets, reverse_repos,
             bills_rediscounted_held, mandatory_securities, other_securities]
      asset_class: substandard
    line: non_performing
    slot: {schedule: {defer: {within: 3y, to: 5y}}}
    examples:
      - name: due in three years, and a day later
        given:
          - {head: term_loans, amount: 100, provision: 15, maturity_date: +3y}
          - {head: term_loans, amount: 10, maturity_date: +3y+1d}
        then: {5y: 85, over_5y: 10}

  - id: flow-doubtful-and-loss
    statement: structural_liquidity
    cite: Annex II, B.7(b)
    says: Net of provisions, everything goes beyond five years.
    note: The item names loans. Non-performing securities, placements and leases are treated alike, on the same line.
    when:
      head: [call_lending, bank_placements, bills_purchased, term_loans, leased_assets, reverse_repos,
             bills_rediscounted_held, mandatory_securities, other_securities]
      asset_class: [doubtful, loss]
    line: non_performing
    slot: {bucket: last}
    examples:
      - name: net of provisions
        given: {head: term_loans, asset_class: doubtful, amount: 100, provision: 40, maturity_date: +1y}
        then: {over_5y: 60}

  - id: flow-leases
    statement: structural_liquidity
    cite: Annex II, B.8
    says: Lease rentals go to their dates.
    when: {head: leased_assets, asset_class: standard}
    slot: {schedule: {overdue: true, interest: interest_inflow}}
    policy_may: [slot]
    examples:
      - name: a year at 10%, paid half-yearly
        given: {amount: 1000, coupon: 10, maturity_date: +1y}
        then: {1y: 1000, interest.6m: 50, interest.1y: 50}

  - id: flow-fixed-assets
    statement: structural_liquidity
    cite: Annex II, B.9 and B.10(a)
    says: Fixed and intangible assets go to the last bucket.
    when: {head: [fixed_assets, intangible_assets]}
    slot: {bucket: last}
    policy_may: [slot]
    examples:
      - name: to the last bucket
        given:
          - {head: fixed_assets, amount: 100}
          - {head: intangible_assets, amount: 100}
        then: {last: 200}

  - id: flow-receivables
    statement: structural_liquidity
    cite: Annex II, B.10(b)
    says: Other receivables go to their expected dates.
    note: With no date, they go to the last bucket.
    when: {head: other_assets, asset_class: standard}
    slot: {schedule: {undated: last, overdue: true}}
    policy_may: [slot]
    examples:
      - name: with no date, last
        given: {amount: 100}
        then: {last: 100}
      - name: to its date
        given: {amount: 100, maturity_date: +2m}
        then: {2m: 100}

  - id: flow-reverse-repos
    statement: structural_liquidity
    cite: Annex II, B.6
    basis: assumption
    because: No item names reverse repos, so they are treated as short-term lending.
    says: Reverse repos and rediscounted bills go to their maturity.
    when: {head: [reverse_repos, bills_rediscounted_held], asset_class: standard}
    slot: {schedule: {overdue: true, interest: interest_inflow}}
    policy_may: [slot]
    examples:
      - name: 73 days of simple interest at 10%
        given: {amount: 1000, coupon: 10, frequency: 0, maturity_date: +73d}
        then: {3m: 1000, interest.3m: 20}

overdue:
  id: flow-overdue
  cite: Annex II, notes
  says: >-
    What is past due on a standard asset goes to three to six months if under a month old, to six months to a year if
    under seven months old, and otherwise to one to three years.
  note: >-
    The text does not place principal overdue for one to seven months, which is treated like interest. A month is read
    as 30 days, and an asset past its maturity as wholly overdue. It names only loans, hire purchase and leases, and
    stops at a year; other assets and older arrears are treated alike.
  bands:
    - {up_to_days: 30, bucket: 6m}
    - {up_to_days: 210, bucket: 1y}
    - {bucket: 3y}
  examples:
    - name: 30 days overdue
      given: {head: term_loans, amount: 100, coupon: 0, maturity_date: +5y, overdue_amount: 10, overdue_days: 30}
      then: {6m: 10, 5y: 90}
    - name: 31 days overdue
      given: {head: term_loans, amount: 100, coupon: 0, maturity_date: +5y, overdue_amount: 10, overdue_days: 31}
      then: {1y: 10, 5y: 90}
    - name: 210 days overdue
      given: {head: term_loans, amount: 100, coupon: 0, maturity_date: +5y, overdue_amount: 10, overdue_days: 210}
      then: {1y: 10, 5y: 90}
    - name: 211 days overdue
      given: {head: term_loans, amount: 100, coupon: 0, maturity_date: +5y, overdue_amount: 10, overdue_days: 211}
      then: {3y: 10, 5y: 90}
