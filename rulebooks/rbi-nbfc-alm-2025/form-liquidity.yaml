statements:
  - id: structural_liquidity
    title: Statement of Structural Liquidity
    cite: para 32; Annex IV, DNBS04B
    says: >-
      The company must measure its future cash flows by placing each inflow and outflow in one of ten time buckets, as
      Annex II directs. The statement follows the lines of the return DNBS04B.
    note: >-
      Lines for which there is no head stay empty, and their amounts are with the nearest head. Projected interest has
      lines of its own, so that principal can be tied to the balance sheet. Item 6 of the inflows is headed gross, but
      Annex II nets it. Inflows 4(iii) to 4(v) are one line.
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
      - {id: bonds, number: "4", label: Bonds and notes, heads: [bonds]}
      - {id: deposits, number: "5", label: Deposits, sums: [public_deposits, other_deposits]}
      - {id: public_deposits, number: (i), label: Term deposits from the public, heads: [public_deposits]}
      - {id: other_deposits, number: (ii), label: Others, heads: [inter_corporate_deposits]}
      - id: borrowings
        number: "6"
        label: Borrowings
        heads: [term_borrowings, refinance, other_borrowings, working_capital_borrowings, commercial_paper, repos,
                bills_rediscounted]
      - id: current_liabilities
        number: "7"
        label: Current liabilities and provisions
        heads: [sundry_creditors, expenses_payable, advance_income, interest_payable, provisions]
      - {id: statutory_dues, number: "8", label: Statutory dues}
      - {id: unclaimed_deposits, number: "9", label: Unclaimed deposits}
      - {id: other_unclaimed, number: "10", label: Any other unclaimed amount}
      - {id: debt_service, number: "11", label: Debt service realisation account}
      - {id: other_outflows, number: "12", label: Other outflows, heads: [other_liabilities]}
      - {id: contingent_outflows, number: "13", label: Off-balance sheet outflows, heads: [loan_commitments, guarantees, fx_swaps_sell_buy]}
      - {id: interest_outflow, label: Projected interest payable, interest: true}
      - id: total_outflows
        number: A
        label: Total outflows
        total: true
        sums: [capital, reserves, grants, bonds, deposits, borrowings, current_liabilities, statutory_dues,
               unclaimed_deposits, other_unclaimed, debt_service, other_outflows, contingent_outflows,
               interest_outflow]
    assets:
      - {id: cash, number: "1", label: Cash, heads: [cash]}
      - {id: remittances, number: "2", label: Remittance in transit, heads: [remittances_in_transit]}
      - {id: bank_balances, number: "3", label: Balances with banks, sums: [current_accounts, bank_deposits]}
      - {id: current_accounts, number: (a), label: Current account, heads: [bank_current_accounts, bank_minimum_balances]}
      - {id: bank_deposits, number: (b), label: Deposit accounts and short-term deposits, heads: [bank_placements, call_lending]}
      - {id: investments, number: "4", label: Investments, sums: [statutory_investments, listed_investments, unlisted_investments]}
      - {id: statutory_investments, number: (i), label: Statutory investments, heads: [mandatory_securities]}
      - {id: listed_investments, number: (ii), label: Listed investments, sums: [listed_current, listed_non_current]}
      - {id: listed_current, number: (a), label: Current}
      - {id: listed_non_current, number: (b), label: Non-current}
      - {id: unlisted_investments, number: (iii), label: Unlisted and other investments, heads: [other_securities, equity_investments, open_ended_funds]}
      - {id: advances, number: "5", label: Advances (performing), heads: [bills_purchased, term_loans, bills_rediscounted_held]}
      - {id: non_performing, number: "6", label: Non-performing loans (net)}
      - {id: leases, number: "7", label: Assets on lease, heads: [leased_assets]}
      - {id: fixed_assets, number: "8", label: Fixed assets, heads: [fixed_assets]}
      - {id: other_assets, number: "9", label: Other assets, heads: [intangible_assets, other_assets]}
      - {id: security_finance, number: "10", label: Security finance transactions, heads: [reverse_repos]}
      - {id: contingent_inflows, number: "11", label: Off-balance sheet inflows, heads: [credit_lines_available, fx_swaps_buy_sell]}
      - {id: interest_inflow, label: Projected interest receivable, interest: true}
      - id: total_inflows
        number: B
        label: Total inflows
        total: true
        sums: [cash, remittances, bank_balances, investments, advances, non_performing, leases, fixed_assets,
               other_assets, security_finance, contingent_inflows, interest_inflow]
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
