# Adds to the common words by which `init` proposes a head.
ledger_words:
  # This liquidity statement counts each coming payment of interest whole, so what has accrued is in it already.
  # That is not so of interest that has fallen due, or of interest on a balance for which it projects none.
  - id: interest-accrued-on-assets
    heads: [other_assets]
    words: [interest accrued not due, interest accrued investment, interest accrued deposit, interest accrued fd, interest accrued fds,
      interest accrued fdr, interest accrued security, interest accrued bond, interest accrued debenture, interest accrued ncd]
    unless: [due, overdue, matured, npa, staff, employee, tax, security deposit, including, incl]
    balance: debit
    due: non_cash
  - id: interest-accrued-on-loans
    heads: [term_loans]
    words: [interest accrued loan]
    unless: [due, overdue, npa, staff, employee, including, incl]
    balance: debit
    due: non_cash
  - id: interest-accrued-and-not-due
    heads: [interest_payable]
    words: [interest accrued not due, interest accrued borrowing, interest accrued loan, interest accrued tl, interest accrued tls,
      interest accrued ecb, interest accrued refinance, interest accrued ncd, interest accrued debenture, interest accrued bond,
      interest accrued debt, interest accrued deposit, interest accrued fd, interest accrued fds, interest accrued icd]
    unless: [due, overdue, matured, unpaid, not paid, unclaimed, security deposit, lease, tax, msme, working capital, wcdl, cash credit,
      overdraft, cc, od, npa, suspense, including, incl]
    balance: credit
    due: non_cash

  # Under term_loans, a line that the loan system does not hold would spoil the tie-out.
  - id: staff-loans
    heads: [other_assets]
    words: [staff loan, employee loan, staff advances, employee advances]
    unless_named: [interest, expense, cost, written off, unamortised, deferred]
    outside_registers: true

  # A finance company both gives and takes these, so the name alone does not tell the side.
  - id: given-or-taken
    heads: []
    words: [term loan, tl, tls, fixed deposit, fd, fds, fdr, cash credit, cc, od, overdraft, wcdl, working capital, icd, corporate deposit, ptc, pass through]
    unless_named: [bank, from, with, public, borrowing, investment, housing, home, customer, against]
    balance: unknown
