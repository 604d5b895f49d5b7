# What almcheck's own checks say of rows that they doubt. Each is the check data.<its key>, under any rulebook.

# `has` is what such a row has, and `effect` what is done with it. A name in braces is a bound of `plausibility`.
# `grave_past` is the bound, a per cent of the balance sheet, past which such rows are a grave doubt. It is `nothing`
# where the harm is not bounded by the row's own amount, or where one row shows that a date is wrong.
# Rows up to the bound `usual_up_to` pass. If their amounts add up to nil, they pass only with `usual_if_nil`.
# Whatever their amount, rows are a grave doubt if the reading that was not taken could turn a limit.
positions:
  stale_dates:
    title: Stale dates
    has: a maturity, reset or forward start date that has already come
    effect: They are slotted as already due.
    grave_past: widespread_pct
  long_overdue:
    title: Standard loans long overdue
    has: dues more than {overdue_days} days old but a standard asset class
    effect: They are still counted as performing.
    grave_past: widespread_pct
  arrears:
    title: Arrears on liabilities
    has: an overdue_amount that the lender itself owes
    effect: In a liquidity statement, that part goes to the first bucket.
  low_instalment:
    title: Instalments below interest
    has: an instalment smaller than the period’s interest, or an EMI no larger
    effect: No payment brings more interest than that, and principal that it leaves unpaid falls due at maturity.
    grave_past: widespread_pct
  no_coupon:
    title: Missing coupons
    has: no coupon
    effect: They are scheduled without interest; give coupon or average_coupons.
    grave_past: widespread_pct
  negative_amounts:
    title: Negative amounts
    has: a negative amount
    effect: In the gap statements they reduce their own head.
  excess_provision:
    title: Provisions above the balance
    has: a provision that is negative or above the balance
    effect: Its size is deducted, down to nothing.
    grave_past: material_pct
  implausible_rates:
    title: Implausible rates
    has: a coupon or yield outside {lowest_rate}% to {highest_rate}%
    effect: It is used as given.
    grave_past: material_pct
  implausible_terms:
    title: Implausible terms
    has: a maturity before the start or more than {longest_term} away
    effect: It is used as given.
    grave_past: widespread_pct
  above_market:
    title: Securities for sale above their market value
    has: a defeasance period and a market value below the amount
    effect: The amount is slotted as given, so a sale may bring less.
  unused_reset:
    title: Reset dates that are not used
    has: a reset date but a fixed rate_type, or a rule that goes by maturity alone
    effect: The date is ignored.
    grave_past: widespread_pct
  unused_instalment:
    title: Instalments on bullet loans
    has: an instalment but a single repayment
    effect: The whole amount falls due at maturity.
    grave_past: widespread_pct
  unused_terms:
    title: Terms that are not used
    has: >-
      an undrawn_amount without being a loan, an available_until without being a line of credit, or an
      interest_from_date before its last two payments
    effect: That term is ignored. Give a line of credit that is available as a row of its own.
  no_interest:
    title: Maturity amounts without interest
    has: a coupon, but a maturity_amount no larger than its amount
    effect: It brings no interest; if it pays coupons, give its frequency.
  unused_provision:
    title: Provisions on performing rows
    has: a provision but no asset class
    effect: It is not deducted.
  foreign_commitments:
    title: Swaps and commitments outside the rupee statement
    has: a foreign currency and no place on the balance sheet
    effect: They are left out of the rupee liquidity statement; give any rupee leg as a row in INR.
  later_dates:
    title: Data later than the reporting date
    has: a start_date or npa_date after the reporting date
    effect: 'Check as_of: if it is too early, every due date seems further off than it is.'
    grave_past: nothing
  stale_class:
    title: Sub-standard for too long
    has: the class substandard, but an npa_date so old that it would be doubtful
    effect: It is slotted as sub-standard, which is sooner.
  long_paper:
    title: Short-term paper with a long term
    has: a money-market head but more than {short_term} to run
    effect: It is used as given; check the year, the unit of the term and the head.
    grave_past: material_pct
  instalment_scale:
    title: Instalments out of scale
    has: an instalment far from what its balance, rate and term call for
    effect: It is used as given; check that it is in the same unit as the amount.
    grave_past: material_pct
    # Every book has loans that are all but repaid, or paid ahead.
    usual_up_to: trifling_pct
    usual_if_nil: true
  quick_repayment:
    title: Instalments that repay a loan at once
    has: no maturity, and an instalment that repays it almost at once
    effect: It is used as given; check that it is in the same unit as the amount.
    grave_past: widespread_pct
    usual_up_to: widespread_pct
    usual_if_nil: true
  distant_due_dates:
    title: Distant next instalments
    has: no moratorium, but a next_due_date more than {short_term} away
    effect: It is used as given; check its year, and as_of.
    grave_past: widespread_pct
    usual_up_to: widespread_pct
    usual_if_nil: true
  market_value_scale:
    title: Market values out of scale
    has: a market_value far from its amount
    effect: It is used as given; check that it is in the same unit as the amount.
    grave_past: nothing
  maturity_amount_scale:
    title: Maturity amounts out of scale
    has: a maturity_amount far from what its amount grows to
    effect: It is used as given; check that it is in the same unit as the amount.
    grave_past: nothing
  provision_scale:
    title: Provisions out of scale
    has: a provision under {least_provision_pct} of a non-performing balance
    effect: It is used as given; check that it is in the same unit as the amount.
    grave_past: material_pct
  share_fraction:
    title: Shares that look like fractions
    has: an own_share of {least_share_pct} or less
    effect: It is used as per cent; write 20 for a fifth and 100 for all, or map the file's figures under `values`.
    grave_past: nothing
  hedge_scale:
    title: Hedges out of scale
    has: a hedged_amount more than {hedge_gap_pct} from the converted amount
    effect: >-
      The difference is taken as no cash. Give the hedge in rupees, in the file's unit; and give any part of the
      borrowing that is not hedged as a row of its own.
    grave_past: nothing
  duration_scale:
    title: Durations out of scale
    has: a modified_duration beyond its maturity, negative, or far too short for a fixed rate
    effect: It is used as given; check that it is in years.
    grave_past: nothing
  instalment_differs:
    title: Instalments that disagree with the rate and the term
    has: an instalment over {instalment_gap_pct} from what repays its balance by maturity
    effect: >-
      The instalment is used, so the loan ends early or leaves a balance at maturity. Check whether the rate is flat or
      by the month, and whether the maturity is up to date.
    usual_up_to: widespread_pct
  first_instalment_differs:
    title: First instalments that are off the schedule
    has: a first_instalment_date that puts its next instalment in another bucket than counting back from maturity does
    effect: Payments are counted back. Give next_due_date or due_day as well, or the flows under cash_flows.
    usual_up_to: widespread_pct
  term_differs:
    title: Terms that disagree with the maturity
    has: a start_date and term_months that end in another bucket than its maturity_date
    effect: The maturity_date is used. Correct whichever is wrong.
  term_differs_within_a_bucket:
    title: Terms that disagree with the maturity, within its bucket
    has: a start_date and term_months that end over a month from its maturity_date, in the same bucket
    effect: The maturity_date is used. Correct whichever is wrong.
    usual_up_to: widespread_pct
  payments_left_differ:
    title: Balance tenures that disagree with the maturity
    has: a single repayment, and an instalments_left that is not the number of its payments of interest
    effect: The maturity_date is used. Correct whichever is wrong, or give the repayment.
  maturity_amount_differs:
    title: Maturity amounts on contracts that pay interest earlier
    has: interest paid before maturity, and yet a maturity_amount well above its amount
    effect: >-
      The maturity_amount is not used. If the interest is only compounded so often, give a frequency of 0 and no
      interest_frequency.
  maturity_amount_above_coupon:
    title: Maturity amounts that imply a higher rate
    has: a maturity_amount whose interest is over {agreement_pct} more than its coupon can earn from its start_date
    effect: The coupon is the rate that limits are tested on. Correct whichever is wrong.
    grave_past: material_pct
  schedule_differs:
    title: Schedules that disagree with their rows
    has: dated cash flows that begin or end over {days_of_grace} days from the dates that the row gives
    effect: The flows are used. Correct whichever is wrong.
    grave_past: material_pct
  schedule_on_one_day:
    title: Schedules with every instalment on one day
    has: three or more dated cash flows, all on the same day
    effect: They are used as given; check that the date was not filled down.
    grave_past: material_pct
  schedule_interest_differs:
    title: Scheduled interest that disagrees with the coupon
    has: dated cash flows whose interest is far from what its coupon gives
    effect: It is used as given. Check its unit, or leave it blank to have it worked out.
    grave_past: material_pct
  pool_too_small:
    title: Certificates that their pool cannot repay
    has: a pool whose performing loans fall over {agreement_pct} short of its certificates
    effect: The shortfall is put at maturity. Name the pool on all its loans.
    grave_past: material_pct
  pool_unclaimed:
    title: Pooled loans whose certificates are not named
    has: a pool that no liability names
    effect: >-
      All that they pay is counted as the lender's own. Name the pool on its certificates too; or if the loans were sold
      outright, give their own_share.
  defeasance_differs:
    title: Defeasance periods shorter than the policy's
    has: a place in the trading book, and fewer defeasance_days than the policy gives a product that it may be
    effect: The row's own days are used. Correct whichever is wrong, or name the policy's products by their heads.
    usual_up_to: widespread_pct
  rated_in_default:
    title: Standard assets that are rated as in default
    has: a rating of default but a standard asset class
    effect: They are still counted as performing. Correct the class or the rating.
    grave_past: material_pct
  customer_in_default:
    title: Standard assets of customers in default
    has: a standard asset class, though another asset of the same customer is non-performing
    effect: They are still counted as performing, but assets are normally classed by borrower.
    grave_past: widespread_pct

