# Interest rate risk in the banking book, under six shocks. It is worked out in three steps:
#   1. The worksheet `repricing_flows`, last in this file, puts the cash flows into the buckets of Table 15.
#   2. `rate_shocks` gives the shocks, and names the lines of that worksheet to which they are applied.
#   3. The worksheet `irrbb` shows the losses, and tests the greatest against Tier 1 capital.
#
# The keys of a line are explained at the top of liquidity-coverage.yaml.
# The classes funder, borrower and can_be_withdrawn are defined in facts-for-ratios.yaml.

conditions:
  banking_book_asset: {side: asset, book: banking}
  banking_book_liability: {side: liability, book: banking}
  deposit_with_no_maturity: {head: [current_deposits, savings_deposits]}
  withdrawable_early: {book: banking, can_be_withdrawn: "yes"}
  from_retail_or_small_business: {funder: [retail, small_business]}
  prepayable_fixed_rate_loan:
    {head: term_loans, book: banking, rate_type: fixed, asset_class: standard, non_callable: "no"}

shared:
  # Kinds of input.
  per_cent: &per_cent {kind: per_cent, at_least: 0, at_most: 100}
  core_share: &core_share {<<: *per_cent, default: 0, needed_for: {is: deposit_with_no_maturity}}
  core_life: &core_life {kind: number, at_least: 0, at_most: 50, default: 0, needed_for: {is: deposit_with_no_maturity}}
  # The buckets of both views.
  table_15: &table_15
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
  # For the examples.
  due_in_ten_years: &due_in_ten_years {head: bank_placements, amount: 1000000, maturity_date: +10y, coupon: 0}
  on_a_flat_curve: &on_a_flat_curve {prepare: [irrbb], curves: [{curve: zero, currency: INR, tenor: 1y, rate: 7}]}

inputs:
  - id: transactional_core_pct
    <<: *core_share
    says: The core of retail transactional deposits, by the bank's study.
  - {id: transactional_core_years, <<: *core_life, says: The average life of core retail transactional deposits.}
  - {id: retail_core_pct, <<: *core_share, says: The core of other retail deposits with no maturity.}
  - {id: retail_core_years, <<: *core_life, says: The average life of the core of other retail deposits with no maturity.}
  - {id: wholesale_core_pct, <<: *core_share, says: The core of wholesale deposits with no maturity.}
  - {id: wholesale_core_years, <<: *core_life, says: The average life of the core of wholesale deposits with no maturity.}
  - {id: prepayment_pct, <<: *per_cent, says: The share of retail fixed-rate loans that is prepaid in a year.}
  - {id: early_redemption_pct, <<: *per_cent, says: The share of retail term deposits that is withdrawn early.}

classes:
  - id: is_transactional
    source: RBI Bank Forthcoming Instructions 2025
    cite: para 95(2)(i)
    says: >-
      An account is transactional if it carries regular transactions or bears no interest, so every current account is
      transactional. Where the transactional column is blank, the relationship column is read. An account marked no
      there is not transactional. An account marked yes may or may not be, since a relationship with the customer does
      not prove regular transactions.
    otherwise: "no"
    cases:
      - {id: transactional-current, is: "yes", when: {head: current_deposits}}
      - {id: no-relationship, is: "no", when: {transactional: none, relationship: "no"}}
      - {id: transactional-marked, is: "yes", when: {transactional: "yes"}}
    examples:
      - name: a salary account is transactional, and one of a customer with a locker may or may not be
        given:
          - {head: savings_deposits, amount: 100, counterparty: person, relationship: "yes", transactional: "yes"}
          - {head: savings_deposits, amount: 200, counterparty: person, relationship: "yes"}
          - {head: savings_deposits, amount: 400, counterparty: person, relationship: "no"}
        then:
          worksheets.repricing_flows.lines.transactional.low: 100
          worksheets.repricing_flows.lines.transactional.high: 300

  - id: has_an_option
    source: RBI Bank Forthcoming Instructions 2025
    cite: paras 93(2), 94 and 95(3)(i)
    says: >-
      A row of the banking book has an option if its maturity date and its option_date are both still to come. A deposit
      or loan that a wholesale customer may end at any time is treated under the rule for such customers, and is not
      counted again here.
    otherwise: "yes"
    cases:
      - {id: no-option, is: "no", unless: {book: banking, option_date: future, maturity_date: future}}
      - id: ended-at-will
        is: "no"
        when:
          - head: term_loans
            rate_type: fixed
            non_callable: "no"
            borrower: [wholesale, financial, central_bank, development_bank]
          - {can_be_withdrawn: "yes", funder: [corporate, public, financial, central_bank, development_bank]}
    examples:
      - name: a callable bond has one, and a company's loan that can be prepaid at any time has no further option
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: +5y, option_date: +1y}
          - {head: term_loans, amount: 200, maturity_date: +5y, option_date: +1y, counterparty: corporate}
        then: {worksheets.repricing_flows.lines.asset_principal_to_option.value: 100}

