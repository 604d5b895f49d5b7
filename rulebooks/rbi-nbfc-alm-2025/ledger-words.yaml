# Adds to the common words by which `init` proposes a head.
ledger_words:
  # This liquidity statement counts each coming payment of interest whole, so what has accrued is in it already.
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

  # A finance company both gives and takes these, so the name alone does not tell the side.
  - id: given-or-taken
    heads: []
    words: [term loan, tl, tls, fixed deposit, fd, fds, fdr, cash credit, cc, od, overdraft, wcdl, working capital, icd, corporate deposit, ptc, pass through]
    unless_named: [bank, from, with, public, borrowing, investment, housing, home, customer, against]
    balance: unknown
