statements:
  - id: rate_sensitivity
    title: Statement of Interest Rate Sensitivity
    cite: para 49; Annex IV, DNBS04B
    says: >-
      The statement has ten time buckets and a column for amounts that are not rate sensitive. Its line items follow the
      return DNBS04B.
    note: >-
      Lines for which there is no head stay empty, and their amounts are with the nearest head. Inter-corporate
      deposits are with borrowings, and reverse repos with other assets.
    buckets:
      - {id: 7d, up_to: 7d, label: 1-7 days}
      - {id: 14d, up_to: 14d, label: 8-14 days}
      - {id: 1m, up_to: 1m, label: 15 days to 1 month}
      - {id: 2m, up_to: 2m, label: Over 1 to 2 months}
      - {id: 3m, up_to: 3m, label: Over 2 to 3 months}
      - {id: 6m, up_to: 6m, label: Over 3 to 6 months}
      - {id: 1y, up_to: 1y, label: Over 6 months to 1 year}
      - {id: 3y, up_to: 3y, label: Over 1 to 3 years}
      - {id: 5y, up_to: 5y, label: Over 3 to 5 years}
      - {id: over_5y, label: Over 5 years}
    liabilities:
      - {id: capital, number: "1", label: Capital, sums: [equity_capital, perpetual_preference, redeemable_preference, other_capital]}
      - {id: equity_capital, number: (i), label: Equity capital, heads: [equity_capital]}
      - {id: perpetual_preference, number: (ii), label: Perpetual preference shares}
      - {id: redeemable_preference, number: (iii), label: Redeemable preference shares}
      - {id: other_capital, number: (iv), label: Others}
      - {id: reserves, number: "2", label: Reserves and surplus, heads: [reserves]}
      - {id: grants, number: "3", label: "Gifts, grants, donations and benefactions", heads: [grants]}
      - {id: bonds, number: "4", label: Bonds and notes, sums: [fixed_bonds, option_bonds, floating_bonds]}
      - {id: fixed_bonds, number: (a), label: "Fixed rate, including zero coupon"}
      - {id: option_bonds, number: (b), label: With embedded options}
      - {id: floating_bonds, number: (c), label: Floating rate}
      - {id: deposits, number: "5", label: Deposits, sums: [public_deposits]}
      - {id: public_deposits, number: (i), label: Term deposits from the public, sums: [fixed_deposits, floating_deposits]}
      - {id: fixed_deposits, number: (a), label: Fixed rate}
      - {id: floating_deposits, number: (b), label: Floating rate}
      - id: borrowings
        number: "6"
        label: Borrowings
        heads: [term_borrowings, refinance, other_borrowings, working_capital_borrowings, commercial_paper,
                inter_corporate_deposits]
      - id: current_liabilities
        number: "7"
        label: Current liabilities and provisions
        heads: [sundry_creditors, expenses_payable, advance_income, interest_payable, provisions]
      - {id: repos, number: "8", label: Repos and bills rediscounted, heads: [repos, bills_rediscounted]}
      - {id: statutory_dues, number: "9", label: Statutory dues}
      - {id: unclaimed_deposits, number: "10", label: Unclaimed deposits}
      - {id: other_unclaimed, number: "11", label: Any other unclaimed amount}
      - {id: debt_service, number: "12", label: Debt service realisation account}
      - {id: other_liabilities, number: "13", label: Others, heads: [other_liabilities]}
      - {id: short_positions, number: "14", label: Off-balance sheet outflows, heads: [interest_rate_swaps, fras, fx_swaps_sell_buy]}
      - id: total_outflows
        number: A
        label: Total outflows
        total: true
        sums: [capital, reserves, grants, bonds, deposits, borrowings, current_liabilities, repos, statutory_dues,
               unclaimed_deposits, other_unclaimed, debt_service, other_liabilities, short_positions]
    assets:
      - {id: cash, number: "1", label: Cash, heads: [cash]}
      - {id: remittances, number: "2", label: Remittance in transit, heads: [remittances_in_transit]}
      - {id: bank_balances, number: "3", label: Balances with banks, sums: [current_accounts, bank_deposits, call_lending]}
      - {id: current_accounts, number: (i), label: Current account, heads: [bank_current_accounts, bank_minimum_balances]}
      - {id: bank_deposits, number: (ii), label: Deposit accounts and other placements, heads: [bank_placements]}
      - {id: call_lending, number: (iii), label: Money at call and short notice, heads: [call_lending]}
      - {id: investments, number: "4", label: Investments (net), heads: [mandatory_securities, other_securities, equity_investments, open_ended_funds]}
      - {id: advances, number: "5", label: Advances (performing), heads: [bills_purchased, term_loans, bills_rediscounted_held]}
      - {id: non_performing, number: "6", label: Non-performing loans (net), sums: [substandard_loans, doubtful_loans, loss_loans]}
      - {id: substandard_loans, number: (i), label: Sub-standard}
      - {id: doubtful_loans, number: (ii), label: Doubtful}
      - {id: loss_loans, number: (iii), label: Loss}
      - {id: all_leases, number: "7", label: Assets on lease, sums: [leases, lease_interest]}
      - {id: leases, number: (i), label: Principal, heads: [leased_assets]}
      - {id: lease_interest, number: (ii), label: Interest in the rentals, interest: true}
      - {id: fixed_assets, number: "8", label: Fixed assets, heads: [fixed_assets]}
      - {id: other_assets, number: "9", label: Other assets, heads: [intangible_assets, other_assets, reverse_repos]}
      - {id: asset_statutory_dues, number: "10", label: Statutory dues}
      - {id: asset_unclaimed_deposits, number: "11", label: Unclaimed deposits}
      - {id: asset_other_unclaimed, number: "12", label: Any other unclaimed amount}
      - {id: asset_debt_service, number: "13", label: Debt service realisation account}
      - {id: long_positions, number: "14", label: Off-balance sheet inflows, heads: [interest_rate_swaps, fras, fx_swaps_buy_sell]}
      - id: total_inflows
        number: B
        label: Total inflows
        total: true
        sums: [cash, remittances, bank_balances, investments, advances, non_performing, all_leases, fixed_assets,
               other_assets, asset_statutory_dues, asset_unclaimed_deposits, asset_other_unclaimed,
               asset_debt_service, long_positions]
    examples:
      - name: a rupee on each edge stays in its bucket, and ten a day later go to the next
        given:
          - {head: term_loans, amount: 1, maturity_date: +7d}
          - {head: term_loans, amount: 10, maturity_date: +7d+1d}
          - {head: term_loans, amount: 1, maturity_date: +14d}
          - {head: term_loans, amount: 10, maturity_date: +14d+1d}
          - {head: term_loans, amount: 1, maturity_date: +1m}
          - {head: term_loans, amount: 10, maturity_date: +1m+1d}
          - {head: term_loans, amount: 1, maturity_date: +2m}
          - {head: term_loans, amount: 10, maturity_date: +2m+1d}
          - {head: term_loans, amount: 1, maturity_date: +3m}
          - {head: term_loans, amount: 10, maturity_date: +3m+1d}
          - {head: term_loans, amount: 1, maturity_date: +6m}
          - {head: term_loans, amount: 10, maturity_date: +6m+1d}
          - {head: term_loans, amount: 1, maturity_date: +1y}
          - {head: term_loans, amount: 10, maturity_date: +1y+1d}
          - {head: term_loans, amount: 1, maturity_date: +3y}
          - {head: term_loans, amount: 10, maturity_date: +3y+1d}
          - {head: term_loans, amount: 1, maturity_date: +5y}
          - {head: term_loans, amount: 10, maturity_date: +5y+1d}
        then: {7d: 1, 14d: 11, 1m: 11, 2m: 11, 3m: 11, 6m: 11, 1y: 11, 3y: 11, 5y: 11, over_5y: 10}
