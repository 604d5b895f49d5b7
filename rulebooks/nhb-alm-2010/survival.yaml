survival:
  cite: para 11.5
  because: >-
    The text asks for other scenarios and for contingency plans. It gives no method, and its statement has buckets and
    not days. An amount with no date is put on the day of its bucket that is worse for the lender.

board_limits:
  - id: survival_days
    cite: paras 9 and 11.5
    because: The text asks for limits of tolerance, other scenarios and contingency plans. It names no number of days.
