statements:
  - id: structural_liquidity
    title: Statement of Structural Liquidity
    cite: paras 12.2 and 12.7
    basis: assumption
    because: >-
      NHB's Annexures could not be obtained. The lines follow RBI's form of 27 June 2001 for NBFCs, whose first heads
      NHB's return shares.
    says: >-
      The statement places every inflow and outflow in one of eleven time buckets, by when it is expected. A liability
      that matures is an outflow, and an asset that matures is an inflow.
    note: Projected interest has lines of its own, so that principal can be tied to the balance sheet.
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
      - {id: bonds, number: "4", label: "Notes, bonds and debentures", heads: [bonds]}
      - {id: deposits, number: "5", label: Deposits, sums: [public_deposits, corporate_deposits]}
      - {id: public_deposits, number: (a), label: Term deposits from the public, heads: [public_deposits]}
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
      - {id: contingent_outflows, number: "8", label: Contingent liabilities, sums: [guarantees, loan_commitments, swap_outflows]}
      - {id: guarantees, number: (a), label: Letters of credit and guarantees, heads: [guarantees]}
      - {id: loan_commitments, number: (b), label: Loan commitments pending disbursal, heads: [loan_commitments]}
      - {id: swap_outflows, number: (d), label: "Forward contracts, swaps and bills rediscounted", heads: [fx_swaps_sell_buy, bills_rediscounted]}
      - {id: other_outflows, number: "9", label: Others, heads: [other_liabilities, repos]}
      - {id: interest_outflow, label: Projected interest payable, interest: true}
      - id: total_outflows
        number: A
        label: Total outflows
        total: true
        sums: [equity_capital, reserves, grants, bonds, deposits, borrowings, current_liabilities,
               contingent_outflows, other_outflows, interest_outflow]
    assets:
      - {id: cash, number: "1", label: Cash, heads: [cash]}
      - {id: remittances, number: "2", label: Remittance in transit, heads: [remittances_in_transit]}
      - {id: bank_balances, number: "3", label: Balances with banks, sums: [current_accounts, bank_deposits, call_lending]}
      - {id: current_accounts, number: (i), label: Current account, heads: [bank_current_accounts, bank_minimum_balances]}
      - {id: bank_deposits, number: (ii), label: Deposit accounts and other placements, heads: [bank_placements]}
      - {id: call_lending, number: (iii), label: Money at call and short notice, heads: [call_lending]}
      - {id: investments, number: "4", label: Investments (net), sums: [statutory_investments, listed_investments, unlisted_investments]}
      - {id: statutory_investments, number: (i), label: Statutory investments, heads: [mandatory_securities]}
      - {id: listed_investments, number: (ii), label: Listed investments, sums: [listed_current, listed_non_current]}
      - {id: listed_current, number: (a), label: Current}
      - {id: listed_non_current, number: (b), label: Non-current}
      - {id: unlisted_investments, number: (iii), label: Unlisted and other investments, heads: [other_securities, equity_investments, open_ended_funds]}
      - {id: advances, number: "5", label: Advances (performing), sums: [bills_purchased, term_loans]}
      - {id: bills_purchased, number: (a), label: Bills discounted, heads: [bills_purchased]}
      - {id: term_loans, number: (b), label: Term loans, heads: [term_loans]}
      - {id: non_performing, number: "6", label: Non-performing loans (net)}
      - {id: leases, number: "7", label: Assets on lease, heads: [leased_assets]}
      - {id: fixed_assets, number: "8", label: Fixed assets, heads: [fixed_assets]}
      - {id: all_other_assets, number: "9", label: Other assets, sums: [intangible_assets, other_assets]}
      - {id: intangible_assets, number: (a), label: Intangible assets, heads: [intangible_assets]}
      - {id: other_assets, number: (b), label: Receivables and others, heads: [other_assets]}
      - {id: credit_lines, number: "10", label: Lines of credit committed by others, heads: [credit_lines_available]}
      - {id: bills_rediscounted_held, number: "11", label: Bills rediscounted, heads: [bills_rediscounted_held]}
      - {id: swap_inflows, number: "12", label: Forward contracts and swaps, heads: [fx_swaps_buy_sell]}
      - {id: other_inflows, number: "13", label: Others, heads: [reverse_repos]}
      - {id: interest_inflow, label: Projected interest receivable, interest: true}
      - id: total_inflows
        number: B
        label: Total inflows
        total: true
        sums: [cash, remittances, bank_balances, investments, advances, non_performing, leases, fixed_assets,
               all_other_assets, credit_lines, bills_rediscounted_held, swap_inflows, other_inflows, interest_inflow]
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
