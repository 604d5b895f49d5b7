# A filled cell has one of three ends: a rule or a worksheet line reads it, an entry here says why it cannot matter, or
# the run reports it. Each statement is accounted for by itself. An entry may name heads that a rulebook lacks.
column_sets:
  - id: end_dates
    columns: [maturity_date, start_date, term_months]
  - id: repayment_terms
    columns: [repayment, instalment, instalments_left, first_instalment_date, cash_flows]
  - id: interest_terms
    columns: [coupon, frequency, interest_frequency, next_due_date, due_day, interest_from_date, day_count,
              moratorium_interest, interest_method, maturity_amount]
  - id: repricing_terms
    columns: [rate_type, reset_date]
  - id: rights_to_repay
    columns: [option_date, withdrawable, lock_in_date]
  - id: arrears
    columns: [overdue_amount, overdue_days]
  - id: classification
    columns: [asset_class, npa_date]
  - id: pledge
    columns: [encumbered, encumbered_until]

ignored_facts:
  # Rows that have no place in a statement, or only one place.
  - id: rows-left-out
    source: almcheck
    cite: convention on facts
    says: A row that its rule leaves out of a statement has no terms there.
    columns: [any_column]
    rows: {treatment: omit}

  - id: non-performing-assets
    source: almcheck
    cite: convention on facts
    says: A non-performing asset is slotted by its class. It brings no interest, is not sold, and does not reprice.
    columns: [end_dates, repayment_terms, interest_terms, repricing_terms, rights_to_repay, arrears, pledge,
              defeasance_days, held_for_slr]
    rows: {side: asset, balance_sheet: "yes", asset_class: [substandard, doubtful, loss]}
    but_not: {bucket: first}

  - id: assets-in-the-last-bucket
    source: almcheck
    cite: convention on facts
    says: An asset that its rule puts in the last bucket of the liquidity statement can come in no later.
    columns: [end_dates, repayment_terms, rights_to_repay, arrears, classification, pledge, defeasance_days,
              held_for_slr]
    rows: {statement: structural_liquidity, side: asset, bucket: last}

  - id: liabilities-in-the-first-bucket
    source: almcheck
    cite: convention on facts
    says: A liability that its rule puts in the first bucket of the liquidity statement can go out no sooner.
    columns: [end_dates, repayment_terms, rights_to_repay, arrears, drawdown_date]
    rows: {statement: structural_liquidity, side: liability, bucket: first}

  - id: non-sensitive-heads
    source: almcheck
    cite: convention on facts
    says: >-
      The texts make these heads non-sensitive whatever their terms. A date on cash or a current account is reported,
      since it suggests a deposit under the wrong head.
    columns: [end_dates, repayment_terms, repricing_terms, rights_to_repay, classification]
    rows: {bucket: non_sensitive}
    but_not: {head: [cash, bank_current_accounts, current_deposits], maturity_date: future}

  - id: running-accounts
    source: almcheck
    cite: convention on facts
    says: >-
      The texts give a cash credit, taken or granted, one bucket of the liquidity statement whatever its date of
      renewal, and no interest.
    columns: [end_dates, interest_terms, rights_to_repay, arrears]
    rows: {statement: structural_liquidity, head: [cash_credit, working_capital_borrowings]}

  - id: lines-of-credit
    source: almcheck
    cite: convention on facts
    says: A bank's lines of credit go to the first bucket while they are in force, whenever they are to be drawn.
    columns: [end_dates, drawdown_date, available_until]
    rows: {head: [credit_lines_available, export_refinance_available], bucket: first}

  - id: call-money
    source: almcheck
    cite: convention on facts
    says: >-
      Where the text puts call money and borrowings from RBI in the first bucket of the rate statement, it does so
      whatever their dates.
    columns: [end_dates, repayment_terms]
    rows: {statement: rate_sensitivity, head: [call_lending, rbi_borrowings], treatment: fixed}

  - id: repriced-at-once
    source: almcheck
    cite: convention on facts
    says: What is in the first bucket of the rate statement can reprice no sooner.
    columns: [repricing_terms, rights_to_repay]
    rows: {statement: rate_sensitivity, bucket: first}

  - id: dates-that-have-come
    source: almcheck
    cite: convention on facts
    says: >-
      A balance that the lender can draw on demand stays available on demand, even if the maturity date on its row has
      passed.
    columns: [maturity_date]
    rows: {side: asset, bucket: first, maturity_date: past}

  - id: undrawn-amounts-bear-no-rate
    source: almcheck
    cite: convention on facts
    says: What is not yet lent has no place in a rate statement.
    columns: [undrawn_amount, drawdown_date]
    rows: {statement: rate_sensitivity, side: asset, balance_sheet: "yes"}

  - id: advance-income
    source: almcheck
    cite: convention on facts
    says: Income received in advance is earned on its dates, and is never paid out.
    columns: [end_dates, repayment_terms, interest_terms]
    rows: {head: advance_income}

  # Terms that others replace.
  - id: dated-flows-prevail
    source: almcheck
    cite: convention on facts
    says: >-
      Dated flows say how much is repaid and when, more exactly than a row's terms can. Their total, their interest and
      their first and last dates are compared with the row.
    columns: [repayment, instalment, instalments_left, term_months, interest_method, day_count, due_day,
              interest_from_date, moratorium_interest, frequency, next_due_date]
    rows: {cash_flows: given, treatment: schedule}

  - id: original-tenure-of-loans
    source: almcheck
    cite: convention on facts
    says: A floating rate or a prepayment moves an instalment loan's maturity away from the term that was first agreed.
    columns: [term_months]
    rows: {side: asset, repayment: [emi, equal_principal], treatment: schedule}

  - id: recurring-deposits
    source: almcheck
    cite: convention on facts
    says: The balance of a recurring deposit is repaid at maturity, and the deposits still to come are no inflow.
    columns: [repayment]
    rows: {repayment: recurring}

  # Interest.
  - id: manner-of-interest
    source: almcheck
    cite: convention on facts
    says: >-
      How interest is counted cannot matter where none is projected. The coupon or maturity amount itself is reported,
      unless another entry says that it does not matter.
    columns: [frequency, interest_frequency, next_due_date, due_day, interest_from_date, day_count, moratorium_interest,
              interest_method]
    rows: {interest: none_for_the_row}

  - id: one-payment
    source: almcheck
    cite: convention on facts
    says: A contract that pays only at maturity has no day of the month.
    columns: [due_day]
    rows: {pays_once: "yes"}

  - id: flat-rate-on-a-bullet
    source: almcheck
    cite: convention on facts
    says: A balance that is repaid in one sum brings the same interest at a flat rate as at a reducing one.
    columns: [interest_method]
    rows: {repayment: bullet}

  - id: gaps-of-principal
    source: almcheck
    cite: convention on facts
    says: >-
      A rate statement, and a bank's liquidity statement, place principal. Interest is shown only where a rule says so.
    columns: [interest_terms]
    rows: [{statement: rate_sensitivity}, {interest: none_in_the_statement}]

  - id: interest-not-counted-on
    source: almcheck
    cite: convention on facts
    says: Where a rule projects no interest on an asset, leaving it out can only widen a shortfall.
    columns: [interest_terms]
    rows: {side: asset, interest: none_for_the_row}

  - id: dividends-and-fees
    source: almcheck
    cite: convention on facts
    says: >-
      A dividend is no contractual outflow, and the rate on a commitment, guarantee or forex swap is not interest that
      the lender pays on the row's amount.
    columns: [interest_terms]
    rows: [{head: [equity_capital, reserves]}, {balance_sheet: "no"}]

  - id: repricing-moves-no-cash
    source: almcheck
    cite: convention on facts
    says: A reset changes a rate and repays nothing. Interest is projected at today's rate.
    columns: [repricing_terms]
    rows: {statement: structural_liquidity}

  - id: repriced-by-the-text
    source: almcheck
    cite: convention on facts
    says: >-
      The texts reprice demand deposits and balances with RBI by shares of their own, and a swap has a leg of each kind,
      whatever the row calls its rate.
    columns: [rate_type]
    rows: {head: [current_deposits, savings_deposits, rbi_balances, rbi_borrowings, interest_rate_swaps, fras,
                  interest_rate_futures, interest_rate_options]}

  - id: short-paper
    source: almcheck
    cite: convention on facts
    says: >-
      Call money, repos and bills reprice when they mature, even if they are priced off a benchmark. A reset date is
      reported.
    columns: [rate_type]
    rows: {head: [call_lending, repos, reverse_repos, bills_purchased, bills_rediscounted, bills_rediscounted_held]}

  - id: demand-deposits-reprice-by-share
    source: almcheck
    cite: convention on facts
    says: The next review of a savings or current account's rate does not change the shares that the text gives.
    columns: [reset_date]
    rows: {head: [current_deposits, savings_deposits]}

  # Rights to repay early.
  - id: options-on-assets
    source: almcheck
    cite: convention on facts
    says: The liquidity statement does not count on an asset being repaid, called or withdrawn early.
    columns: [option_date, withdrawable]
    rows: {statement: structural_liquidity, side: asset}

  - id: early-withdrawal
    source: almcheck
    cite: convention on facts
    says: >-
      The texts slot the public's deposits by maturity or by shares, and leave early withdrawal to the lender's study
      and to stress tests. Only an HFC's fixed-rate deposits reprice at the end of their lock-in.
    columns: [withdrawable, lock_in_date]
    rows: {head: [public_deposits, term_deposits, savings_deposits, current_deposits]}

  - id: lock-ins-do-not-reprice
    source: almcheck
    cite: convention on facts
    says: The lender's right to break an asset, or the end of its lock-in, does not change its rate.
    columns: [withdrawable, lock_in_date]
    rows: {statement: rate_sensitivity, side: asset}

  - id: lock-ins-on-loans
    source: almcheck
    cite: convention on facts
    says: A loan's lock-in bars prepayment, and its instalments fall due all the same.
    columns: [lock_in_date]
    rows: {head: [term_loans, leased_assets, cash_credit]}

  # Arrears, classes and provisions.
  - id: arrears-do-not-reprice
    source: almcheck
    cite: convention on facts
    says: What is overdue on a performing row bears the contract's rate until that resets.
    columns: [arrears]
    rows: {statement: rate_sensitivity}

  - id: days-without-an-amount
    source: almcheck
    cite: convention on facts
    says: >-
      With no overdue_amount, a loan's arrears are spread over its remaining instalments. Its days past due are tested
      against its class.
    columns: [overdue_days]
    rows: {head: [term_loans, leased_assets, bills_purchased], overdue_amount: none}

  - id: classes-of-liabilities
    source: almcheck
    cite: convention on facts
    says: What the lender owes falls due whatever the class of the customer.
    columns: [classification]
    rows: {side: liability}

  - id: provisions-on-performing-rows
    source: almcheck
    cite: convention on facts
    says: >-
      A provision on a performing row is a liability of its own, and does not lessen what is due. Rules for investments
      deduct it where the text says so.
    columns: [provision]

  # Pledges and sales.
  - id: pledges-do-not-reprice
    source: almcheck
    cite: convention on facts
    says: A pledge, a sale that is only planned, or a duty to reinvest does not change when a rate resets.
    columns: [pledge, defeasance_days, held_for_slr]
    rows: {statement: rate_sensitivity}

  - id: hypothecated-loans
    source: almcheck
    cite: convention on facts
    says: The lender goes on collecting the loans that it has charged to its own lenders.
    columns: [pledge]
    rows: {head: [term_loans, leased_assets, bills_purchased, cash_credit, bills_rediscounted_held, reverse_repos]}

  - id: pledged-securities
    source: almcheck
    cite: convention on facts
    says: A pledged security is not sold, and is redeemed at maturity. A date of release beyond that is reported.
    columns: [encumbered]
    rows: {head: [mandatory_securities, other_securities, non_slr_securities, recapitalisation_bonds]}

  - id: secured-liabilities
    source: almcheck
    cite: convention on facts
    says: A liability that is secured, or a deposit under lien, is still due on its dates.
    columns: [pledge]
    rows: {side: liability}

  - id: sales-not-counted-on
    source: almcheck
    cite: convention on facts
    says: Where the text allows no sale, an asset is held to its maturity, however quickly it could be sold.
    columns: [defeasance_days]
    rows: {side: asset, treatment: schedule}

  - id: statutory-by-its-head
    source: almcheck
    cite: convention on facts
    says: An HFC's mandatory securities are slotted as a statutory holding already.
    columns: [held_for_slr]
    rows: {head: mandatory_securities}

  # What describes a row, and does not say when it pays.
  - id: original-term
    source: almcheck
    cite: convention on facts
    says: With no start_date, the original term of a deposit that is slotted by shares does not tell when it ends.
    columns: [term_months]
    rows: {head: [current_deposits, savings_deposits], maturity_date: none}

  - id: yields-and-durations
    source: almcheck
    cite: convention on facts
    says: >-
      A row's yield and modified duration are used only for the duration gap. They matter only if the rulebook has a
      duration gap and the row is rate sensitive.
    columns: [yield, modified_duration]

  - id: market-values
    source: almcheck
    cite: convention on facts
    says: >-
      A row that is held to its end pays its amount, whatever its price. Rules for sales and liquid assets read the
      price.
    columns: [market_value]

  - id: who-the-other-party-is
    source: almcheck
    cite: convention on facts
    says: >-
      These describe the other party or the instrument, and move no payment. They matter where a rule or a return's line
      selects by them. A rating of default, and a customer's other assets, are compared with the row's class.
    columns: [customer, rating, issuer, listed, bulk, interbank, real_estate, book]

  - id: loans-in-a-pool
    source: almcheck
    cite: convention on facts
    says: A pooled loan pays the lender as it would otherwise. Its pool only dates the certificates that it repays.
    columns: [pool]
    rows: [{side: asset}, {side: liability, cash_flows: given}]

  - id: facts-of-deposits
    source: almcheck
    cite: convention on facts
    says: >-
      Only a deposit that the lender has taken can be insured, or be held under lien against a loan. Where a row is
      treated as neither insured nor under lien, no part of it is given a slower run-off.
    columns: [insured_amount, lien]
    but_not: {side: asset}

  - id: insured-placements
    source: almcheck
    cite: convention on facts
    says: Insurance does not bring an asset's cash any sooner.
    columns: [insured_amount]
    rows: {side: asset}

  - id: security-for-loans
    source: almcheck
    cite: convention on facts
    says: >-
      Only securities taken in reverse repo are liquid assets. Collateral for any other borrowing is reported, since it
      may be counted as free.
    columns: [collateral, collateral_value]
    rows: {side: asset}

  - id: face-values
    source: almcheck
    cite: convention on facts
    says: The face value of a security or of paper issued is not a limit that can be drawn. On a loan it is reported.
    columns: [face_amount, facility]
    but_not: {head: [term_loans, cash_credit, bills_purchased]}

  - id: columns-for-returns
    source: almcheck
    cite: convention on facts
    says: A column that a rulebook adds for its worksheets matters only for the rows that their lines select by it.
    columns: [other_own_columns]