views:
  - id: repricing
    of: rate_sensitivity
    contractual: true
    interest: true
    ignores_options: true
    buckets: *table_15
  - id: to_option_dates
    of: rate_sensitivity
    when: {option_date: future}
    contractual: true
    interest: true
    buckets: *table_15

rate_shocks:
  id: rate-shocks
  source: RBI Bank Forthcoming Instructions 2025
  cite: paras 87 to 89, 92 to 95 and 97; Tables 14 to 18
  basis: assumption
  because: >-
    The method is indicative (para 90). It gives no formula for income, no slotting of core deposits, and no way to fit
    a yearly prepayment rate to buckets of unequal length.
  says: >-
    Flows carry their margins and are discounted continuously on the curve `zero`, at each bucket's mid-point. Core
    deposits, held to the caps of Table 16, stand on the two mid-points that give their average life. Prepayment
    compounds yearly. Wholesale customers end their deposits and fixed-rate loans at once in any scenario where that
    costs the bank more. Any other row with an option_date runs to maturity, or ends on that date in a scenario where
    that costs the bank more. Income changes by each flow of principal, times the shock, for the rest of the year.
  note: >-
    Options are not revalued (paras 94 and 96): one that is traded goes by its delta, and a perpetual row by its
    option_date. A floating row's spread stops at its reset, where para 92(3) runs it to maturity. A derivative's fixed
    leg brings its coupons, and its floating leg only its notional. Call money lent is overnight, and an overdrawn
    deposit is left out.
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
    - {currencies: [EUR, HKD], parallel: 200, short: 250, long: 150}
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
  at_will:
    - {side: asset, principal: callable_loans, interest: callable_loans_interest}
    - {side: liability, principal: callable_deposits, interest: callable_deposits_interest}
  options:
    - {principal: asset_principal_moved, interest: asset_interest_moved}
    - {principal: liability_principal_moved, interest: liability_interest_moved}
  examples:
    - name: a loan with flows in every bucket, early withdrawals, and core deposits beyond each cap
      given:
        - {head: term_loans, amount: 3000000, maturity_date: +25y, coupon: 12, repayment: equal_principal,
           frequency: 12, counterparty: person}
        - {head: bank_placements, amount: 1000000, maturity_date: +1d, coupon: 0}
        - {head: bank_placements, amount: 1000000, maturity_date: +2d, coupon: 0}
        - {head: term_deposits, amount: 1000000, maturity_date: +3y, coupon: 0, counterparty: person}
        - {head: current_deposits, amount: 1000000, counterparty: person}
        - {head: savings_deposits, amount: 1000000, counterparty: person, relationship: "no"}
        - {head: current_deposits, amount: 1000000, counterparty: corporate}
      settings:
        <<: *on_a_flat_curve
        company: {transactional_core_pct: 100, retail_core_pct: 100, wholesale_core_pct: 100,
                  transactional_core_years: 50, retail_core_years: 50, wholesale_core_years: 50, prepayment_pct: 5,
                  early_redemption_pct: 10}
      then:
        irrbb.eve_loss.INR.parallel_up: 270286.9
        irrbb.eve_loss.INR.parallel_down: -323706.2
        irrbb.eve_loss.INR.steepener: 167988.3
        irrbb.eve_loss.INR.flattener: -91347.6
        irrbb.eve_loss.INR.short_up: -12522.1
        irrbb.eve_loss.INR.short_down: 12276.2
        worksheets.irrbb.lines.income_up.value: -26427.6
        worksheets.irrbb.lines.income_down.value: 28166.5
        worksheets.irrbb.lines.short_up.value: 0
    - name: Rs 10 lakh due in ten years, in a currency of each size of shock
      given:
        - *due_in_ten_years
        - {<<: *due_in_ten_years, amount: 10000, currency: AUD}
        - {<<: *due_in_ten_years, amount: 10000, currency: USD}
        - {<<: *due_in_ten_years, amount: 10000, currency: CHF}
        - {<<: *due_in_ten_years, amount: 10000, currency: GBP}
        - {<<: *due_in_ten_years, amount: 10000, currency: EUR}
        - {<<: *due_in_ten_years, amount: 10000, currency: JPY}
        - {<<: *due_in_ten_years, amount: 10000, currency: KRW}
        - {<<: *due_in_ten_years, amount: 10000, currency: SGD}
        - {<<: *due_in_ten_years, amount: 10000, currency: ZAR}
      settings:
        prepare: [irrbb]
        fx: {AUD: 100, USD: 100, CHF: 100, GBP: 100, EUR: 100, JPY: 100, KRW: 100, SGD: 100, ZAR: 100}
        curves:
          - {curve: zero, currency: INR, tenor: 1y, rate: 5}
          - {curve: zero, currency: AUD, tenor: 1y, rate: 5}
          - {curve: zero, currency: USD, tenor: 1y, rate: 5}
          - {curve: zero, currency: CHF, tenor: 1y, rate: 5}
          - {curve: zero, currency: GBP, tenor: 1y, rate: 5}
          - {curve: zero, currency: EUR, tenor: 1y, rate: 5}
          - {curve: zero, currency: JPY, tenor: 1y, rate: 5}
          - {curve: zero, currency: KRW, tenor: 1y, rate: 5}
          - {curve: zero, currency: SGD, tenor: 1y, rate: 5}
          - {curve: zero, currency: ZAR, tenor: 1y, rate: 5}
      then:
        worksheets.irrbb.lines.parallel_up.value: 1178512.4
        worksheets.irrbb.lines.short_up.value: 159665.9
        worksheets.irrbb.lines.steepener.value: 649061.9
    - name: a company's deposit is no hedge, since it leaves when rates rise, and nor is its loan when they fall
      given:
        - {<<: *due_in_ten_years, head: term_loans, counterparty: corporate}
        - {<<: *due_in_ten_years, head: term_deposits, counterparty: corporate}
      settings: *on_a_flat_curve
      then: {irrbb.eve_loss.INR.parallel_up: 108649.04, irrbb.eve_loss.INR.parallel_down: 137793.89}
    - name: an issuer's call does not shorten a bond when rates rise, and takes away its gain when they fall
      given: {<<: *due_in_ten_years, head: non_slr_securities, option_date: +3m}
      settings: *on_a_flat_curve
      then: {irrbb.eve_loss.INR.parallel_up: 108719.02, irrbb.eve_loss.INR.parallel_down: -4127.75}
    - name: a put takes away the hedge of the bank's own bond when rates rise, and is not used when they fall
      given: {<<: *due_in_ten_years, head: other_borrowings, option_date: +3m}
      settings: *on_a_flat_curve
      then: {irrbb.eve_loss.INR.parallel_up: -4110.58, irrbb.eve_loss.INR.parallel_down: 137863.87}
    - name: with no coupon, a swap's interest may be anything up to 30% for twice the mid-point's years
      given: {head: interest_rate_swaps, amount: 1000000, direction: receive_fixed, maturity_date: +10y,
              reset_date: +1d}
      settings: *on_a_flat_curve
      then: {worksheets.irrbb.lines.parallel_up.low: 108649.04, worksheets.irrbb.lines.parallel_up.high: 728347.47}

