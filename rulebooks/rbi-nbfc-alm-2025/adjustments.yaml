# Rows that only adjust a head: a ledger line with a `due`, provisions on standard loans, and what a hedge leaves over.
adjustments:
  - id: flow-non-cash
    statement: structural_liquidity
    cite: Annex II, A.6(c), A.6(g) and B.10(a)
    basis: assumption
    because: >-
      The items put advance income and assets that bring no cash beyond five years, and other provisions by their
      purpose. They name none of the other non-cash balances of Ind AS, which are treated alike.
    says: What will never be paid or received in cash goes to the last bucket, with its sign, on its head's side.
    when: {adjustment: non_cash}
    slot: {bucket: last}
    examples:
      - name: unamortised fees come off the loans' last bucket
        given: {head: cash, amount: 0}
        settings: {trial_balance: [{head: term_loans, amount: -7, due: non_cash}]}
        then: {inflows.last: -7}
      - name: provisions on standard loans are no outflow until then
        given: {head: cash, amount: 0}
        settings: {trial_balance: [{head: loan_provisions, amount: 9}]}
        then: {outflows.last: 9}

  - id: flow-ledger-payables
    statement: structural_liquidity
    cite: Annex II, A.6
    says: A ledger line on the side of the liabilities goes to the day on which it is due, without interest.
    when: {adjustment: payable}
    slot: {schedule: {}}
    examples:
      - name: a lease liability in two years
        given: {head: cash, amount: 0}
        settings: {trial_balance: [{head: other_liabilities, amount: 100, due: 2y}]}
        then: {outflows.3y: 100}

  - id: flow-ledger-receivables
    statement: structural_liquidity
    cite: Annex II, B.10(b)
    says: A ledger line on the side of the assets goes to the day on which it is due, without interest.
    when: {adjustment: receivable}
    slot: {schedule: {overdue: true}}
    examples:
      - name: interest accrued on loans, in ten days
        given: {head: cash, amount: 0}
        settings: {trial_balance: [{head: term_loans, amount: 100, due: 10d}]}
        then: {inflows.14d: 100}
