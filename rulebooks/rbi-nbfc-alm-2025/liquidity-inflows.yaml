# B.4 takes investments net of provisions, and para 36 marks mandatory and listed ones to market.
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

  - id: flow-pledged-balances
    statement: structural_liquidity
    cite: Annex II, B.1, B.2 and B.3(a)
    basis: assumption
    because: >-
      The cited items do not mention encumbered assets. Under para 6(7), an encumbered asset is one that cannot be sold.
    says: Balances under lien go to the last bucket.
    when: {head: [cash, remittances_in_transit, bank_current_accounts], encumbered: "yes"}
    exception_to: [flow-cash]
    slot: {bucket: last}
    examples:
      - name: to the last bucket
        given: {head: bank_current_accounts, amount: 100}
        then: {last: 100}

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

  - id: flow-pledged-placements
    statement: structural_liquidity
    cite: Annex II, B.3(b)
    basis: assumption
    because: >-
      The cited item does not mention encumbered assets. Under para 6(7), an encumbered asset is one that cannot be
      sold.
    says: A deposit under a lien with no date of release is no cash, and goes to the last bucket.
    when: {head: [bank_placements, call_lending], encumbered: "yes", encumbered_until: none}
    exception_to: [flow-placements, flow-call-lending]
    slot: {bucket: last}
    examples:
      - name: whenever it matures
        given: {amount: 100, coupon: 7, maturity_date: +5d}
        then: {last: 100}

  - id: flow-released-placements
    statement: structural_liquidity
    cite: Annex II, B.3(b)
    basis: assumption
    because: >-
      The cited item does not mention encumbered assets. Under para 6(7), an encumbered asset is one that cannot be
      sold.
    says: A deposit under lien comes in at the later of its maturity and its release, without interest.
    when: {head: [bank_placements, call_lending], encumbered: "yes", encumbered_until: [past, future]}
    exception_to: [flow-placements, flow-call-lending]
    slot: {schedule: {not_before: encumbered_until, overdue: true}}
    examples:
      - name: whichever is later
        given:
          - {amount: 100, coupon: 7, maturity_date: +5d, encumbered_until: +2y}
          - {amount: 10, coupon: 7, maturity_date: +10d, encumbered_until: +5d}
        then: {3y: 100, 14d: 10}

  - id: flow-mandatory-for-sale
    statement: structural_liquidity
    cite: paras 34, 35(1) and 36; Annex II, B.4(a)
    says: A mandatory security goes to any day that the lender names, or to an earlier maturity.
    note: >-
      It counts at the lower of book value net of provisions and market value, and any shortfall goes to the last
      bucket. Only a company that holds public deposits has mandatory securities.
    when: {head: mandatory_securities, asset_class: standard, defeasance_days: {from: 0}}
    slot: {schedule: {until: [defeasance_days], undated: last, overdue: true}}
    policy_may: [slot]
    value: {less_provision: true, below_market: last}
    examples:
      - name: any day may be named, and it brings no interest
        given: {amount: 100, coupon: 10, maturity_date: +4y, defeasance_days: 200}
        then: {1y: 100}
      - name: a sale brings market value at most
        given: {amount: 100, market_value: 97, maturity_date: +4y, defeasance_days: 2}
        then: {first: 97, last: 3}

  - id: flow-mandatory-held
    statement: structural_liquidity
    cite: para 36; Annex II, B.4(a)
    says: A mandatory security for which the lender names no day goes to its maturity.
    note: >-
      It counts at the lower of book value net of provisions and market value, and any shortfall goes to the last
      bucket.
    when: {head: mandatory_securities, asset_class: standard, defeasance_days: none}
    slot: {schedule: {overdue: true, interest: interest_inflow}}
    policy_may: [slot]
    value: {less_provision: true, below_market: last}
    examples:
      - name: a year at 10%, paid half-yearly
        given: {amount: 1000, coupon: 10, maturity_date: +1y}
        then: {1y: 1000, interest.6m: 50, interest.1y: 50}
      - name: marked to market, with interest on the whole amount
        given: {amount: 1000, market_value: 980, coupon: 10, maturity_date: +1y}
        then: {1y: 980, last: 20, interest.6m: 50, interest.1y: 50}

  - id: flow-mandatory-pledged
    statement: structural_liquidity
    cite: para 36; Annex II, B.4(a)
    basis: assumption
    because: >-
      The cited items do not mention encumbered assets. Under para 6(7), an encumbered asset is one that cannot be sold.
    says: A pledged mandatory security is not sold, and goes to its maturity.
    when: {head: mandatory_securities, encumbered: "yes"}
    exception_to: [flow-mandatory-for-sale]
    slot: {schedule: {undated: last, overdue: true, interest: interest_inflow}}
    value: {less_provision: true, below_market: last}
    examples:
      - name: the day that is named does not count
        given: {amount: 100, coupon: 0, maturity_date: +4y, defeasance_days: 1}
        then: {5y: 100}

  - id: flow-listed-for-sale
    statement: structural_liquidity
    cite: para 36; Annex II, B.4(b) and B.5
    says: >-
      A listed security goes to the end of its defeasance period, which is three months at most, or to an earlier
      maturity.
    note: >-
      It counts at the lower of book value net of provisions and market value, and any shortfall goes to the last
      bucket.
    when:
      head: [other_securities, equity_investments]
      asset_class: standard
      listed: "yes"
      defeasance_days: {from: 0}
    line: listed_current
    slot: {schedule: {until: [defeasance_days], within: 3m, undated: last, overdue: true}}
    policy_may: [slot]
    value: {less_provision: true, below_market: last}
    examples:
      - name: 92 days is three months from 30 September
        given: {amount: 100, coupon: 10, maturity_date: +4y, defeasance_days: 92}
        then: {3m: 100}
      - name: a day more is refused
        given: {amount: 100, coupon: 10, maturity_date: +4y, defeasance_days: 93}
        then: {refused: defeasance_days}
      - name: a market value below book
        given: {amount: 100, provision: 10, market_value: 89.99, maturity_date: +4y, defeasance_days: 5}
        then: {first: 89.99, last: 0.01}
      - name: and one above it
        given: {amount: 100, provision: 10, market_value: 90.01, maturity_date: +4y, defeasance_days: 5}
        then: {first: 90}

  - id: flow-listed-pledged
    statement: structural_liquidity
    cite: para 36; Annex II, B.4(b) and B.5
    basis: assumption
    because: >-
      The cited items do not mention encumbered assets. Under para 6(7), an encumbered asset is one that cannot be sold.
    says: A pledged listed security is not sold. It goes to its maturity, and without one to the last bucket.
    when: {head: [other_securities, equity_investments], encumbered: "yes"}
    exception_to: [flow-listed-for-sale]
    line: listed_non_current
    slot: {schedule: {undated: last, overdue: true, interest: interest_inflow}}
    value: {less_provision: true, below_market: last}
    examples:
      - name: its defeasance period does not count
        given:
          - {amount: 100, coupon: 0, listed: "yes", maturity_date: +4y, defeasance_days: 1}
          - {head: equity_investments, amount: 10, listed: "yes", defeasance_days: 1}
        then: {5y: 100, last: 10}

  - id: flow-listed-held
    statement: structural_liquidity
    cite: para 36; Annex II, B.4(b)
    basis: assumption
    because: The item slots listed securities by a defeasance period, and the lender has proposed none.
    says: A listed security with no defeasance period goes to its maturity, and without one to the last bucket.
    note: >-
      It counts at the lower of book value net of provisions and market value, and any shortfall goes to the last
      bucket.
    when: {head: other_securities, asset_class: standard, listed: "yes", defeasance_days: none}
    line: listed_non_current
    slot: {schedule: {undated: last, overdue: true, interest: interest_inflow}}
    policy_may: [slot]
    value: {less_provision: true, below_market: last}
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
    value: {less_provision: true, below_market: last}
    examples:
      - name: to the last bucket
        given: {amount: 100}
        then: {last: 100}

  - id: flow-unlisted-securities
    statement: structural_liquidity
    cite: Annex II, B.4(c) and B.4(d)
    says: >-
      An unlisted security is counted net of provisions. It goes to the bucket of its maturity date, or to the last
      bucket if it has no maturity date.
    when: {head: other_securities, asset_class: standard, listed: "no"}
    slot: {schedule: {undated: last, overdue: true, interest: interest_inflow}}
    policy_may: [slot]
    value: {less_provision: true}
    examples:
      - name: a year at 10%, paid half-yearly
        given: {amount: 1000, coupon: 10, maturity_date: +1y}
        then: {1y: 1000, interest.6m: 50, interest.1y: 50}
      - name: net of its provision
        given: {amount: 100, coupon: 0, provision: 7, maturity_date: +1y}
        then: {1y: 93}

  - id: flow-unlisted-shares
    statement: structural_liquidity
    cite: Annex II, B.4(c) and B.4(e)
    says: Unlisted shares and units of alternative investment funds go to the last bucket.
    note: Units of open-ended mutual funds are given as open_ended_funds.
    when: {head: equity_investments, asset_class: standard, listed: "no"}
    slot: {bucket: last}
    policy_may: [slot]
    value: {less_provision: true}
    examples:
      - name: to the last bucket
        given: {amount: 100}
        then: {last: 100}

  - id: flow-trading-book
    statement: structural_liquidity
    cite: para 38; Annex II, B.5
    says: An unlisted security in the trading book goes to the end of its defeasance period, within three months.
    note: >-
      It counts at the lower of book value net of provisions and market value, and any shortfall goes to the last
      bucket.
    when: {head: [other_securities, equity_investments], book: trading, defeasance_days: {from: 0}, encumbered: "no"}
    exception_to: [flow-unlisted-securities, flow-unlisted-shares]
    slot: {schedule: {until: [defeasance_days], within: 3m, undated: last, overdue: true}}
    value: {less_provision: true, below_market: last}
    policy_may: [slot]
    examples:
      - name: today, and on the last day of the three months
        given:
          - {head: equity_investments, amount: 10, defeasance_days: 0}
          - {amount: 100, maturity_date: +4y, defeasance_days: 92}
        then: {first: 10, 3m: 100}
      - name: a day more is refused
        given: {amount: 100, maturity_date: +4y, defeasance_days: 93}
        then: {refused: defeasance_days}

  - id: flow-fund-units
    statement: structural_liquidity
    cite: Annex II, B.5
    says: Units of open-ended mutual funds go to the end of their defeasance period, within three months.
    note: >-
      It counts at the lower of book value net of provisions and market value, and any shortfall goes to the last
      bucket.
    when: {head: open_ended_funds, asset_class: standard, encumbered: "no", defeasance_days: {from: 0}}
    line: unlisted_investments
    slot: {schedule: {until: [defeasance_days], within: 3m, undated: last}}
    value: {less_provision: true, below_market: last}
    policy_may: [slot]
    examples:
      - name: 92 days is three months from 30 September
        given: {amount: 100, market_value: 99, defeasance_days: 92}
        then: {3m: 99, last: 1}
      - name: a day more is refused
        given: {amount: 100, defeasance_days: 93}
        then: {refused: defeasance_days}

  - id: flow-fund-units-on-demand
    statement: structural_liquidity
    cite: Annex II, B.5
    basis: assumption
    because: The item goes by a defeasance period, and the lender has proposed none. Such a fund redeems on demand.
    says: Units of open-ended mutual funds with no defeasance period go to the first bucket.
    note: Units that are held for the long term are given as equity_investments.
    when: {head: open_ended_funds, asset_class: standard, encumbered: "no", defeasance_days: none}
    line: unlisted_investments
    slot: {bucket: first}
    value: {less_provision: true, below_market: last}
    policy_may: [slot]
    examples:
      - name: at the lower of book and market value
        given: {amount: 100, market_value: 103}
        then: {first: 100}

  - id: flow-locked-fund-units
    statement: structural_liquidity
    cite: Annex II, B.5
    basis: assumption
    because: The item goes by the time needed to sell, and is silent on units that cannot yet be redeemed.
    says: Units that are locked in come in no sooner than the end of their lock-in.
    when: {head: open_ended_funds, lock_in_date: future}
    exception_to: [flow-fund-units, flow-fund-units-on-demand]
    line: unlisted_investments
    slot: {schedule: {until: [defeasance_days], within: 3m, undated: first, not_before: lock_in_date}}
    value: {less_provision: true, below_market: last}
    examples:
      - name: locked for ten months, though they take two days to redeem
        given: {amount: 100, defeasance_days: 2, lock_in_date: +10m}
        then: {1y: 100}

  - id: flow-pledged-fund-units
    statement: structural_liquidity
    cite: Annex II, B.5
    basis: assumption
    because: >-
      The cited items do not mention encumbered assets. Under para 6(7), an encumbered asset is one that cannot be sold.
    says: Pledged fund units go to the last bucket.
    when: {head: open_ended_funds, asset_class: standard, encumbered: "yes"}
    line: unlisted_investments
    slot: {bucket: last}
    value: {less_provision: true}
    examples:
      - name: whatever their defeasance period
        given: {amount: 100, defeasance_days: 1}
        then: {last: 100}

  - id: flow-impaired-fund-units
    statement: structural_liquidity
    cite: Annex II, B.5
    basis: assumption
    because: The cited item does not mention non-performing fund units, and their redemption cannot be counted on.
    says: Non-performing fund units, net of provisions, go to the last bucket.
    when: {head: open_ended_funds, asset_class: [substandard, doubtful, loss]}
    line: unlisted_investments
    slot: {bucket: last}
    examples:
      - name: net of provisions
        given: {asset_class: doubtful, amount: 100, provision: 40}
        then: {last: 60}

  - id: flow-impaired-shares
    statement: structural_liquidity
    cite: Annex II, B.4
    basis: assumption
    because: The cited item does not mention non-performing shares, and their sale cannot be counted on.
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
    because: >-
      The cited items do not mention non-performing balances and receivables, and no receipt from them can be counted
      on.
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
      A sub-standard asset is counted net of provisions. Its overdue amounts, and principal due within three years, go
      to the bucket of three to five years. Principal due later goes beyond five years.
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
    says: The whole of a doubtful or loss asset, net of provisions, goes beyond five years.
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
