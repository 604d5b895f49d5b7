# What the asset-liability rulebooks share. It is no regulator's text, and cannot be run by itself.
id: _common

conventions:
  - id: money
    source: almcheck
    cite: convention on money
    used_for: [positions]
    says: >-
      Amounts are whole paise. Schedules run unrounded and each position's running total is rounded at the bucket
      edges, so its slices add up exactly. Balance-sheet totals are net of provisions on non-performing assets and
      leave out derivatives, forex swaps and commitments.
    because: The text does not say how to round, or what the totals include.
  - id: bucket-edges
    source: almcheck
    cite: convention on buckets
    used_for: [dates, legs]
    says: >-
      A bucket includes its upper edge. Months and years are calendar ones, and from a month-end they land on
      month-ends. What is already due goes to the first bucket unless a rule says otherwise, and is flagged. An option
      date that has passed is ignored.
    because: The text names the buckets without dating their edges.
  - id: on-the-limit
    source: almcheck
    cite: convention on limits
    says: A figure exactly on its limit passes. Limits are tested on exact amounts, not on the rounded ones printed.
    because: A limit is broken by exceeding it, and rounding must neither hide nor make a breach.
  - id: foreign-amounts
    source: almcheck
    cite: convention on currencies
    used_for: [foreign_currency]
    says: Each foreign amount is turned into rupees at the lender's stated rate before it is slotted.
    because: Converting first keeps every statement in one unit and every position's slices exact.
  - id: instalments
    source: almcheck
    cite: convention on schedules
    used_for: [instalments, interest]
    says: >-
      Payment dates count back from maturity and keep its day of the month. A period's interest is balance × coupon ÷
      payments of interest a year. An EMI is the row's own, which its interest never exceeds, or else the unrounded
      annuity. The balance never grows or goes below zero, and what is left falls due at maturity.
    because: The text asks for cash flows by their dates, and an extract holds a loan's terms but not its schedule.
  - id: dated-flows
    source: almcheck
    cite: convention on dated cash flows
    used_for: [cash_flows]
    says: >-
      A row that has entries in the file of cash flows is scheduled by the entries dated after the reporting date, and
      the last entry absorbs any rounding difference. If the entries give only principal, interest stays on the dates
      that the row's own terms give. Each interest payment is then the balance at the start of its period × coupon ÷
      payments a year. If only some entries give interest, the interest of each other entry is worked out on the balance
      for the days since the previous entry, as days ÷ 365.
    because: A step-up or a restructuring cannot be derived from a loan's terms.
  - id: repricing
    source: almcheck
    cite: convention on floating rates
    used_for: [floating]
    says: >-
      Instalments before a reset or option date stay in their own buckets, and the balance goes to that date. A
      floating row with no reset date takes the policy's lag for its head, and without one is refused.
    because: The text places a loan at the earlier of maturity and repricing, and is silent on its instalments.
