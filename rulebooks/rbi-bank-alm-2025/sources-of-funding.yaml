# Funding concentration. A line with `by` totals its rows by customer or by head, and keeps the `largest` few totals or
# those `above` a threshold. The other keys of a line are explained at the top of liquidity-coverage.yaml.

conditions:
  deposit_or_certificate: {head: [current_deposits, savings_deposits, term_deposits, certificates_of_deposit]}
  borrowing:
    head: [call_borrowings, interbank_borrowings, refinance, other_borrowings, bills_rediscounted, repos, ipdi,
           perpetual_noncumulative_preference, perpetual_cumulative_preference, redeemable_cumulative_preference,
           redeemable_noncumulative_preference, upper_tier2_debt, lower_tier2_debt]

worksheets:
  - id: concentration
    prepared_as: concentration
    title: Funding concentration (BLR-2)
    cite: paras 196 and 197; Annex II, BLR-2
    basis: assumption
    because: The form does not define total liabilities, and a book shows no connection between customers.
    says: >-
      A counterparty or instrument is significant above 1% of total liabilities, which leave out equity and reserves.
      Give connected parties one customer id. An instrument is a head of account.
    note: Funding through securitisation (B2), and each large depositor's split by type of deposit, are not drawn up.
    leaves_out: {wrong_side: overdrawn}
    lines:
      - id: liabilities
        label: Total liabilities
        when: {side: liability, balance_sheet: "yes"}
        unless: {head: [equity_capital, reserves]}

      - id: deposits
        label: Total deposits
        when: {is: deposit_or_certificate}

      - id: borrowings
        label: Total borrowings
        when: {is: borrowing}

      - id: threshold
        label: Significant above
        formula: liabilities
        factor_pct: 1
        stricter: lower

      - id: significant
        number: A1
        label: "Significant counterparties: deposits and borrowings"
        when: [{is: deposit_or_certificate}, {is: borrowing}]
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
        number: A2
        label: Top 20 large deposits
        when: {is: deposit_or_certificate}
        by: customer
        largest: 20
        shares_of: deposits
        charted: true

      - id: top_deposits_share
        label: As a share of total deposits
        kind: per_cent
        formula: 100 * top_deposits / deposits

      - id: top_borrowings
        number: A3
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
        number: B1
        label: Significant instruments
        when: [{is: deposit_or_certificate}, {is: borrowing}]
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
          - {head: current_deposits, amount: 5000, customer: D1}
          - {head: current_deposits, amount: 101, customer: D2}
          - {head: current_deposits, amount: 100, customer: D3}
          - {head: current_deposits, amount: 100, customer: D4}
          - {head: current_deposits, amount: 100, customer: D5}
          - {head: current_deposits, amount: 100, customer: D6}
          - {head: current_deposits, amount: 100, customer: D7}
          - {head: current_deposits, amount: 100, customer: D8}
          - {head: current_deposits, amount: 100, customer: D9}
          - {head: current_deposits, amount: 100, customer: D10}
          - {head: current_deposits, amount: 100, customer: D11}
          - {head: current_deposits, amount: 100, customer: D12}
          - {head: current_deposits, amount: 100, customer: D13}
          - {head: current_deposits, amount: 100, customer: D14}
          - {head: current_deposits, amount: 100, customer: D15}
          - {head: current_deposits, amount: 100, customer: D16}
          - {head: current_deposits, amount: 100, customer: D17}
          - {head: current_deposits, amount: 100, customer: D18}
          - {head: current_deposits, amount: 100, customer: D19}
          - {head: current_deposits, amount: 100, customer: D20}
          - {head: current_deposits, amount: 99, customer: D21}
          - {head: call_borrowings, amount: 2001, maturity_date: +1d, customer: L1}
          - {head: call_borrowings, amount: 100, maturity_date: +1d, customer: L2}
          - {head: call_borrowings, amount: 100, maturity_date: +1d, customer: L3}
          - {head: call_borrowings, amount: 100, maturity_date: +1d, customer: L4}
          - {head: call_borrowings, amount: 100, maturity_date: +1d, customer: L5}
          - {head: call_borrowings, amount: 100, maturity_date: +1d, customer: L6}
          - {head: call_borrowings, amount: 100, maturity_date: +1d, customer: L7}
          - {head: call_borrowings, amount: 100, maturity_date: +1d, customer: L8}
          - {head: call_borrowings, amount: 100, maturity_date: +1d, customer: L9}
          - {head: call_borrowings, amount: 100, maturity_date: +1d, customer: L10}
          - {head: call_borrowings, amount: 99, maturity_date: +1d, customer: L11}
        then: {liabilities: 10000, significant: 7102, top_deposits: 6901, top_borrowings: 2901}
