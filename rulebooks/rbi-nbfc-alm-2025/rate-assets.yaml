# Item 4 of the rate statement's form, in Annex IV, takes investments net.
rules:
  - id: cash-and-current-accounts
    cite: Annex III, assets 1, 2 and 3(a)
    says: Cash, remittances in transit and current accounts with banks are not sensitive.
    when: {head: [cash, remittances_in_transit, bank_current_accounts, bank_minimum_balances]}
    slot: {bucket: non_sensitive}
    policy_may: [slot]
    examples:
      - name: none is sensitive
        given:
          - {head: cash, amount: 100}
          - {head: remittances_in_transit, amount: 100}
          - {head: bank_current_accounts, amount: 100}
          - {head: bank_minimum_balances, amount: 100}
        then: {non_sensitive: 400}

  - id: bank-placements
    cite: para 48; Annex III, assets 3(b)
    says: Deposits with banks go to their maturity, or to an earlier repricing.
    note: An earlier call or put counts, as it does for bonds.
    when: {head: bank_placements, asset_class: standard}
    slot: {schedule: {until: [reset_date, option_date]}}
    policy_may: [slot]
    examples:
      - name: a fixed rate goes to its maturity
        given: {amount: 100, maturity_date: +2y}
        then: {3y: 100}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {2m: 100}

  - id: call-lending
    cite: Annex III, assets 3(b)
    says: Money at call goes to its maturity.
    note: With no date, money at call is read as repayable at once.
    when: {head: call_lending, asset_class: standard}
    slot: {schedule: {undated: first}}
    policy_may: [slot]
    examples:
      - name: with no date, at once
        given: {amount: 100}
        then: {first: 100}
      - name: to its maturity
        given: {amount: 100, maturity_date: +2m}
        then: {2m: 100}

  - id: securities
    cite: Annex III, assets 4(a) and 4(b)
    says: Fixed-income securities go to their maturity, and floating ones to their repricing, net of provisions.
    note: The form shows investments net. A call or put is read as a repricing, as it is for bonds issued.
    when: {head: [mandatory_securities, other_securities], asset_class: standard}
    slot: {schedule: {until: [reset_date, option_date], undated: until}}
    policy_may: [slot]
    value: {less_provision: true}
    examples:
      - name: net of its provision
        given: {amount: 100, provision: 30, maturity_date: +2y}
        then: {3y: 70}
      - name: a fixed rate goes to its maturity
        given: {amount: 100, maturity_date: +2y}
        then: {3y: 100}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {2m: 100}

  - id: substandard-securities
    cite: Annex III, assets 4(a)
    says: Sub-standard bonds, net of provisions, go to three to five years.
    when: {head: [mandatory_securities, other_securities], asset_class: substandard}
    slot: {bucket: 5y}
    examples:
      - name: net of provisions
        given: {amount: 100, provision: 15, maturity_date: +1y}
        then: {5y: 85}

  - id: doubtful-securities
    cite: Annex III, assets 4(a)
    says: Doubtful bonds, net of provisions, go beyond five years.
    note: The item does not name loss assets, which are placed with the doubtful.
    when: {head: [mandatory_securities, other_securities], asset_class: [doubtful, loss]}
    slot: {bucket: last}
    examples:
      - name: net of provisions
        given: {head: other_securities, asset_class: doubtful, amount: 100, provision: 40, maturity_date: +1y}
        then: {over_5y: 60}

  - id: shares
    cite: Annex III, assets 4(c)
    says: Shares and venture capital units, net of provisions, are not sensitive.
    when: {head: equity_investments}
    slot: {bucket: non_sensitive}
    policy_may: [slot]
    value: {less_provision: true}
    examples:
      - name: not sensitive, and net of its provision
        given: {amount: 100, provision: 30}
        then: {non_sensitive: 70}

  - id: fund-units
    cite: Annex III, assets 4(c)
    basis: assumption
    because: The item does not name units of mutual funds, which have neither a maturity nor a rate.
    says: Units of open-ended funds are treated like shares, and are not sensitive.
    when: {head: open_ended_funds}
    line: investments
    slot: {bucket: non_sensitive}
    value: {less_provision: true}
    examples:
      - name: not sensitive, and net of its provision
        given: {amount: 100, provision: 30}
        then: {non_sensitive: 70}

  - id: bills-purchased
    cite: Annex III, assets 5(a)
    says: Bills go to the end of their usance.
    when: {head: bills_purchased, asset_class: standard}
    slot: {schedule: {}}
    policy_may: [slot]
    examples:
      - name: to its maturity
        given: {amount: 100, maturity_date: +2m}
        then: {2m: 100}

  - id: term-loans
    cite: Annex III, assets 5(b)
    says: >-
      Fixed-rate loans go to the dates of their cash flows. Floating ones go to their reset, or to the time that the
      lender takes to change its rate.
    note: An earlier call or put counts, as it does for bonds. The item names rupee loans. Others are treated alike.
    when: {head: term_loans, asset_class: standard}
    slot: {schedule: {until: [reset_date, option_date]}}
    policy_may: [slot]
    examples:
      - name: four quarterly instalments
        given: {amount: 400, maturity_date: +1y, repayment: equal_principal, frequency: 4}
        then: {3m: 100, 6m: 100, 1y: 200}
      - name: a floating rate goes to its reset
        given: {amount: 100, maturity_date: +2y, rate_type: floating, reset_date: +2m}
        then: {2m: 100}
      - name: with no reset date, to the policy's lag
        policy: {repricing_lag: {term_loans: 3m}}
        given: {amount: 100, maturity_date: +2y, rate_type: floating}
        then: {3m: 100}

  - id: substandard-loans
    cite: Annex III, assets 6(a)
    says: >-
      A sub-standard asset is counted net of provisions. Its overdue amounts, and principal due within three years, go
      to the bucket of three to five years. Principal due later goes beyond five years.
    when:
      head: [call_lending, bank_placements, bills_purchased, term_loans, leased_assets, reverse_repos,
             bills_rediscounted_held]
      asset_class: substandard
    line: substandard_loans
    slot: {schedule: {defer: {within: 3y, to: 5y}}}
    examples:
      - name: due in three years, and a day later
        given:
          - {head: term_loans, amount: 100, provision: 15, maturity_date: +3y}
          - {head: term_loans, amount: 10, maturity_date: +3y+1d}
        then: {5y: 85, over_5y: 10}

  - id: doubtful-loans
    cite: Annex III, assets 6(b)
    says: The whole of a doubtful or loss asset, net of provisions, goes beyond five years.
    when:
      head: [call_lending, bank_placements, bills_purchased, term_loans, leased_assets, reverse_repos,
             bills_rediscounted_held]
      asset_class: doubtful
    line: doubtful_loans
    slot: {bucket: last}
    examples:
      - name: net of provisions
        given: {head: term_loans, amount: 100, provision: 40, maturity_date: +1y}
        then: {over_5y: 60}

  - id: loss-loans
    cite: Annex III, assets 6(b)
    says: The whole of a doubtful or loss asset, net of provisions, goes beyond five years.
    when:
      head: [call_lending, bank_placements, bills_purchased, term_loans, leased_assets, reverse_repos,
             bills_rediscounted_held]
      asset_class: loss
    line: loss_loans
    slot: {bucket: last}
    examples:
      - name: net of provisions
        given: {head: term_loans, amount: 100, provision: 40, maturity_date: +1y}
        then: {over_5y: 60}

  - id: leases
    cite: Annex III, assets 7
    says: A lease's whole rentals go to their dates, with the interest on a line of its own.
    note: An earlier call or put counts, as it does for bonds.
    when: {head: leased_assets, asset_class: standard}
    slot: {schedule: {until: [reset_date, option_date], interest: lease_interest}}
    policy_may: [slot]
    examples:
      - name: two rentals, with 5% on 1,000 and then on 500
        given: {amount: 1000, coupon: 10, maturity_date: +1y, repayment: equal_principal, frequency: 2}
        then: {6m: 500, 1y: 500, interest.6m: 50, interest.1y: 25}

  - id: fixed-and-other-assets
    cite: Annex III, assets 8 and 9
    says: Fixed, intangible and other assets are not sensitive.
    when: {head: [fixed_assets, intangible_assets, other_assets]}
    slot: {bucket: non_sensitive}
    policy_may: [slot]
    examples:
      - name: none is sensitive
        given:
          - {head: fixed_assets, amount: 100}
          - {head: intangible_assets, amount: 100}
          - {head: other_assets, amount: 100}
        then: {non_sensitive: 300}

  - id: reverse-repos
    cite: Annex III, assets 10
    says: Reverse repos and rediscounted bills go to their maturity.
    when: {head: [reverse_repos, bills_rediscounted_held], asset_class: standard}
    slot: {schedule: {}}
    policy_may: [slot]
    examples:
      - name: to its maturity
        given: {amount: 100, maturity_date: +2m}
        then: {2m: 100}

  - id: forex-swaps-bought
    cite: Annex III, assets 10
    says: Buy/sell forex swaps go to their maturity.
    note: >-
      The text shows sell/buy forex swaps as liabilities and buy/sell swaps as assets, which is the reverse of RBI's
      rule for banks. The swaps are placed as the text prints them.
    when: {head: fx_swaps_buy_sell}
    slot: {schedule: {}}
    policy_may: [slot]
    examples:
      - name: an asset at its maturity
        given: {amount: 100, maturity_date: +2m}
        then: {assets.2m: 100}

  - id: swaps-receiving-fixed
    cite: Annex III, assets 11(a)
    basis: assumption
    because: The item slots derivatives by residual maturity, and does not say how their two legs are shown.
    says: The fixed leg is an asset at maturity, and the floating leg a liability at its reset.
    when: {head: interest_rate_swaps, direction: receive_fixed}
    slot: {legs: [{side: asset, at: maturity_date}, {side: liability, at: reset_date}]}
    examples:
      - name: five years fixed against overnight
        given: {amount: 100, maturity_date: +5y, reset_date: +1d}
        then: {assets.5y: 100, liabilities.first: 100}

  - id: swaps-paying-fixed
    cite: Annex III, assets 11(a)
    basis: assumption
    because: The item slots derivatives by residual maturity, and does not say how their two legs are shown.
    says: The fixed leg is a liability at maturity, and the floating leg an asset at its reset.
    when: {head: interest_rate_swaps, direction: pay_fixed}
    slot: {legs: [{side: asset, at: reset_date}, {side: liability, at: maturity_date}]}
    examples:
      - name: five years fixed against overnight
        given: {amount: 100, maturity_date: +5y, reset_date: +1d}
        then: {liabilities.5y: 100, assets.first: 100}

  - id: swaps-without-direction
    cite: Annex III, assets 11(a)
    says: A swap's legs cannot be placed without knowing which one is received.
    when: {head: interest_rate_swaps, direction: [none, receive, pay, long, short]}
    slot:
      refuse:
        column: direction
        problem: does not say which way the contract runs
        remedy: Write receive_fixed or pay_fixed.
    examples:
      - name: a blank direction is refused
        given: {amount: 100, maturity_date: +5y, reset_date: +1d}
        then: {refused: direction}

  - id: fras-bought
    cite: Annex III, assets 11(b)
    basis: assumption
    because: The item slots derivatives by residual maturity, and does not say how their two legs are shown.
    says: A long FRA is an asset at its start and a liability at its end.
    when: {head: fras, direction: long}
    slot: {legs: [{side: asset, at: start_date}, {side: liability, at: maturity_date}]}
    examples:
      - name: three months against six
        given: {amount: 100, start_date: +3m, maturity_date: +6m}
        then: {assets.3m: 100, liabilities.6m: 100}

  - id: fras-sold
    cite: Annex III, assets 11(b)
    basis: assumption
    because: The item slots derivatives by residual maturity, and does not say how their two legs are shown.
    says: A short FRA is a liability at its start and an asset at its end.
    when: {head: fras, direction: short}
    slot: {legs: [{side: asset, at: maturity_date}, {side: liability, at: start_date}]}
    examples:
      - name: three months against six
        given: {amount: 100, start_date: +3m, maturity_date: +6m}
        then: {liabilities.3m: 100, assets.6m: 100}

  - id: fras-without-direction
    cite: Annex III, assets 11(b)
    says: An FRA cannot be placed without knowing whether it is long or short.
    when: {head: fras, direction: [none, receive_fixed, pay_fixed, receive, pay]}
    slot: {refuse: {column: direction, problem: does not say which way the contract runs, remedy: Write long or short.}}
    examples:
      - name: a blank direction is refused
        given: {amount: 100, start_date: +3m, maturity_date: +6m}
        then: {refused: direction}

  - id: commitments
    cite: Annex III, liabilities and assets
    basis: assumption
    because: No item lists them, and they earn and cost nothing until they are drawn.
    says: Commitments, guarantees and lines of credit stay out of the rate statement.
    when: {head: [loan_commitments, guarantees, credit_lines_available]}
    slot: {omit: true}
    examples:
      - name: left out
        given: {amount: 100, maturity_date: +2m}
        then: {total: 0}
