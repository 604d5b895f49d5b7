inputs:
  - {id: transactional_core_pct, <<: &core {kind: per_cent, at_least: 0, at_most: 100, default: 0, needed_for: &undated {head: [current_deposits, savings_deposits]}}, says: "The core of retail transactional deposits, by the bank's study."}
  - {id: transactional_core_years, <<: &life {kind: number, at_least: 0, at_most: 50, default: 0, needed_for: *undated}, says: Its average life.}
  - {id: retail_core_pct, <<: *core, says: The core of other retail deposits with no maturity.}
  - {id: retail_core_years, <<: *life, says: Its average life.}
  - {id: wholesale_core_pct, <<: *core, says: The core of wholesale deposits with no maturity.}
  - {id: wholesale_core_years, <<: *life, says: Its average life.}
  - {id: prepayment_pct, kind: per_cent, at_least: 0, at_most: 100, says: The share of retail fixed-rate loans that is prepaid in a year.}
  - {id: early_redemption_pct, kind: per_cent, at_least: 0, at_most: 100, says: The share of retail term deposits that is withdrawn early.}

views:
  - id: repricing
    of: rate_sensitivity
    contractual: true
    interest: true
    buckets:
      - {id: 1d, up_to: 1d, mid_point: 0.0028y, label: Overnight}
      - {id: 1m, up_to: 1m, mid_point: 0.0417y, label: To 1 month}
      - {id: 3m, up_to: 3m, mid_point: 0.1667y, label: To 3 months}
      - {id: 6m, up_to: 6m, label: To 6 months}
      - {id: 9m, up_to: 9m, label: To 9 months}
      - {id: 1y, up_to: 1y, label: To 1 year}
      - {id: 18m, up_to: 18m, label: To 1.5 years}
      - {id: 2y, up_to: 2y, label: To 2 years}
      - {id: 3y, up_to: 3y, label: To 3 years}
      - {id: 4y, up_to: 4y, label: To 4 years}
      - {id: 5y, up_to: 5y, label: To 5 years}
      - {id: 6y, up_to: 6y, label: To 6 years}
      - {id: 7y, up_to: 7y, label: To 7 years}
      - {id: 8y, up_to: 8y, label: To 8 years}
      - {id: 9y, up_to: 9y, label: To 9 years}
      - {id: 10y, up_to: 10y, label: To 10 years}
      - {id: 15y, up_to: 15y, label: To 15 years}
      - {id: 20y, up_to: 20y, label: To 20 years}
      - {id: over_20y, mid_point: 25y, label: Over 20 years}

rate_shocks:
  id: rate-shocks
  source: &forthcoming RBI Bank Forthcoming Instructions 2025
  cite: paras 87 to 89, 92, 93, 95 and 97; Tables 14 to 18
  basis: assumption
  because: >-
    The method is indicative (para 90). It gives no formula for income, no slotting of core deposits, and no way to fit a
    yearly prepayment rate to buckets of unequal length.
  says: >-
    Flows carry their margins and are discounted continuously on the curve `zero`, at each bucket's mid-point. A floating row
    pays interest only to its reset. Core deposits stand on the two mid-points that give their average life. Prepayment
    compounds yearly. Income changes by each flow of principal, times the shock, for the rest of the year.
  note: >-
    Caps, floors and wholesale customers' options are not revalued (paras 94 and 96): an option goes by its delta, and a
    callable row by its option_date. Swaps count at their notionals, without their coupons.
  view: repricing
  worksheet: repricing_flows
  curve: zero
  decay_years: 4
  income_over: 1y
  highest_coupon_pct: 30
  sizes:
    - {currencies: [INR], parallel: 250, short: 300, long: 200}
    - {currencies: [AUD], parallel: 300, short: 450, long: 200}
    - {currencies: [CAD, USD, SEK, SAR], parallel: 200, short: 300, long: 150}
    - {currencies: [CHF], parallel: 100, short: 150, long: 100}
    - {currencies: [CNY, GBP], parallel: 250, short: 300, long: 150}
    - {currencies: [EUR, HKD], parallel: 200, short: 250, long: 100}
    - {currencies: [JPY], parallel: 100, short: 100, long: 100}
    - {currencies: [KRW], parallel: 300, short: 400, long: 200}
    - {currencies: [SGD], parallel: 150, short: 200, long: 100}
    - {currencies: [ARS, BRL, IDR, MXN, RUB, TRY, ZAR], parallel: 400, short: 500, long: 300}
  scenarios:
    - {id: parallel_up, label: Parallel up, parallel: 1, prepayment: 0.8, redemption: 1.2}
    - {id: parallel_down, label: Parallel down, parallel: -1, prepayment: 1.2, redemption: 0.8}
    - {id: steepener, label: Steepener, short: -0.65, long: 0.9, prepayment: 0.8, redemption: 0.8}
    - {id: flattener, label: Flattener, short: 0.8, long: -0.6, prepayment: 1.2, redemption: 1.2}
    - {id: short_up, label: Short rates up, short: 1, prepayment: 0.8, redemption: 1.2}
    - {id: short_down, label: Short rates down, short: -1, prepayment: 1.2, redemption: 0.8}
  principal: principal
  interest: interest
  deposits:
    - {line: transactional, core: transactional_core_pct, life: transactional_core_years, most_core_pct: 90, longest_years: 5}
    - {line: other_retail, core: retail_core_pct, life: retail_core_years, most_core_pct: 70, longest_years: 4.5}
    - {line: wholesale, core: wholesale_core_pct, life: wholesale_core_years, most_core_pct: 50, longest_years: 4}
  prepayment: {principal: prepayable, interest: prepayable_interest, rate: prepayment_pct}
  redemption: {principal: redeemable, interest: redeemable_interest, rate: early_redemption_pct}

