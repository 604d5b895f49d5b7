# B.4 takes every investment net of the provisions held against it. A sale brings no more than market value.
rules:
  - id: flow-cash
    statement: structural_liquidity
    cite: Annex V, B.1, B.2 and B.3(i)
    says: Cash, balances with RBI above the CRR and current accounts above their minimum go to Day 1.
    when:
      head: [cash, rbi_excess_balances, bank_current_accounts, open_ended_funds]
      asset_class: standard
      encumbered: "no"
    slot: {bucket: first}
    examples:
      - name: Day 1
        given: {amount: 100}
        then: {1d: 100}

  - id: flow-fund-units
    statement: structural_liquidity
    cite: Annex V, B.4(iv)
    says: Units of open-ended funds go to Day 1, net of provisions and at no more than their market value.
    when: {head: open_ended_funds}
    exception_to: [flow-cash]
    slot: {bucket: first}
    value: {less_provision: true, below_market: last}
    examples:
      - name: what a redemption would bring
        given: {amount: 100, provision: 4, market_value: 90}
        then: {1d: 90, last: 6}

  - id: flow-locked-fund-units
    statement: structural_liquidity
    cite: Annex V, B.4(iv)
    basis: assumption
    because: The item puts open-ended funds in Day 1, and is silent on units that cannot yet be redeemed.
    says: Units that are locked in come in at the end of their lock-in.
    when: {head: open_ended_funds, asset_class: standard, encumbered: "no", lock_in_date: future}
    exception_to: [flow-fund-units]
    slot: {schedule: {undated: first, not_before: lock_in_date}}
    value: {less_provision: true, below_market: last}
    examples:
      - name: locked for ten months
        given: {amount: 100, lock_in_date: +10m}
        then: {1y: 100}

  - id: flow-dated-rbi-balances
    statement: structural_liquidity
    cite: Annex V, B.2
    basis: assumption
    because: The item puts the excess over the CRR in Day 1, and is silent on a balance that is placed for a term.
    says: A balance with RBI that has a date to come goes to that date.
    when: {head: rbi_excess_balances, maturity_date: future}
    exception_to: [flow-cash]
    slot: {schedule: {}}
    examples:
      - name: placed for nine months
        given: {amount: 100, maturity_date: +9m}
        then: {1y: 100}

  - id: flow-pledged-balances
    statement: structural_liquidity
    cite: Annex V, B.1, B.2, B.3(i) and B.4(iv)
    basis: assumption
    because: >-
      The cited item does not mention encumbered assets. Under para 4(15), an encumbered asset is one that cannot be
      sold.
    says: Balances and fund units under lien go to the last bucket.
    when:
      head: [cash, rbi_excess_balances, bank_current_accounts, open_ended_funds]
      asset_class: standard
      encumbered: "yes"
    slot: {bucket: last}
    value: {less_provision: true}
    examples:
      - name: to the last bucket
        given: {head: open_ended_funds, amount: 100}
        then: {last: 100}

  - id: flow-statutory-balances
    statement: structural_liquidity
    cite: Annex V, B.2
    basis: assumption
    because: >-
      The item lets them follow the profile of demand and time liabilities 14 days later, and the positions do not say
      which liabilities those are. None can arrive in the first 14 days, and counting none later never flatters a limit.
    says: >-
      Balances with RBI are taken to be statutory, and go to the last bucket unless a policy gives the bank's own
      spread. Any excess is given as rbi_excess_balances.
    note: A policy's spread is used as given, and is refused if it puts anything in the first 14 days.
    when: {head: rbi_balances}
    slot: {bucket: last}
    policy_may: [slot]
    policy_not_in: [1d, 7d, 14d]
    examples:
      - name: the last bucket
        given: {amount: 100}
        then: {last: 100}
      - name: the bank's own study replaces it
        policy: {behaviour: {rbi_balances: {splits: {structural_liquidity: {30d: 20, 1y: 30, 3y: 50}}}}}
        given: {head: rbi_balances, amount: 100}
        then: {30d: 20, 1y: 30, 3y: 50}

  - id: flow-minimum-balances
    statement: structural_liquidity
    cite: Annex V, B.3(i)
    says: The minimum balance of a current account goes to one to three years.
    when: {head: bank_minimum_balances}
    slot: {bucket: 3y}
    examples:
      - name: one to three years
        given: {amount: 100}
        then: {3y: 100}

  - id: flow-call-lending
    statement: structural_liquidity
    cite: Annex V, B.3(ii)
    says: Money at call goes to its maturity.
    note: With no date, money at call is read as repayable at once.
    when: {head: call_lending, asset_class: standard}
    slot: {schedule: {undated: first, overdue: true}}
    examples:
      - name: to its date, with no future interest
        given: {amount: 100, coupon: 8, maturity_date: +10d}
        then: {14d: 100}
      - name: with no date, Day 1
        given: {amount: 100}
        then: {1d: 100}

  - id: flow-placements
    statement: structural_liquidity
    cite: Annex V, B.3(ii) and C.3(i)
    says: Placements, reverse repos and rediscounted bills go to their maturity.
    when: {head: [bank_placements, reverse_repos, bills_rediscounted_held], asset_class: standard}
    slot: {schedule: {overdue: true}}
    examples:
      - name: to its date, with no future interest
        given: {amount: 100, coupon: 8, maturity_date: +10d}
        then: {14d: 100}

  - id: flow-pledged-placements
    statement: structural_liquidity
    cite: Annex V, B.3(ii)
    basis: assumption
    because: >-
      The cited item does not mention encumbered assets. Under para 4(15), an encumbered asset is one that cannot be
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
    cite: Annex V, B.3(ii)
    basis: assumption
    because: >-
      The cited item does not mention encumbered assets. Under para 4(15), an encumbered asset is one that cannot be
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

  - id: flow-slr-held
    statement: structural_liquidity
    cite: Annex V, B.4(i)
    says: An approved security goes to its maturity, net of provisions.
    note: What must be reinvested to keep up the SLR is then put off, under the entry slr-reinvestment.
    when: {head: slr_securities, asset_class: standard, encumbered: "no", defeasance_days: none}
    slot: {schedule: {overdue: true}}
    value: {less_provision: true}
    examples:
      - name: to its date, with no future interest
        given: {amount: 100, coupon: 8, maturity_date: +10d}
        then: {14d: 100}
      - name: net of its provision
        given: {amount: 100, provision: 7, maturity_date: +10d}
        then: {14d: 93}

  - id: flow-slr-for-sale
    statement: structural_liquidity
    cite: Annex V, B.4(i) and B.4(vi)
    says: >-
      An approved security with a defeasance period goes to its end, within 90 days. For excess SLR and securities
      eligible for the marginal standing facility, that period is 1 day.
    note: >-
      By giving a defeasance period (the time needed to sell), the bank is taken to state that the security is in the
      trading book, is in excess of the SLR, or is eligible for the marginal standing facility. That statement is tested
      against the bank's net demand and time liabilities (NDTL). A sale is counted at book value net of provisions, or
      at market value if that is lower.
    when: {head: slr_securities, asset_class: standard, encumbered: "no", defeasance_days: {from: 0}}
    slot: {schedule: {until: [defeasance_days], within: 90d, overdue: true}}
    value: {less_provision: true, below_market: last}
    examples:
      - name: excess SLR goes to Day 1
        given: {amount: 100, maturity_date: +4y, defeasance_days: 1}
        then: {1d: 100}
      - name: 90 days is the longest
        given: {amount: 100, maturity_date: +4y, defeasance_days: 90}
        then: {3m: 100}
      - name: a day more is refused
        given: {amount: 100, maturity_date: +4y, defeasance_days: 91}
        then: {refused: defeasance_days}
      - name: a sale brings market value at most
        given: {amount: 100, market_value: 96, maturity_date: +4y, defeasance_days: 1}
        then: {1d: 96, last: 4}

  - id: flow-slr-reinvested
    statement: structural_liquidity
    cite: Annex V, B.4(i)
    basis: assumption
    because: >-
      The cited item does not mention encumbered assets. Under para 4(15), an encumbered asset is one that cannot be
      sold.
    says: An approved security that is pledged goes to the last bucket.
    note: A security that is marked as encumbered because it must be reinvested also goes to the last bucket.
    when: {head: slr_securities, asset_class: standard, encumbered: "yes"}
    slot: {bucket: last}
    value: {less_provision: true}
    examples:
      - name: whatever its maturity
        given: {amount: 100, maturity_date: +10d, defeasance_days: 1}
        then: {last: 100}

  - id: flow-slr-kept
    statement: structural_liquidity
    cite: Annex V, B.4(i)
    basis: assumption
    because: >-
      The cited item takes a security that must be reinvested out of the bucket of its maturity, and does not say which
      bucket it goes to instead.
    says: An approved security that the bank must reinvest to keep up its SLR goes to the last bucket.
    when: {head: slr_securities, held_for_slr: "yes"}
    exception_to: [flow-slr-held, flow-slr-for-sale]
    slot: {bucket: last}
    value: {less_provision: true}
    examples:
      - name: whatever its maturity or defeasance period
        given:
          - {amount: 100, maturity_date: +10d}
          - {amount: 10, maturity_date: +4y, defeasance_days: 1}
        then: {last: 110}

  - id: flow-bonds-held
    statement: structural_liquidity
    cite: Annex V, B.4(ii)
    says: Bonds, debentures and money market paper go to their maturity, net of provisions.
    note: A call or put on an asset is not counted on. A perpetual bond goes to the last bucket.
    when: {head: [non_slr_securities, recapitalisation_bonds], asset_class: standard, book: banking}
    slot: {schedule: {undated: last, overdue: true}}
    value: {less_provision: true}
    examples:
      - name: a defeasance period counts only in the trading book
        given: {amount: 100, maturity_date: +4y, defeasance_days: 5}
        then: {5y: 100}
      - name: each instalment bears its share of the provision
        given: {amount: 400, provision: 40, maturity_date: +1y, repayment: equal_principal, frequency: 4}
        then: {3m: 90, 6m: 90, 1y: 180}

  - id: flow-bonds-for-sale
    statement: structural_liquidity
    cite: Annex V, B.4(vi)
    says: A security in the trading book goes to the end of its defeasance period, within 90 days.
    note: >-
      The item names buckets of 15-28 and 29-90 days, which the form no longer has. The form's are used. A sale brings
      the lower of book value net of provisions and market value, and any shortfall is shown in the last bucket.
    when:
      head: [non_slr_securities, recapitalisation_bonds]
      asset_class: standard
      book: trading
      defeasance_days: {from: 0}
      encumbered: "no"
    slot: {schedule: {until: [defeasance_days], within: 90d, undated: last, overdue: true}}
    value: {less_provision: true, below_market: last}
    examples:
      - name: 90 days is the longest
        given: {amount: 100, maturity_date: +4y, defeasance_days: 90}
        then: {3m: 100}
      - name: a day more is refused
        given: {amount: 100, maturity_date: +4y, defeasance_days: 91}
        then: {refused: defeasance_days}
      - name: a market value below book
        given: {amount: 100, provision: 10, market_value: 89.99, maturity_date: +4y, defeasance_days: 5}
        then: {7d: 89.99, last: 0.01}
      - name: and one above it
        given: {amount: 100, provision: 10, market_value: 90.01, maturity_date: +4y, defeasance_days: 5}
        then: {7d: 90}

  - id: flow-pledged-bonds
    statement: structural_liquidity
    cite: Annex V, B.4(vi)
    basis: assumption
    because: >-
      The cited item does not mention encumbered assets. Under para 4(15), an encumbered asset is one that cannot be
      sold.
    says: A pledged security in the trading book goes to its maturity.
    when:
      head: [non_slr_securities, recapitalisation_bonds]
      asset_class: standard
      book: trading
      defeasance_days: {from: 0}
      encumbered: "yes"
    slot: {schedule: {undated: last, overdue: true}}
    value: {less_provision: true}
    examples:
      - name: its defeasance period does not count
        given: {amount: 100, maturity_date: +4y, defeasance_days: 1}
        then: {5y: 100}

  - id: flow-bonds-without-defeasance
    statement: structural_liquidity
    cite: Annex V, B.4(vi)
    basis: assumption
    because: The item slots by a defeasance period, and the bank has given none.
    says: A security in the trading book with no defeasance period goes to its maturity.
    when:
      head: [non_slr_securities, recapitalisation_bonds]
      asset_class: standard
      book: trading
      defeasance_days: none
    slot: {schedule: {undated: last, overdue: true}}
    value: {less_provision: true}
    examples:
      - name: to its maturity
        given: {amount: 100, maturity_date: +4y}
        then: {5y: 100}

  - id: flow-listed-shares
    statement: structural_liquidity
    cite: Annex V, B.4(iii)
    says: Listed shares go to 2-7 days after a haircut of a half. Strategic holdings are given as strategic_investments.
    note: The item does not place the haircut. It is shown in the last bucket, so that inflows tie to the balance sheet.
    when: {head: equity_investments, asset_class: standard, listed: "yes", encumbered: "no"}
    slot: {split: {7d: 50, last: 50}}
    value: {less_provision: true, below_market: last}
    examples:
      - name: half in 2-7 days
        given: {amount: 100}
        then: {7d: 50, last: 50}
      - name: half of market value, where that is lower
        given: {amount: 100, market_value: 60}
        then: {7d: 30, last: 70}

  - id: flow-pledged-shares
    statement: structural_liquidity
    cite: Annex V, B.4(iii)
    basis: assumption
    because: >-
      The cited item does not mention encumbered assets. Under para 4(15), an encumbered asset is one that cannot be
      sold.
    says: Pledged shares go to the last bucket.
    when: {head: equity_investments, asset_class: standard, listed: "yes", encumbered: "yes"}
    slot: {bucket: last}
    value: {less_provision: true}
    examples:
      - name: to the last bucket
        given: {amount: 100}
        then: {last: 100}

  - id: flow-unlisted-shares
    statement: structural_liquidity
    cite: Annex V, B.4(iii)
    says: Other shares go beyond five years.
    when: {head: equity_investments, asset_class: standard, listed: "no"}
    slot: {bucket: last}
    value: {less_provision: true}
    examples:
      - name: the last bucket
        given: {amount: 100}
        then: {last: 100}

  - id: flow-shares-for-sale
    statement: structural_liquidity
    cite: Annex V, B.4(vi)
    says: Shares in the trading book go to the end of their defeasance period, within 90 days.
    note: A sale brings the lower of book value net of provisions and market value.
    when: {head: equity_investments, book: trading, defeasance_days: {from: 0}, encumbered: "no"}
    exception_to: [flow-listed-shares, flow-unlisted-shares]
    slot: {schedule: {until: [defeasance_days], within: 90d, undated: last}}
    value: {less_provision: true, below_market: last}
    examples:
      - name: listed ones do not come within the week
        given: {amount: 100, listed: "yes", defeasance_days: 90}
        then: {3m: 100}
      - name: a day more is refused
        given: {amount: 100, defeasance_days: 91}
        then: {refused: defeasance_days}
      - name: those that can be sold today
        given: {amount: 100, market_value: 80, defeasance_days: 0}
        then: {1d: 80, last: 20}

  - id: flow-impaired-shares
    statement: structural_liquidity
    cite: Annex V, B.4(iii)
    basis: assumption
    because: The cited item does not mention non-performing shares, and their sale cannot be counted on.
    says: Non-performing shares, net of provisions, go to the last bucket.
    when: {head: equity_investments, asset_class: [substandard, doubtful, loss]}
    slot: {bucket: last}
    examples:
      - name: even if listed
        given: {asset_class: doubtful, listed: "yes", amount: 100, provision: 40}
        then: {last: 60}

  - id: flow-security-receipts
    statement: structural_liquidity
    cite: Annex V, B.4
    basis: assumption
    because: No item names them, and their redemption depends on recoveries.
    says: Security receipts go to the last bucket.
    when: {head: security_receipts}
    slot: {bucket: last}
    value: {less_provision: true}
    examples:
      - name: the last bucket
        given: {amount: 100}
        then: {last: 100}

  - id: flow-advances
    statement: structural_liquidity
    cite: Annex V, B.5(i), B.5(iii) and B.7
    says: Bills, term loans and leases go to the dates on which their principal falls due.
    note: >-
      Future interest is left out on both sides, as C.3(ii) slots only what has accrued. The items leave no room for
      behaviour, so a policy's split reaches only rows with no maturity, as para 36 allows.
    when: {head: [term_loans, bills_purchased, leased_assets], asset_class: standard}
    slot: {schedule: {overdue: true}}
    policy_may: [slot]
    policy_for: {when: {maturity_date: none}, says: rows that have no maturity}
    examples:
      - name: four quarterly instalments, whenever it reprices
        given: {amount: 400, coupon: 9, maturity_date: +1y, repayment: equal_principal, frequency: 4,
                rate_type: floating, reset_date: +1m}
        then: {3m: 100, 6m: 100, 1y: 200}
      - name: a policy cannot bring a loan forward
        policy: {behaviour: {term_loans: {splits: {structural_liquidity: {7d: 100}}}}}
        given: {amount: 100, maturity_date: +4y}
        then: {5y: 100, checks.policy.unapplied.term_loans.status: flag}

  - id: flow-cash-credit
    statement: structural_liquidity
    cite: Annex V, B.5(ii)
    basis: assumption
    because: The volatile part must come from the bank's own study. Without that, no early inflow is counted.
    says: Running accounts are all core, at one to three years, unless a policy gives their volatile part.
    when: {head: cash_credit, asset_class: standard}
    slot: {bucket: 3y}
    policy_may: [slot]
    examples:
      - name: a renewal brings no cash
        given: {amount: 100, maturity_date: +10d}
        then: {3y: 100}

  - id: flow-substandard
    statement: structural_liquidity
    cite: Annex V, B.4(ii) and B.6(i)
    says: Sub-standard advances and investments, net of provisions, go to three to five years.
    when:
      head: [call_lending, bank_placements, slr_securities, non_slr_securities, recapitalisation_bonds, bills_purchased,
             cash_credit, term_loans, leased_assets, reverse_repos, bills_rediscounted_held]
      asset_class: substandard
    line: npas
    slot: {bucket: 5y}
    examples:
      - name: net of provisions
        given: {head: term_loans, amount: 100, provision: 15}
        then: {5y: 85, line: npas}

  - id: flow-doubtful-and-loss
    statement: structural_liquidity
    cite: Annex V, B.4(ii) and B.6(ii)
    says: Doubtful and loss assets, net of provisions, go beyond five years.
    when:
      head: [call_lending, bank_placements, slr_securities, non_slr_securities, recapitalisation_bonds, bills_purchased,
             cash_credit, term_loans, leased_assets, reverse_repos, bills_rediscounted_held]
      asset_class: [doubtful, loss]
    line: npas
    slot: {bucket: last}
    examples:
      - name: net of provisions
        given: {head: term_loans, asset_class: doubtful, amount: 100, provision: 40}
        then: {last: 60, line: npas}

  - id: flow-fixed-assets
    statement: structural_liquidity
    cite: Annex V, B.4(v) and B.7
    says: Fixed assets, subsidiaries, joint ventures and strategic shares go beyond five years.
    when: {head: [fixed_assets, strategic_investments]}
    slot: {bucket: last}
    value: {less_provision: true}
    examples:
      - name: the last bucket
        given: {amount: 100}
        then: {last: 100}

  - id: flow-receivables
    statement: structural_liquidity
    cite: Annex V, B.8 and C.3(ii)
    says: Accrued interest and other receivables go to their dates, and what brings no cash goes beyond five years.
    note: A row with no date is read as bringing no cash.
    when: {head: [other_assets, inter_office_assets, interest_receivable], asset_class: standard}
    slot: {schedule: {undated: last, overdue: true}}
    examples:
      - name: to its date, with no future interest
        given: {amount: 100, coupon: 8, maturity_date: +10d}
        then: {14d: 100}
      - name: with no date, last
        given: {amount: 100}
        then: {last: 100}

  - id: flow-impaired-balances
    statement: structural_liquidity
    cite: Annex V, B.4(ii) and B.6
    basis: assumption
    because: The items name only advances and bonds, and no early cash can be counted on from these either.
    says: Non-performing balances, fund units and receivables, net of provisions, go to the last bucket.
    when:
      head: [cash, rbi_excess_balances, bank_current_accounts, open_ended_funds, other_assets, inter_office_assets,
             interest_receivable]
      asset_class: [substandard, doubtful, loss]
    slot: {bucket: last}
    examples:
      - name: net of provisions, whatever the date
        given:
          - {head: open_ended_funds, asset_class: doubtful, amount: 100, provision: 40}
          - {head: interest_receivable, asset_class: substandard, amount: 10, maturity_date: +1d}
        then: {last: 70}

  - id: flow-swaps-sold
    statement: structural_liquidity
    cite: Annex V, C.3(i)
    says: Sell/buy swaps go to their maturity.
    when: {head: fx_swaps_sell_buy}
    slot: {schedule: {overdue: true}}
    examples:
      - name: an inflow at maturity
        given: {amount: 100, maturity_date: +3d}
        then: {inflows.7d: 100}

