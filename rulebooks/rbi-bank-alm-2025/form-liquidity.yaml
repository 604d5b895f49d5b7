statements:
  - id: structural_liquidity
    title: Structural Liquidity Statement, Domestic Currency, Indian Operations
    cite: paras 34 and 35; Annex I, Part A1
    says: >-
      The statement places each rupee inflow and outflow of the bank's Indian operations in one of fourteen time
      buckets, on the lines of Annex I, Part A1.
    note: >-
      The form heads both lines of swaps “Buy / Sell”; the inflow is read as sell/buy. Annex V speaks of one bucket over
      5 years where the form has four, and the last of them is used. Securities under repo are shown as the bank gives
      them.
    home_currency_only: true
    buckets:
      - {id: 1d, up_to: 1d, label: Day 1}
      - {id: 7d, up_to: 7d, label: 2-7 days}
      - {id: 14d, up_to: 14d, label: 8-14 days}
      - {id: 30d, up_to: 30d, label: 15-30 days}
      - {id: 2m, up_to: 2m, label: 31 days to 2 months}
      - {id: 3m, up_to: 3m, label: Over 2 to 3 months}
      - {id: 6m, up_to: 6m, label: Over 3 to 6 months}
      - {id: 1y, up_to: 1y, label: Over 6 months to 1 year}
      - {id: 3y, up_to: 3y, label: Over 1 to 3 years}
      - {id: 5y, up_to: 5y, label: Over 3 to 5 years}
      - {id: 7y, up_to: 7y, label: Over 5 to 7 years}
      - {id: 10y, up_to: 10y, label: Over 7 to 10 years}
      - {id: 15y, up_to: 15y, label: Over 10 to 15 years}
      - {id: over_15y, label: Over 15 years}
    liabilities:
      - {id: capital, number: "1", label: Capital, heads: [equity_capital]}
      - {id: reserves, number: "2", label: Reserves and surplus, heads: [reserves]}
      - {id: deposits, number: "3", label: Deposits, sums: [current_deposits, savings_deposits, term_deposits, certificates_of_deposit]}
      - {id: current_deposits, number: (i), label: Current deposits, heads: [current_deposits]}
      - {id: savings_deposits, number: (ii), label: Savings bank deposits, heads: [savings_deposits]}
      - {id: term_deposits, number: (iii), label: Term deposits, heads: [term_deposits]}
      - {id: certificates_of_deposit, number: (iv), label: Certificates of deposit, heads: [certificates_of_deposit]}
      - {id: borrowings, number: "4", label: Borrowings, sums: [call_borrowings, interbank_borrowings, refinance, other_borrowings]}
      - {id: call_borrowings, number: (i), label: Call and short notice, heads: [call_borrowings]}
      - {id: interbank_borrowings, number: (ii), label: Inter-bank (term), heads: [interbank_borrowings]}
      - {id: refinance, number: (iii), label: Refinances, heads: [refinance]}
      - id: other_borrowings
        number: (iv)
        label: Others
        heads: [other_borrowings, ipdi, perpetual_noncumulative_preference, perpetual_cumulative_preference,
                redeemable_cumulative_preference, redeemable_noncumulative_preference, upper_tier2_debt, lower_tier2_debt]
      - id: other_liabilities_and_provisions
        number: "5"
        label: Other liabilities and provisions
        sums: [bills_payable, inter_office_liabilities, provisions, other_liabilities]
      - {id: bills_payable, number: (i), label: Bills payable, heads: [bills_payable]}
      - {id: inter_office_liabilities, number: (ii), label: Inter-office adjustment, heads: [inter_office_liabilities]}
      - {id: provisions, number: (iii), label: Provisions, heads: [provisions]}
      - {id: other_liabilities, number: (iv), label: Others, heads: [other_liabilities, advance_income]}
      - {id: credit_lines_committed, number: "6", label: Lines of credit committed to, sums: [lines_to_institutions, lines_to_customers]}
      - {id: lines_to_institutions, number: (i), label: Institutions, heads: [credit_lines_committed]}
      - {id: lines_to_customers, number: (ii), label: Customers, heads: [loan_commitments]}
      - {id: unavailed_limits, number: "7", label: "Unavailed cash credit, overdraft and demand loan limits", heads: [unavailed_limits]}
      - {id: guarantees, number: "8", label: Letters of credit and guarantees, heads: [guarantees]}
      - {id: repos, number: "9", label: Repos, heads: [repos]}
      - {id: bills_rediscounted, number: "10", label: Bills rediscounted (DUPN), heads: [bills_rediscounted]}
      - {id: swap_outflows, number: "11", label: Swaps (buy/sell) and maturing forwards, heads: [fx_swaps_buy_sell, currency_swaps]}
      - {id: interest_payable, number: "12", label: Interest payable, heads: [interest_payable]}
      - {id: other_outflows, number: "13", label: Others, heads: [event_outflows]}
      - id: total_outflows
        number: A
        label: Total outflows
        total: true
        sums: [capital, reserves, deposits, borrowings, other_liabilities_and_provisions, credit_lines_committed,
               unavailed_limits, guarantees, repos, bills_rediscounted, swap_outflows, interest_payable, other_outflows]
    assets:
      - {id: cash, number: "1", label: Cash, heads: [cash]}
      - {id: rbi_balances, number: "2", label: Balances with RBI, heads: [rbi_balances, rbi_excess_balances]}
      - {id: bank_balances, number: "3", label: Balances with other banks, sums: [bank_current_accounts, bank_placements]}
      - {id: bank_current_accounts, number: (i), label: Current account, heads: [bank_current_accounts, bank_minimum_balances]}
      - {id: bank_placements, number: (ii), label: "Call money, term deposits and other placements", heads: [call_lending, bank_placements]}
      - id: investments
        number: "4"
        label: Investments
        heads: [slr_securities, non_slr_securities, recapitalisation_bonds, security_receipts, equity_investments,
                open_ended_funds, strategic_investments]
      - {id: advances, number: "5", label: Advances (performing), sums: [bills_purchased, cash_credit, term_loans]}
      - {id: bills_purchased, number: (i), label: Bills purchased and discounted, heads: [bills_purchased]}
      - {id: cash_credit, number: (ii), label: "Cash credits, overdrafts and demand loans", heads: [cash_credit]}
      - {id: term_loans, number: (iii), label: Term loans, heads: [term_loans]}
      - {id: npas, number: "6", label: NPAs (advances and investments)}
      - {id: fixed_assets, number: "7", label: Fixed assets, heads: [fixed_assets]}
      - {id: all_other_assets, number: "8", label: Other assets, sums: [leased_assets, other_assets]}
      - {id: leased_assets, number: (i), label: Leased assets, heads: [leased_assets]}
      - {id: other_assets, number: (ii), label: Others, heads: [other_assets, inter_office_assets]}
      - {id: reverse_repos, number: "9", label: Reverse repos, heads: [reverse_repos]}
      - {id: swap_inflows, number: "10", label: Swaps (sell/buy) and maturing forwards, heads: [fx_swaps_sell_buy, currency_swaps]}
      - {id: bills_rediscounted_held, number: "11", label: Bills rediscounted (DUPN), heads: [bills_rediscounted_held]}
      - {id: interest_receivable, number: "12", label: Interest receivable, heads: [interest_receivable]}
      - {id: credit_lines_available, number: "13", label: Committed lines of credit, heads: [credit_lines_available]}
      - {id: export_refinance, number: "14", label: Export refinance from RBI, heads: [export_refinance_available]}
      - {id: other_inflows, number: "15", label: Others}
      - id: total_inflows
        number: C
        label: Total inflows
        total: true
        sums: [cash, rbi_balances, bank_balances, investments, advances, npas, fixed_assets, all_other_assets,
               reverse_repos, swap_inflows, bills_rediscounted_held, interest_receivable, credit_lines_available,
               export_refinance, other_inflows]
    examples:
      - name: a rupee on each edge stays in its bucket, and ten a day later go to the next
        given:
          - {head: term_loans, amount: 1, maturity_date: +1d}
          - {head: term_loans, amount: 10, maturity_date: +1d+1d}
          - {head: term_loans, amount: 1, maturity_date: +7d}
          - {head: term_loans, amount: 10, maturity_date: +7d+1d}
          - {head: term_loans, amount: 1, maturity_date: +14d}
          - {head: term_loans, amount: 10, maturity_date: +14d+1d}
          - {head: term_loans, amount: 1, maturity_date: +30d}
          - {head: term_loans, amount: 10, maturity_date: +30d+1d}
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
          - {head: term_loans, amount: 1, maturity_date: +15y}
          - {head: term_loans, amount: 10, maturity_date: +15y+1d}
        then: {1d: 1, 7d: 11, 14d: 11, 30d: 11, 2m: 11, 3m: 11, 6m: 11, 1y: 11, 3y: 11, 5y: 11, 7y: 11, 10y: 11, 15y: 11, over_15y: 10}
      - name: other currencies stay out
        settings: {fx: {USD: 80}}
        given:
          - {head: cash, amount: 100}
          - {head: cash, amount: 1, currency: USD}
        then: {1d: 100}
