# Two public tables: funding concentration, and the maturity pattern. A line with `by` totals its rows by customer or by
# head, and keeps the `largest` few totals or those `above` a threshold.
# The other keys of a line are explained at the top of liquidity-coverage.yaml.

conditions:
  borrowing:
    head: [inter_corporate_deposits, bonds, commercial_paper, term_borrowings, refinance, working_capital_borrowings,
           other_borrowings, repos, bills_rediscounted]

worksheets:
  - id: concentration
    prepared_as: disclosures
    title: Public disclosure of funding concentration
    cite: para 15; Annex I, (i) to (iv)
    basis: assumption
    because: The text does not say what is significant, and a book shows no connection between customers.
    says: >-
      A counterparty or instrument is significant above 1% of total liabilities, which leave out undated equity and
      reserves. Give connected parties one customer id. An instrument is a head of account, and inter-corporate deposits
      are borrowings.
    note: Item (v) is the stock ratios. Item (vi), on the institutional set-up, is the company's to write.
    lines:
      - id: liabilities
        label: Total liabilities
        when: {side: liability, balance_sheet: "yes"}
        unless: {head: [equity_capital, reserves], maturity_date: none}

      - id: deposits
        label: Total deposits
        when: {head: public_deposits}

      - id: borrowings
        label: Total borrowings
        when: {is: borrowing}

      - id: threshold
        label: Significant above
        formula: liabilities
        factor_pct: 1
        stricter: lower

      - id: significant
        number: (i)
        label: "Significant counterparties: deposits and borrowings"
        when: [{head: public_deposits}, {is: borrowing}]
        by: customer
        above: threshold
        shares_of: liabilities
        charted: true

      - id: significant_to_deposits
        label: As a share of total deposits
        kind: per_cent
        formula: 100 * significant / deposits

      - id: significant_to_liabilities
        label: As a share of total liabilities
        kind: per_cent
        formula: 100 * significant / liabilities

      - id: top_deposits
        number: (ii)
        label: Top 20 large deposits
        when: {head: public_deposits}
        by: customer
        largest: 20
        shares_of: deposits
        charted: true

      - id: top_deposits_share
        label: As a share of total deposits
        kind: per_cent
        formula: 100 * top_deposits / deposits

      - id: top_borrowings
        number: (iii)
        label: Top 10 borrowings
        when: {is: borrowing}
        by: customer
        largest: 10
        shares_of: borrowings
        charted: true

      - id: top_borrowings_share
        label: As a share of total borrowings
        kind: per_cent
        formula: 100 * top_borrowings / borrowings

      - id: instruments
        number: (iv)
        label: Significant instruments
        when: [{head: public_deposits}, {is: borrowing}]
        by: head
        above: threshold
        shares_of: liabilities

      - id: instruments_share
        label: As a share of total liabilities
        kind: per_cent
        formula: 100 * instruments / liabilities
    examples:
      - name: of 21 depositors and 11 lenders the smallest is left out, and exactly 1% is not significant
        given:
          - {head: public_deposits, amount: 5000, maturity_date: +1y, customer: D1}
          - {head: public_deposits, amount: 101, maturity_date: +1y, customer: D2}
          - {head: public_deposits, amount: 99, maturity_date: +1y, customer: D3}
          - {head: public_deposits, amount: 100, maturity_date: +1y, customer: D4}
          - {head: public_deposits, amount: 100, maturity_date: +1y, customer: D5}
          - {head: public_deposits, amount: 100, maturity_date: +1y, customer: D6}
          - {head: public_deposits, amount: 100, maturity_date: +1y, customer: D7}
          - {head: public_deposits, amount: 100, maturity_date: +1y, customer: D8}
          - {head: public_deposits, amount: 100, maturity_date: +1y, customer: D9}
          - {head: public_deposits, amount: 100, maturity_date: +1y, customer: D10}
          - {head: public_deposits, amount: 100, maturity_date: +1y, customer: D11}
          - {head: public_deposits, amount: 100, maturity_date: +1y, customer: D12}
          - {head: public_deposits, amount: 100, maturity_date: +1y, customer: D13}
          - {head: public_deposits, amount: 100, maturity_date: +1y, customer: D14}
          - {head: public_deposits, amount: 100, maturity_date: +1y, customer: D15}
          - {head: public_deposits, amount: 100, maturity_date: +1y, customer: D16}
          - {head: public_deposits, amount: 100, maturity_date: +1y, customer: D17}
          - {head: public_deposits, amount: 100, maturity_date: +1y, customer: D18}
          - {head: public_deposits, amount: 100, maturity_date: +1y, customer: D19}
          - {head: public_deposits, amount: 100, maturity_date: +1y, customer: D20}
          - {head: public_deposits, amount: 100, maturity_date: +1y, customer: D21}
          - {head: term_borrowings, amount: 2001, maturity_date: +1y, customer: L1}
          - {head: term_borrowings, amount: 99, maturity_date: +1y, customer: L2}
          - {head: term_borrowings, amount: 100, maturity_date: +1y, customer: L3}
          - {head: term_borrowings, amount: 100, maturity_date: +1y, customer: L4}
          - {head: term_borrowings, amount: 100, maturity_date: +1y, customer: L5}
          - {head: term_borrowings, amount: 100, maturity_date: +1y, customer: L6}
          - {head: term_borrowings, amount: 100, maturity_date: +1y, customer: L7}
          - {head: term_borrowings, amount: 100, maturity_date: +1y, customer: L8}
          - {head: term_borrowings, amount: 100, maturity_date: +1y, customer: L9}
          - {head: term_borrowings, amount: 100, maturity_date: +1y, customer: L10}
          - {head: term_borrowings, amount: 100, maturity_date: +1y, customer: L11}
        then: {liabilities: 10000, significant: 7102, top_deposits: 6901, top_borrowings: 2901}

  - id: maturities
    prepared_as: disclosures
    title: Maturity pattern of certain items of assets and liabilities
    source: RBI NBFC Financial Statements Directions 2025
    cite: para 22(5)
    basis: assumption
    because: The form gives its rows and buckets, and no way to fill them.
    says: >-
      Each row shows principal only, in the buckets that the liquidity statement gives it. Amounts in the rows for
      foreign currency are also included in the rows above them.
    periods: structural_liquidity
    lines:
      - id: deposits
        label: Deposits
        when: {head: public_deposits}
        view: structural_liquidity

      - id: advances
        label: Advances
        spellings: [loans]
        when: {head: [term_loans, bills_purchased, leased_assets, bills_rediscounted_held]}
        view: structural_liquidity

      - id: investments
        label: Investments
        when: {head: [mandatory_securities, other_securities, equity_investments, open_ended_funds]}
        view: structural_liquidity

      - id: borrowings
        label: Borrowings
        spellings: [debt securities, debentures, commercial paper, subordinated liabilities, subordinated debt,
                    refinance]
        when: {is: borrowing}
        view: structural_liquidity

      - id: foreign_assets
        label: Foreign currency assets
        when: {side: asset, balance_sheet: "yes"}
        unless: {currency: INR}
        view: structural_liquidity

      - id: foreign_liabilities
        label: Foreign currency liabilities
        spellings: [foreign currency borrowings]
        when: {side: liability, balance_sheet: "yes"}
        unless: {currency: INR, hedged_amount: none}
        view: structural_liquidity
    examples:
      - name: a dollar loan shows its principal twice, and its interest nowhere
        given: {head: term_borrowings, amount: 10, currency: USD, coupon: 5, maturity_date: +14d}
        settings: {fx: {USD: 100}}
        then:
          borrowings: 1000
          foreign_liabilities: 1000
          worksheets.maturities.lines.borrowings.by_period.1.value: 1000