overdue:
  id: flow-overdue
  cite: Annex V, note (iii)
  basis: assumption
  because: >-
    The note covers only advances and investments, and is applied to every past-due asset. Its second sentence is read
    as covering older arrears, so instalments not yet due keep their dates.
  says: >-
    What is past due on a standard asset goes to 8-14 days if under a month old, and otherwise to two to three months.
  note: >-
    The regulator's note allows arrears under a month old to go to the first three buckets, and older arrears to go to
    31 days to 3 months. In each case the latest bucket allowed is used. The age of arrears is counted in calendar
    months.
  bands:
    - {under: 1m, bucket: 14d}
    - {bucket: 3m}
  examples:
    - name: due on 1 September is under a month old
      given: {head: term_loans, amount: 100, maturity_date: +5y, overdue_amount: 10, overdue_days: 29}
      then: {14d: 10, 5y: 90}
    - name: due on 31 August is a month old
      given: {head: term_loans, amount: 100, maturity_date: +5y, overdue_amount: 10, overdue_days: 30}
      then: {3m: 10, 5y: 90}
    - name: at the end of March, 30 days are under a month
      settings: {as_of: 2026-03-31}
      given: {head: term_loans, amount: 100, maturity_date: 2030-03-31, overdue_amount: 10, overdue_days: 30}
      then: {14d: 10, 5y: 90}
    - name: at the end of February, 28 days are not
      settings: {as_of: 2026-02-28}
      given: {head: term_loans, amount: 100, maturity_date: 2026-01-31}
      then: {3m: 100}
