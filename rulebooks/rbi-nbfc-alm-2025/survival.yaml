survival:
  id: survival
  cite: paras 28 and 29
  basis: assumption
  because: >-
    The text asks for stress tests and for a plan with each source's amount and lead time. It gives no method, and its
    statement has buckets and not days. An amount with no date is put on the day of its bucket that is worse for the lender.
  says: >-
    The flows of the liquidity statement are laid out for 365 days, each on its own date, with no new business. Cash,
    current accounts and what is already due are on day 1. Any other amount without a date goes out on the first day of
    its bucket, or comes in on the last. Contingency funding is not repaid within the year.
  at_hand:
    - when: {head: [cash, bank_current_accounts]}
