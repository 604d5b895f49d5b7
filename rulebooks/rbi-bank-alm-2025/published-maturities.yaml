views:
  - {id: all_currencies, of: structural_liquidity, every_currency: true}

worksheets:
  - id: maturities
    prepared_as: disclosures
    title: Maturity pattern of certain items of assets and liabilities
    source: almcheck
    cite: convention on the table in annual reports
    basis: assumption
    because: >-
      These Directions do not give the table. Its items are those that banks print in the notes to their accounts.
    says: >-
      Each row shows principal only, in the buckets that the liquidity statement gives it. Amounts in the rows for
      foreign currency are also included in the rows above them.
    periods: structural_liquidity
    lines:
      - id: deposits
        label: Deposits
        view: all_currencies
        when: {head: [current_deposits, savings_deposits, term_deposits, certificates_of_deposit]}
      - id: advances
        label: Advances
        spellings: [loans]
        view: all_currencies
        when: {head: [bills_purchased, cash_credit, term_loans]}
      - id: investments
        label: Investments
        view: all_currencies
        when:
          head:
            - slr_securities
            - non_slr_securities
            - recapitalisation_bonds
            - security_receipts
            - equity_investments
            - open_ended_funds
            - strategic_investments
      - id: borrowings
        label: Borrowings
        view: all_currencies
        when:
          head:
            - call_borrowings
            - interbank_borrowings
            - refinance
            - other_borrowings
            - repos
            - ipdi
            - perpetual_cumulative_preference
            - redeemable_cumulative_preference
            - redeemable_noncumulative_preference
            - upper_tier2_debt
            - lower_tier2_debt
      - id: foreign_assets
        label: Foreign currency assets
        view: all_currencies
        when: {side: asset, balance_sheet: "yes"}
        unless: {currency: INR}
      - id: foreign_liabilities
        label: Foreign currency liabilities
        view: all_currencies
        when: {side: liability, balance_sheet: "yes"}
        unless: {currency: INR}
    examples:
      - name: a dollar deposit shows its principal twice, and its interest nowhere
        given: {head: term_deposits, amount: 10, currency: USD, coupon: 5, maturity_date: +14d}
        settings: {fx: {USD: 100}}
        then: {deposits: 1000, foreign_liabilities: 1000, borrowings: 0}
      - name: a loan is an advance, a bond that is held an investment, and refinance a borrowing
        given:
          - {head: term_loans, amount: 100, coupon: 9, maturity_date: +2y}
          - {head: slr_securities, amount: 30, coupon: 7, maturity_date: +4y}
          - {head: refinance, amount: 7, coupon: 6, maturity_date: +1y}
        then: {advances: 100, investments: 30, borrowings: 7, deposits: 0, foreign_assets: 0}
