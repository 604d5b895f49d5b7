views:
  - id: dynamic_liquidity
    buckets:
      - {id: 14d, up_to: 14d, label: 1-14 days}
      - {id: 28d, up_to: 28d, label: 15-28 days}
      - {id: 3m, up_to: 3m, label: 29 days to 3 months}
      - {id: 6m, up_to: 6m, label: Over 3 to 6 months}
      - {id: later, label: Later}

dynamic_liquidity:
  cite: para 12.8
  because: >-
    NHB's Annexure II could not be obtained. The buckets and lines follow RBI's form of 27 June 2001 for NBFCs, and the
    text gives no method of filling it.
  liabilities:
    - {id: loans, number: "1", label: Increase in loans and advances, projections: [disbursements]}
    - id: investments_bought
      number: "2"
      label: Net increase in investments
      projections: [investment_purchases]
      nets_with: investments_realised
    - id: deposits_repaid
      number: "3"
      label: Net decrease in public and inter-corporate deposits
      heads: [public_deposits, inter_corporate_deposits]
      projections: [deposit_withdrawals]
      nets_with: deposits_raised
    - id: borrowings_repaid
      number: "4"
      label: Net decrease in borrowings
      heads: [bonds, commercial_paper, term_borrowings, refinance, working_capital_borrowings, other_borrowings,
              repos, bills_rediscounted]
      projections: [borrowing_repayments]
      nets_with: borrowings_raised
    - id: contingent_outflows
      number: "5"
      label: Off-balance sheet outflows
      heads: [loan_commitments, guarantees, fx_swaps_sell_buy]
    - id: interest_paid
      number: 6(a)
      label: "Other outflows: interest"
      heads: [interest_payable]
      interest_of: [bonds, commercial_paper, public_deposits, inter_corporate_deposits, term_borrowings, refinance,
                    other_borrowings, repos, bills_rediscounted]
      projections: [interest_paid]
    - id: other_outflows
      number: 6(b)
      label: "Other outflows: the rest"
      rest: true
      projections: [operating_expenses, taxes, dividends, other_outflows]
  assets:
    - {id: cash, number: "1", label: Net cash position, heads: [cash, remittances_in_transit, bank_current_accounts]}
    - {id: deposits_raised, number: "2", label: Net increase in deposits, projections: [new_deposits]}
    - id: investment_interest
      number: "3"
      label: Interest on investments
      interest_of: [mandatory_securities, other_securities, bank_placements, call_lending, reverse_repos]
      projections: [interest_on_investments]
    - id: loan_interest
      number: "4"
      label: Interest on performing advances
      interest_of: [term_loans, bills_purchased, leased_assets, bills_rediscounted_held]
      projections: [interest_on_loans]
    - {id: borrowings_raised, number: "5", label: Net increase in borrowings, projections: [new_borrowings]}
    - id: contingent_inflows
      number: "6"
      label: Off-balance sheet inflows
      heads: [credit_lines_available, fx_swaps_buy_sell]
    - id: loans_repaid
      number: 7(a)
      label: "Other inflows: loans repaid"
      heads: [term_loans, bills_purchased, leased_assets, bills_rediscounted_held]
      projections: [prepayments]
    - id: investments_realised
      number: 7(b)
      label: "Other inflows: net decrease in investments"
      heads: [mandatory_securities, other_securities, equity_investments, open_ended_funds, bank_placements,
              call_lending, reverse_repos]
      projections: [investment_sales]
    - id: other_inflows
      number: 7(c)
      label: "Other inflows: the rest"
      rest: true
      projections: [new_capital, share_premium, fee_income, other_inflows]
  examples:
    - name: a rupee a day falls into each bucket by its length, and the day after six months is left out
      given: {head: cash, amount: 200}
      settings:
        projections: [{item: disbursements, amount: 183, date: +1d, until: +6m+1d}]
      then:
        dynamic_liquidity.outflows.14d: 14
        dynamic_liquidity.outflows.28d: 14
        dynamic_liquidity.outflows.3m: 64
        dynamic_liquidity.outflows.6m: 90
        dynamic_liquidity.projected_later: 1
