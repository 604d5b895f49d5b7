survival:
  cite: para 11.5
  because: >-
    The text asks for other scenarios and for contingency plans. It gives no method, and its statement has buckets and
    not days. An amount with no date is put on the day of its bucket that is worse for the lender.

board_limits:
  - id: survival_days
    cite: paras 9 and 11.5
    because: The text asks for limits of tolerance, other scenarios and contingency plans. It names no number of days.

survival_unsure:
  - id: unsure-plain-amounts
    cite: para 11.5
    because: The text asks for contingency plans, and a plain amount does not say which lines or securities it is.
  - {id: unsure-lines, cite: para 11.5}
  - {id: unsure-sales, cite: para 11.5}
  - id: unsure-pledged
    cite: para 12.3
    because: The paragraph is silent on who has the money when a pledged security matures.
  - {id: unsure-mandatory, cite: para 12.3}
  - {id: unsure-working-capital, cite: para 12.2}
