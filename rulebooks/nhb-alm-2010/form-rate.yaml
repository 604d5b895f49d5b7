statements:
  - id: rate_sensitivity
    title: Statement of Interest Rate Sensitivity
    cite: para 14.3 and Appendix II
    basis: assumption
    because: NHB's Annexures could not be obtained.
    says: Eleven time buckets and one for what is not sensitive.
    note: >-
      Annexure III could not be obtained. The lines are the heads of Appendix II, the liabilities numbered after RBI's
      form of 27 June 2001.
    buckets:
      - {id: 14d, up_to: 14d, label: 1-14 days}
      - {id: 1m, up_to: 1m, label: 15 days to 1 month}
      - {id: 2m, up_to: 2m, label: Over 1 to 2 months}
      - {id: 3m, up_to: 3m, label: Over 2 to 3 months}
      - {id: 6m, up_to: 6m, label: Over 3 to 6 months}
      - {id: 1y, up_to: 1y, label: Over 6 months to 1 year}
      - {id: 3y, up_to: 3y, label: Over 1 to 3 years}
      - {id: 5y, up_to: 5y, label: Over 3 to 5 years}
      - {id: 7y, up_to: 7y, label: Over 5 to 7 years}
      - {id: 10y, up_to: 10y, label: Over 7 to 10 years}
      - {id: over_10y, label: Over 10 years}
    liabilities:
      - {id: equity_capital, number: "1", label: Capital, heads: [equity_capital]}
      - {id: reserves, number: "2", label: Reserves and surplus, heads: [reserves]}
      - {id: grants, number: "3", label: "Gifts, grants, donations and benefactions", heads: [grants]}
      - {id: bonds, number: "4", label: "Notes, bonds and debentures", sums: [fixed_bonds, option_bonds, floating_bonds]}
      - {id: fixed_bonds, number: (a), label: "Fixed rate, including zero coupon"}
      - {id: option_bonds, number: (b), label: With embedded options}
      - {id: floating_bonds, number: (c), label: Floating rate}
      - {id: deposits, number: "5", label: Deposits, sums: [public_deposits, corporate_deposits]}
      - {id: public_deposits, number: (a), label: Term deposits from the public, sums: [fixed_deposits, floating_deposits]}
      - {id: fixed_deposits, number: (i), label: Fixed rate}
      - {id: floating_deposits, number: (ii), label: Floating rate}
      - {id: corporate_deposits, number: (b), label: Inter-corporate deposits, heads: [inter_corporate_deposits]}
      - {id: borrowings, number: "6", label: Borrowings, sums: [term_borrowings, other_borrowings]}
      - {id: term_borrowings, number: (a), label: Term money borrowings, heads: [term_borrowings]}
      - id: other_borrowings
        number: (b)
        label: From NHB, Government and others
        heads: [refinance, other_borrowings, working_capital_borrowings, commercial_paper]
      - id: current_liabilities
        number: "7"
        label: Current liabilities and provisions
        sums: [sundry_creditors, expenses_payable, advance_income, interest_payable, provisions]
      - {id: sundry_creditors, number: (a), label: Sundry creditors, heads: [sundry_creditors]}
      - {id: expenses_payable, number: (b), label: Expenses payable, heads: [expenses_payable]}
      - {id: advance_income, number: (c), label: Advance income received, heads: [advance_income]}
      - {id: interest_payable, number: (d), label: Interest payable, heads: [interest_payable]}
      - {id: provisions, number: (e), label: "Provisions, other than for NPAs", heads: [provisions]}
      - {id: repos, number: "8", label: "Repos, bills rediscounted and forex swaps (sell/buy)", heads: [repos, bills_rediscounted, fx_swaps_sell_buy]}
      - {id: short_positions, number: "9", label: Interest rate swaps and FRAs, heads: [interest_rate_swaps, fras]}
      - {id: other_liabilities, number: "10", label: Others, heads: [other_liabilities]}
      - id: total_outflows
        number: A
        label: Total outflows
        total: true
        sums: [equity_capital, reserves, grants, bonds, deposits, borrowings, current_liabilities, repos,
               short_positions, other_liabilities]
    assets:
      - {id: cash, number: "1", label: Cash, heads: [cash]}
      - {id: remittances, number: "2", label: Remittance in transit, heads: [remittances_in_transit]}
      - {id: bank_balances, number: "3", label: Balances with banks, sums: [current_accounts, bank_deposits, call_lending]}
      - {id: current_accounts, number: (i), label: Current account, heads: [bank_current_accounts, bank_minimum_balances]}
      - {id: bank_deposits, number: (ii), label: Deposit accounts and other placements, heads: [bank_placements]}
      - {id: call_lending, number: (iii), label: Money at call and short notice, heads: [call_lending]}
      - {id: investments, number: "4", label: Investments (net), heads: [mandatory_securities, other_securities, equity_investments, open_ended_funds]}
      - {id: advances, number: "5", label: Advances (performing), sums: [bills_purchased, term_loans]}
      - {id: bills_purchased, number: (a), label: Bills discounted, heads: [bills_purchased]}
      - {id: term_loans, number: (b), label: Term loans, heads: [term_loans]}
      - {id: non_performing, number: "6", label: Non-performing loans (net), sums: [substandard_loans, doubtful_loans, loss_loans]}
      - {id: substandard_loans, number: (i), label: Sub-standard}
      - {id: doubtful_loans, number: (ii), label: Doubtful}
      - {id: loss_loans, number: (iii), label: Loss}
      - {id: all_leases, number: "7", label: Assets on lease, sums: [leases, lease_interest]}
      - {id: leases, number: (i), label: Principal, heads: [leased_assets]}
      - {id: lease_interest, number: (ii), label: Interest in the rentals, interest: true}
      - {id: fixed_assets, number: "8", label: Fixed assets, heads: [fixed_assets]}
      - {id: all_other_assets, number: "9", label: Other assets, sums: [intangible_assets, other_assets]}
      - {id: intangible_assets, number: (a), label: Intangible assets, heads: [intangible_assets]}
      - {id: other_assets, number: (b), label: Receivables and others, heads: [other_assets]}
      - id: reverse_repos
        number: "10"
        label: Reverse repos, bills rediscounted and forex swaps (buy/sell)
        heads: [reverse_repos, bills_rediscounted_held, fx_swaps_buy_sell]
      - {id: long_positions, number: "11", label: Interest rate swaps and FRAs, heads: [interest_rate_swaps, fras]}
      - id: total_inflows
        number: B
        label: Total inflows
        total: true
        sums: [cash, remittances, bank_balances, investments, advances, non_performing, all_leases, fixed_assets,
               all_other_assets, reverse_repos, long_positions]
    examples:
      - name: a rupee on each edge stays in its bucket, and ten a day later go to the next
        given:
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
          - {head: term_loans, amount: 1, maturity_date: +7y}
          - {head: term_loans, amount: 10, maturity_date: +7y+1d}
          - {head: term_loans, amount: 1, maturity_date: +10y}
          - {head: term_loans, amount: 10, maturity_date: +10y+1d}
        then: {14d: 1, 1m: 11, 2m: 11, 3m: 11, 6m: 11, 1y: 11, 3y: 11, 5y: 11, 7y: 11, 10y: 11, over_10y: 10}
