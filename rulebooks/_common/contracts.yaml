npa_ageing:
  id: npa-ageing
  source: almcheck
  cite: convention on non-performing assets
  basis: assumption
  because: >-
    The text slots by asset class, and leaves the classes to the directions on income recognition. A stage under Ind AS
    is not such a class, and an extract often gives nothing else.
  says: >-
    A row marked npa or Stage 3, or with an npa_date and no class, is sub-standard for 12 months and then doubtful. It
    is aged from npa_date, or else from its 91st day past due. Stage 1, Stage 2 and special mention accounts are
    standard.
  from_day: 91
  substandard_for: 12m
  classes: {first: substandard, later: doubtful}

adjustments:
  - id: rate-adjustments
    source: almcheck
    cite: convention on reconciling items
    basis: assumption
    because: The text slots contracts by their repricing, and a balance that only adjusts a head has no rate.
    says: Reconciling items, provisions on standard loans and what a hedge leaves over are not rate sensitive.
    when: {adjustment: [payable, receivable, non_cash]}
    slot: {bucket: non_sensitive}
    examples:
      - name: whenever it is due
        given: {head: cash, amount: 0}
        settings: {trial_balance: [{head: term_loans, amount: 100, due: 10d}]}
        then: {non_sensitive: 100}

conventions:
  - id: own-share
    source: almcheck
    cite: convention on assigned and co-lent loans
    used_for: [own_share]
    says: >-
      Only the lender's own share of a loan is counted: of its amount, instalment, overdue and undrawn parts, maturity
      amount and dated flows. Its provision is taken to be the lender's own already.
    because: The rest belongs to an assignee or a co-lender, and a loan system records the whole loan.
  - id: hedged-borrowings
    source: almcheck
    cite: convention on hedges
    used_for: [hedge]
    says: >-
      A foreign borrowing that is swapped is scheduled on its own dates as a rupee one, for the hedged amount at the
      hedged coupon. An EMI is worked out afresh. The converted amount less the hedged one is no cash.
    because: The swap pays the foreign lender, so the rupee leg is all that the lender has to find.
  - id: pass-through
    source: almcheck
    cite: convention on pass-through certificates
    used_for: [pass_through]
    says: >-
      On each payout date, monthly unless the row says otherwise, the principal that a pool has collected repays its
      certificates in proportion to their amounts. Its arrears are passed on at the first payout, and its
      non-performing loans pay nothing. What is left falls due at the certificates' maturity.
    because: >-
      No text says how to slot pass-through certificates. Passing every collection on to their holders repays the
      certificates soonest, so it never makes a gap look better than it is.
  - id: weekly-instalments
    source: almcheck
    cite: convention on weekly instalments
    used_for: [weekly]
    says: >-
      Weekly and fortnightly payments are 7 and 14 days apart, on the weekday of the next due date or else of maturity.
      A period's interest is balance × coupon ÷ 52 or 26.
    because: The text asks for cash flows by their dates, and an extract holds a loan's terms but not its schedule.
  - id: flat-rate
    source: almcheck
    cite: convention on flat rates
    used_for: [flat_rate]
    says: >-
      A flat-rate loan pays the same instalment on every remaining due date. Each instalment repays an equal part of the
      outstanding amount, and the rest of it is interest. If the row gives no instalment, interest is charged at the
      coupon on the amount first lent, which is taken as that equal part × the number of instalments in the loan's whole
      term.
    because: Its interest does not fall with the balance, so treating it as a reducing loan would end it too soon.
  - id: due-dates
    source: almcheck
    cite: convention on balance tenure
    used_for: [due_dates]
    says: >-
      With no maturity date, instalments count forward from the next one and keep its day of the month. There are
      instalments_left of them, or else as many as repay the amount at today's coupon.
    because: A loan system records the balance tenure or the EMI, and the last date moves with the rate.
  - id: moratorium
    source: almcheck
    cite: convention on moratoriums
    used_for: [moratorium]
    says: >-
      No principal is due before the month of the first instalment. Until then interest is paid, or where the row says
      so it is added to the balance. Each later repayment is then shared in proportion between the amount and that
      interest.
    because: The text asks for cash flows by their dates, and an extract holds a loan's terms but not its schedule.
  - id: broken-periods
    source: almcheck
    cite: convention on broken periods
    used_for: [broken_periods]
    says: >-
      Payments keep to a row's own due day or next due date, and the last is made at maturity. A first or last period
      that is not a whole one brings interest by days ÷ 365, which leaves its principal as it is.
    because: Lenders collect the interest of a broken period apart from the instalment.
  - id: day-count
    source: almcheck
    cite: convention on day counts
    used_for: [day_count]
    says: >-
      Where a row counts actual days, each period's interest follows its days. A given EMI stays as it is, and the last
      payment takes up the difference. No date is moved for a holiday.
    because: The text does not say how interest is counted, and the contract does.
  - id: maturity-amount
    source: almcheck
    cite: convention on cumulative contracts
    used_for: [maturity_amount]
    says: >-
      A contract with one payment brings its maturity_amount, of which all but the amount is interest. If it ends
      early, it forgoes simple interest at its coupon for the days that were left.
    because: The receipt states what is owed, whatever the compounding.
  - id: recurring-deposits
    source: almcheck
    cite: convention on recurring deposits
    used_for: [recurring]
    says: >-
      A recurring deposit's balance falls due at maturity with its interest. Deposits still to come are counted neither
      as inflows nor in what is repaid.
    because: The depositor may stop paying in, so the lender cannot count on them.
