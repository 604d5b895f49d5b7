# Adds to the common words by which `init` proposes a head.
# This liquidity statement counts each coming payment of interest whole, so what has accrued towards it is there already.
ledger_words:
  - id: interest-accrued-on-loans
    heads: [term_loans]
    words: [interest accrued loan, int accrued loan]
    unless: [and due, overdue, npa, staff]
    balance: debit
    due: non_cash
  - id: interest-accrued-and-not-due
    heads: [interest_payable]
    words: [interest accrued not due, int accrued not due]
    balance: credit
    due: non_cash
