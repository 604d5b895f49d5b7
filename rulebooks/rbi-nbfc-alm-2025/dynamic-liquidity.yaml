views:
  - id: dynamic_liquidity
    of: structural_liquidity
    needs: projections
    buckets:
      - {id: 7d, up_to: 7d, label: 1-7 days}
      - {id: 14d, up_to: 14d, label: 8-14 days}
      - {id: 1m, up_to: 1m, label: 15 days to 1 month}
      - {id: 3m, up_to: 3m, label: Over 1 to 3 months}
      - {id: 6m, up_to: 6m, label: Over 3 to 6 months}
      - {id: later, label: Later}

dynamic_liquidity:
  id: dynamic-liquidity
  title: Statement of Short-term Dynamic Liquidity
  cite: para 42; Annex IV, DNBS04A
  basis: assumption
  because: The text gives the form and its horizon, and no method of filling it.
  says: >-
    Dynamic liquidity is the book's own flows for six months, slotted as in the liquidity statement, and the company's
    projections of new business. Deposits, borrowings and investments are netted in each bucket; loans are gross.
  view: dynamic_liquidity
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
              bills_rediscounted]
      projections: [borrowing_repayments]
      nets_with: borrowings_raised
    - {id: security_finance, number: "5", label: Security finance transactions, heads: [repos]}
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
    - id: contingent_outflows
      number: "7"
      label: Off-balance sheet outflows
      heads: [loan_commitments, guarantees, fx_swaps_sell_buy]
  assets:
    - {id: cash, number: "1", label: Net cash position, heads: [cash, remittances_in_transit, bank_current_accounts]}
    - {id: capital, number: "2", label: Net increase in capital, projections: [new_capital]}
    - {id: reserves, number: "3", label: Reserves and surplus, projections: [share_premium]}
    - {id: deposits_raised, number: "4", label: Net increase in deposits, projections: [new_deposits]}
    - id: investment_interest
      number: "5"
      label: Interest on investments
      interest_of: [mandatory_securities, other_securities, bank_placements, call_lending, reverse_repos]
      projections: [interest_on_investments]
    - id: loan_interest
      number: "6"
      label: Interest on performing advances
      interest_of: [term_loans, bills_purchased, leased_assets, bills_rediscounted_held]
      projections: [interest_on_loans]
    - {id: borrowings_raised, number: "7", label: Net increase in borrowings, projections: [new_borrowings]}
    - id: loans_repaid
      number: 8(a)
      label: "Other inflows: loans repaid"
      heads: [term_loans, bills_purchased, leased_assets, bills_rediscounted_held]
      projections: [prepayments]
    - id: investments_realised
      number: 8(b)
      label: "Other inflows: net decrease in investments"
      heads: [mandatory_securities, other_securities, equity_investments, open_ended_funds, bank_placements,
              call_lending, reverse_repos]
      projections: [investment_sales]
    - id: other_inflows
      number: 8(c)
      label: "Other inflows: the rest"
      rest: true
      projections: [fee_income, other_inflows]
    - id: contingent_inflows
      number: "9"
      label: Off-balance sheet inflows
      heads: [credit_lines_available, fx_swaps_buy_sell]
  examples:
    - name: a rupee a day falls into each bucket by its length, and the day after six months is left out
      given: {head: cash, amount: 200}
      settings:
        projections: [{item: disbursements, amount: 183, date: +1d, until: +6m+1d}]
      then:
        dynamic_liquidity.outflows.7d: 7
        dynamic_liquidity.outflows.14d: 7
        dynamic_liquidity.outflows.1m: 17
        dynamic_liquidity.outflows.3m: 61
        dynamic_liquidity.outflows.6m: 90
        dynamic_liquidity.projected_later: 1
        checks.dynamic_liquidity.value: 18
    - name: new deposits of 30 against 100 maturing are a net decrease of 70, which leaves the company short
      given: {head: public_deposits, amount: 100, maturity_date: +2m}
      settings:
        projections: [{item: new_deposits, amount: 30, date: +3m}]
      then:
        dynamic_liquidity.lines.deposits_repaid.amounts.3m: 70
        dynamic_liquidity.inflows.3m: 0
        checks.dynamic_liquidity.status: flag