worksheets:
  - id: irrbb
    prepared_as: irrbb
    title: Interest rate risk in the banking book
    source: RBI Bank Forthcoming Instructions 2025
    cite: paras 83, 88 and 97
    says: >-
      A bank is an outlier if its economic value falls by more than 15% of Tier 1 capital under any of six shocks. A
      gain in one currency does not offset a loss in another. These instructions have no starting date yet (paras 2 and
      48), so an outlier is a flag.
    dated_notes:
      - id: public-table-irra
        since: 2027-04-01
        cite: para 86
        says: >-
          From 1 April 2027 a bank also publishes Table IRRA of the Capital Adequacy Directions, which is not drawn up.
        examples:
          - {name: not in March 2027, given: {head: cash, amount: 1}, settings: {as_of: 2027-03-31}, then: {notes: 0}}
          - {name: from April, given: {head: cash, amount: 1}, settings: {as_of: 2027-04-01}, then: {notes: 1}}
    by_currency:
      id: irrbb-by-currency
      cite: paras 89 and 97
      says: >-
        The figures are losses, so a gain is shown as a negative figure. Currencies that are each under 5% of assets or
        liabilities are pooled, and the pool takes the yield curve and rate shocks of the largest currency in it.
      totals_only: true
    lines:
      - id: parallel_up
        heading: Loss of economic value
        label: Parallel up
        formula: irrbb.eve_loss.parallel_up
        total: true
        charted: true

      - id: parallel_down
        label: Parallel down
        formula: irrbb.eve_loss.parallel_down
        total: true
        charted: true

      - id: steepener
        label: Steepener
        formula: irrbb.eve_loss.steepener
        total: true
        charted: true

      - id: flattener
        label: Flattener
        formula: irrbb.eve_loss.flattener
        total: true
        charted: true

      - id: short_up
        label: Short rates up
        formula: irrbb.eve_loss.short_up
        total: true
        charted: true

      - id: short_down
        label: Short rates down
        formula: irrbb.eve_loss.short_down
        total: true
        charted: true

      - id: income_up
        heading: Loss of net interest income in 12 months
        label: Parallel up
        cite: paras 87(2) and 88
        formula: irrbb.income_loss.parallel_up
        total: true

      - id: income_down
        label: Parallel down
        cite: paras 87(2) and 88
        formula: irrbb.income_loss.parallel_down
        total: true

      - id: worst
        form: The outlier test
        label: The greatest loss of economic value
        cite: para 97(v)
        formula: max(parallel_up, parallel_down, steepener, flattener, short_up, short_down)

      - id: share
        label: The greatest loss as a share of Tier 1 capital
        cite: para 83
        kind: per_cent
        formula: 100 * worst / tier1_capital
        total: true

      - id: tier1
        label: Tier 1 capital
        cite: para 83
        formula: tier1_capital
        working: true

      - id: in_the_book
        label: Capital, reserves and perpetual instruments in the book
        cite: para 83
        when: {head: [equity_capital, reserves, ipdi, perpetual_noncumulative_preference]}
        working: true
    limits:
      - id: data.irrbb.tier1_in_the_book
        title: Tier 1 capital is no more than the book shows
        cite: para 83
        basis: assumption
        because: Tier 1 capital is a figure that the bank gives, and one that is too large would hide an outlier.
        says: Tier 1 capital is doubted if it is more than the capital, reserves and perpetual instruments of the book.
        line: tier1
        at_most: in_the_book
        fails_as: doubt

      - id: irrbb.outlier
        title: Outlier test of the banking book
        cite: para 83
        line: share
        at_most: 15
        fails_as: flag
    examples:
      - name: a loss of Rs 1,08,719 is just within 15% of Rs 7,24,800
        given: *due_in_ten_years
        settings: {<<: *on_a_flat_curve, company: {tier1_capital: 724800, prepayment_pct: 0, early_redemption_pct: 0}}
        then: {checks.irrbb.outlier.status: pass}
      - name: and just beyond 15% of Rs 7,24,700
        given: *due_in_ten_years
        settings:
          <<: *on_a_flat_curve
          company: {tier1_capital: 724700, prepayment_pct: 100, early_redemption_pct: 100}
        then: {checks.irrbb.outlier.status: flag}
      - name: a loss has left less capital than the bank states
        given: [{head: equity_capital, amount: 1000}, {head: reserves, amount: -400}, {head: cash, amount: 600}]
        settings: {<<: *on_a_flat_curve, company: {tier1_capital: 600.01}}
        then: {checks.data.irrbb.tier1_in_the_book.status: flag, checks.data.reliable.status: not_evaluated}
      - name: no share is over 100%
        given: *due_in_ten_years
        settings: {company: {transactional_core_pct: 101}}
        then: {refused: company.transactional_core_pct}
      - name: no life is over 50 years
        given: *due_in_ten_years
        settings: {company: {transactional_core_years: 51}}
        then: {refused: company.transactional_core_years}

  - id: repricing_flows
    prepared_as: irrbb
    title: Repricing cash flows of the banking book
    source: RBI Bank Forthcoming Instructions 2025
    cite: paras 92, 93 and 95; Table 15
    basis: assumption
    because: A book does not show which prepayments are compensated.
    says: >-
      A fixed-rate loan or a term deposit may be ended early unless it is marked non_callable. No option shortens a row
      that has a maturity. Rows with no dates stand where the rate statement puts them.
    periods: repricing
    lines:
      - id: assets
        label: "Assets: principal"
        when: {is: banking_book_asset}
        view: repricing

      - id: liabilities
        label: "Liabilities: principal"
        when: {is: banking_book_liability}
        unless: {is: deposit_with_no_maturity}
        view: repricing

      - id: principal
        label: Net principal
        formula: assets - liabilities
        total: true

      - id: interest_in
        label: "Assets: interest"
        when: {is: banking_book_asset}
        view: repricing
        flows: interest

      - id: interest_out
        label: "Liabilities: interest"
        when: {is: banking_book_liability}
        unless: {is: deposit_with_no_maturity}
        view: repricing
        flows: interest

      - id: interest
        label: Net interest
        formula: interest_in - interest_out
        total: true

      - id: prepayable
        label: "Of which retail fixed-rate loans: principal"
        cite: para 95(4)
        when: {is: prepayable_fixed_rate_loan, borrower: retail}
        view: repricing

      - id: prepayable_interest
        label: "Of which retail fixed-rate loans: interest"
        cite: para 95(4)
        when: {is: prepayable_fixed_rate_loan, borrower: retail}
        view: repricing
        flows: interest

      - id: redeemable
        label: "Of which retail term deposits: principal"
        cite: para 95(5)
        when: {is: withdrawable_early and from_retail_or_small_business}
        view: repricing

      - id: redeemable_interest
        label: "Of which retail term deposits: interest"
        cite: para 95(5)
        when: {is: withdrawable_early and from_retail_or_small_business}
        view: repricing
        flows: interest

      - id: callable_loans
        label: "Of which wholesale fixed-rate loans: principal"
        cite: para 95(3)(i)
        when: {is: prepayable_fixed_rate_loan}
        unless: {borrower: retail}
        view: repricing

      - id: callable_loans_interest
        label: "Of which wholesale fixed-rate loans: interest"
        cite: para 95(3)(i)
        when: {is: prepayable_fixed_rate_loan}
        unless: {borrower: retail}
        view: repricing
        flows: interest

      - id: callable_deposits
        label: "Of which wholesale term deposits: principal"
        cite: para 95(5)(ii)
        when: {is: withdrawable_early}
        unless: {is: from_retail_or_small_business}
        view: repricing

      - id: callable_deposits_interest
        label: "Of which wholesale term deposits: interest"
        cite: para 95(5)(ii)
        when: {is: withdrawable_early}
        unless: {is: from_retail_or_small_business}
        view: repricing
        flows: interest

      - id: asset_principal_to_term
        label: "Principal of assets with an option: to maturity"
        cite: para 93(2)
        when: {side: asset, has_an_option: "yes"}
        view: repricing
        working: true

      - id: asset_principal_to_option
        label: "Principal of assets with an option: to the option date"
        cite: para 93(2)
        when: {side: asset, has_an_option: "yes"}
        view: to_option_dates
        working: true

      - id: asset_principal_moved
        label: "Principal of assets with an option: change in net flows on exercise"
        cite: paras 94 and 96
        formula: asset_principal_to_option - asset_principal_to_term
        working: true

      - id: asset_interest_to_term
        label: "Interest of assets with an option: to maturity"
        cite: para 93(2)
        when: {side: asset, has_an_option: "yes"}
        view: repricing
        flows: interest
        working: true

      - id: asset_interest_to_option
        label: "Interest of assets with an option: to the option date"
        cite: para 93(2)
        when: {side: asset, has_an_option: "yes"}
        view: to_option_dates
        flows: interest
        working: true

      - id: asset_interest_moved
        label: "Interest of assets with an option: change in net flows on exercise"
        cite: paras 94 and 96
        formula: asset_interest_to_option - asset_interest_to_term
        working: true

      - id: liability_principal_to_term
        label: "Principal of liabilities with an option: to maturity"
        cite: para 93(2)
        when: {side: liability, has_an_option: "yes"}
        view: repricing
        working: true

      - id: liability_principal_to_option
        label: "Principal of liabilities with an option: to the option date"
        cite: para 93(2)
        when: {side: liability, has_an_option: "yes"}
        view: to_option_dates
        working: true

      - id: liability_principal_moved
        label: "Principal of liabilities with an option: change in net flows on exercise"
        cite: paras 94 and 96
        formula: liability_principal_to_term - liability_principal_to_option
        working: true

      - id: liability_interest_to_term
        label: "Interest of liabilities with an option: to maturity"
        cite: para 93(2)
        when: {side: liability, has_an_option: "yes"}
        view: repricing
        flows: interest
        working: true

      - id: liability_interest_to_option
        label: "Interest of liabilities with an option: to the option date"
        cite: para 93(2)
        when: {side: liability, has_an_option: "yes"}
        view: to_option_dates
        flows: interest
        working: true

      - id: liability_interest_moved
        label: "Interest of liabilities with an option: change in net flows on exercise"
        cite: paras 94 and 96
        formula: liability_interest_to_term - liability_interest_to_option
        working: true

      - id: transactional
        heading: Deposits with no maturity
        label: Retail transactional
        cite: para 95(2)
        when: {is: deposit_with_no_maturity and from_retail_or_small_business, is_transactional: "yes"}

      - id: other_retail
        label: Retail non-transactional
        cite: para 95(2)
        when: {head: savings_deposits, is: from_retail_or_small_business, is_transactional: "no"}

      - id: wholesale
        label: Wholesale
        cite: para 95(2)
        when: {is: deposit_with_no_maturity}
        unless: {funder: [retail, small_business, overdrawn]}
    examples:
      - name: a swap that receives 8% for five years brings ten coupons of 40
        given: {head: interest_rate_swaps, amount: 1000, direction: receive_fixed, coupon: 8, maturity_date: +5y,
                reset_date: +3m}
        then: {principal: 0, interest_in: 400, interest_out: 0}
      - name: a floating loan reprices at its reset, and the trading book is left out
        given:
          - {head: term_loans, amount: 1200, maturity_date: +5y, coupon: 10, rate_type: floating, reset_date: +3m,
             frequency: 4, counterparty: person}
          - {head: slr_securities, amount: 500, maturity_date: +5y, coupon: 7, book: trading, defeasance_days: 1}
        then:
          principal: 1200
          interest: 30
          prepayable: 0
          worksheets.repricing_flows.lines.principal.by_period.2.value: 1200
