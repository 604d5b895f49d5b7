earnings:
  id: earnings-at-risk
  cite: para 52
  basis: assumption
  because: The paragraph names earnings at risk, and gives neither a formula nor the shocks.
  says: Earnings change by each gap within the year × the shock × the time from the bucket's mid-point to the year's end.
  horizon: 1y
  shocks_bp: [100, 200, 300]

long_overdue:
  id: long-overdue
  cite: Annex II, B.6 and B.7
  basis: assumption
  because: The text parts performing from non-performing loans, and leaves the 90-day test to other directions.
  says: A standard loan more than 90 days overdue may belong with the non-performing ones.
  when: {head: [bills_purchased, term_loans, leased_assets]}
  days: 90

accrued_interest:
  id: accrued-interest
  cite: Annex II, A.6(d)
  basis: assumption
  because: The text slots accrued interest, and does not say how it stands with interest still to fall due.
  says: Interest payable is counted as given, and flagged where projected payments already include it.
  when: {head: interest_payable}

conventions:
  - id: earnings-formula
    cite: para 52
    used_for: [positions]
    says: >-
      Earnings at risk is the sum, over the buckets up to a year, of gap × shock × (1 − the bucket's mid-point in
      years). A mid-point is half-way between the edges, counting days ÷ 365 and months ÷ 12.
    because: The paragraph gives no formula.
  - id: projected-interest
    cite: Annex II, B.6(b)
    used_for: [interest]
    says: >-
      Every interest-bearing row that is slotted by its own dates brings its future interest, at today's rate. With one
      payment at maturity it is simple interest from the reporting date, days ÷ 365. An option on a liability stops the
      interest at the last payment on or before it; an option on an asset is ignored.
    because: The text asks for the interest on term loans, and leaving it off the liabilities would flatter the gap.
  - id: non-performing-schedule
    cite: Annex II, B.7
    used_for: [non_performing]
    says: A non-performing row is scheduled on its gross amount, each slice is scaled to net, and it brings no interest.
    because: The text nets provisions from the whole, and does not say from which instalments.
