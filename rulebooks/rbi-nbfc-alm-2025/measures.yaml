earnings:
  id: earnings-at-risk
  cite: para 52
  basis: assumption
  because: The paragraph names earnings at risk, and gives neither a formula nor the shocks.
  says: >-
    Earnings change by each gap within the year × the shock × the time from the bucket's mid-point to the year's end.
  horizon: 1y
  shocks_bp: [100, 200, 300]
  examples:
    - name: 10,000 that reprices in 3 to 6 months earns the new rate for 7.5 months
      given: {head: term_loans, amount: 10000, maturity_date: +6m, coupon: 0}
      then: {earnings_at_risk.100: 62.5, earnings_at_risk.200: 125, earnings_at_risk.300: 187.5}

long_overdue:
  id: long-overdue
  cite: Annex II, B.6 and B.7
  basis: assumption
  because: The text parts performing from non-performing loans, and leaves the 90-day test to other directions.
  says: A standard loan more than 90 days overdue may belong with the non-performing ones.
  when: {head: [bills_purchased, term_loans, leased_assets]}
  days: 90
  examples:
    - name: 90 days
      given: {head: term_loans, amount: 100, maturity_date: +2y, overdue_amount: 10, overdue_days: 90}
      then: {checks.data.long_overdue.status: pass}
    - name: 91 days
      given: {head: term_loans, amount: 100, maturity_date: +2y, overdue_amount: 10, overdue_days: 91}
      then: {checks.data.long_overdue.status: flag}

accrued_interest:
  id: accrued-interest
  cite: Annex II, A.6(d)
  basis: assumption
  because: The text slots accrued interest, and does not say how it stands with interest still to fall due.
  says: Interest payable is counted as given, and flagged where projected payments already include it.
  when: {head: interest_payable}
  examples:
    - name: beside projected interest it is flagged
      given:
        - {head: public_deposits, amount: 1000, coupon: 10, maturity_date: +1y}
        - {head: interest_payable, amount: 5}
      then: {checks.data.interest_twice.status: flag}
    - name: with none accrued there is nothing to flag
      given: {head: public_deposits, amount: 1000, coupon: 10, maturity_date: +1y}
      then: {checks.data.interest_twice.status: pass}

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
      payment at maturity it is simple interest from the reporting date, days ÷ 365. At an option on a liability, the
      interest since the last payment is paid with the balance, days ÷ 365. An option on an asset is ignored.
    because: The text asks for the interest on term loans, and leaving it off the liabilities would flatter the gap.
  - id: non-performing-schedule
    cite: Annex II, B.7
    used_for: [non_performing]
    says: A non-performing row is scheduled on its gross amount, each slice is scaled to net, and it brings no interest.
    because: The text nets provisions from the whole, and does not say from which instalments.