worksheets:
  - id: irrbb
    prepared_as: irrbb
    title: Interest rate risk in the banking book
    source: *forthcoming
    cite: paras 83, 88 and 97
    says: >-
      A bank is an outlier if its economic value falls by more than 15% of Tier 1 capital under any of six shocks. A gain in one
      currency does not offset a loss in another. These instructions have no starting date yet (paras 2 and 48), so an
      outlier is a flag.
    by_currency: {id: irrbb-by-currency, cite: paras 89 and 97, says: "A gain is negative. Currencies under 5% are pooled, on the curve and shocks of the largest.", totals_only: true}
    lines:
      - {id: parallel_up, heading: Loss of economic value, label: Parallel up, formula: irrbb.eve_loss.parallel_up, <<: &shown {total: true, charted: true}}
      - {id: parallel_down, label: Parallel down, formula: irrbb.eve_loss.parallel_down, <<: *shown}
      - {id: steepener, label: Steepener, formula: irrbb.eve_loss.steepener, <<: *shown}
      - {id: flattener, label: Flattener, formula: irrbb.eve_loss.flattener, <<: *shown}
      - {id: short_up, label: Short rates up, formula: irrbb.eve_loss.short_up, <<: *shown}
      - {id: short_down, label: Short rates down, formula: irrbb.eve_loss.short_down, <<: *shown}
      - {id: income_up, heading: Loss of net interest income in 12 months, label: Parallel up, cite: paras 87(2) and 88, formula: irrbb.income_loss.parallel_up, total: true}
      - {id: income_down, label: Parallel down, cite: paras 87(2) and 88, formula: irrbb.income_loss.parallel_down, total: true}
      - {id: worst, form: The outlier test, label: The greatest loss of economic value, cite: para 97(v), formula: "max(parallel_up, parallel_down, steepener, flattener, short_up, short_down)"}
      - {id: share, label: As a share of Tier 1 capital, cite: para 83, kind: per_cent, formula: 100 * worst / tier1_capital, total: true}
    limits:
      - {id: irrbb.outlier, title: Outlier test of the banking book, cite: para 83, line: share, at_most: 15, fails_as: flag}

  - id: repricing_flows
    prepared_as: irrbb
    title: Repricing cash flows of the banking book
    source: *forthcoming
    cite: paras 92, 93 and 95; Table 15
    basis: assumption
    because: A book does not show which prepayments are compensated, or which accounts carry regular transactions.
    says: >-
      A retail fixed-rate loan or term deposit may be ended early unless it is marked non_callable. A retail account is
      transactional if it is a current account or marked as a relationship. Rows with no dates stand where the rate statement puts them.
    periods: repricing
    lines:
      - {id: assets, label: "Assets: principal", when: &assets {side: asset, book: banking}, view: repricing}
      - {id: liabilities, label: "Liabilities: principal", when: &liabilities {side: liability, book: banking}, unless: *undated, view: repricing}
      - {id: principal, label: Net principal, formula: assets - liabilities, total: true}
      - {id: interest_in, label: "Assets: interest", when: *assets, view: repricing, flows: interest}
      - {id: interest_out, label: "Liabilities: interest", when: *liabilities, unless: *undated, view: repricing, flows: interest}
      - {id: interest, label: Net interest, formula: interest_in - interest_out, total: true}
      - id: prepayable
        label: "Of which retail fixed-rate loans: principal"
        cite: para 95(4)
        when: &prepayable {head: term_loans, book: banking, rate_type: fixed, asset_class: standard, non_callable: "no", counterparty: [person, small_business]}
        view: repricing
      - {id: prepayable_interest, label: "Of which retail fixed-rate loans: interest", cite: para 95(4), when: *prepayable, view: repricing, flows: interest}
      - {id: redeemable, label: "Of which retail term deposits: principal", cite: para 95(5), when: &redeemable {head: term_deposits, book: banking, non_callable: "no", counterparty: [person, small_business]}, view: repricing}
      - {id: redeemable_interest, label: "Of which retail term deposits: interest", cite: para 95(5), when: *redeemable, view: repricing, flows: interest}
      - id: transactional
        heading: Deposits with no maturity
        label: Retail transactional
        cite: para 95(2)
        when: [{head: current_deposits, funder: &retail [retail, small_business]}, {head: savings_deposits, funder: *retail, relationship: "yes"}]
      - {id: other_retail, label: Retail non-transactional, cite: para 95(2), when: {head: savings_deposits, funder: *retail, relationship: "no"}}
      - {id: wholesale, label: Wholesale, cite: para 95(2), when: *undated, unless: {funder: *retail}}