# Each of these is the check data.<its key>.<a column>, and is made only where some row earns it.
columns:
  unused:
    title: "Facts that are not used: {column}"
    has: "{column} filled in, though no rule reads it for such a row"
    effect: >-
      Check the head. If that is right and it does not matter, leave it out for those rows. If it does, split each row
      into rows that the rules can place.
  out_of_scale:
    title: "Amounts out of scale: {column}"
    has: "{column} negative or far from its amount"
    effect: It is used as given; check that it is in the same unit as the amount, and is this row's own.
    grave_past: widespread_pct

exposures:
  own_weight:
    title: The lender's own risk weights
    message: The text gives some exposures no weight, so the lender's own is used, untested.
  weight_differs:
    title: Weights unlike the text's
    message: A risk_weight is not what the text gives; the text's is used.
  no_category:
    title: Securities with no category
    message: A security with no category is taken as held to maturity, and bears no charge for market risk.
  no_capital_status:
    title: Institutions' bonds not marked either way
    message: An institution's bond with capital_instrument blank is taken not to be part of its capital.
  derivative_legs:
    title: Derivatives in the trading book
    message: A derivative's legs bear no specific risk here, and its counterparty risk needs a row of its own.
  # Its check has the id of the holding period.
  short_period:
    title: Holding periods under the minimum
    message: holding_days is under the minimum of {days}. It is used as given, which lowers the haircut.
  duration_scale:
    title: Durations out of scale
    message: A modified_duration is beyond the row’s maturity. It is used as given; check that it is in years.
  duration_short:
    title: Durations far below their terms
    message: >-
      A modified_duration is far below what the row’s coupon, yield and dates give. It is used as given; check it, or
      give the reset_date.
  lent_scale:
    title: Lent securities out of scale
    message: >-
      A repo’s security is worth far less than the cash borrowed. It is used as given; check its unit and currency.
  unused.COLUMN:
    title: "Facts that are not used: {column}"
    message: >-
      {column} is filled in, though no rule reads it for such a row. Check the row’s kind, counterparty, asset class and
      collateral. If they are right and the column does not matter, leave those cells blank.
  collateral_scale:
    title: Collateral out of scale
    message: A collateral_amount is far above its exposure. It is used as given; check its unit and currency.
  weight_scale:
    title: Risk weights that look like fractions
    message: 'A risk_weight is used as per cent: write 100 for 100%.'
