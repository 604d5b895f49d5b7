# Collateral that matures before the exposure that it secures.
mismatch_adjustment:
  id: mismatch-adjustment
  cite: para 7.6.4
  source: NCAF Master Circular of 1 July 2011
  says: >-
    Collateral recognised in part is multiplied by (t - 0.25) / (T - 0.25), where T is the exposure's residual
    maturity in years, at most 5, and t is the collateral's, at most T.
  floor_years: 0.25
  cap_years: 5
  examples:
    - name: two years against three
      given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +3y,
              collateral: own_deposit, collateral_amount: 11000, collateral_maturity_date: +2y}
      then: {credit_rwa: 3000}
    - name: two years against ten, which count as five
      given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +10y,
              collateral: own_deposit, collateral_amount: 9500, collateral_maturity_date: +2y}
      then: {credit_rwa: 6500}

mismatches:
  - id: mismatch-none
    cite: para 7.6.1
    says: Collateral that lasts as long as the exposure is recognised in full.
    when: {mismatch: "no"}
    recognised: fully
    examples:
      - name: both end on one day
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +63m,
                collateral: own_deposit, collateral_amount: 9500, collateral_maturity_date: +63m}
        then: {credit_rwa: 500}

  - id: mismatch-own-deposit
    cite: para 7.6.1
    says: >-
      The bank's own deposit is recognised whatever its term, if the depositor has expressly agreed to its set-off or
      renewal.
    note: >-
      The text lets such a deposit count as collateral despite a maturity mismatch, and does not say whether the
      adjustment in para 7.6.4 still applies. That adjustment would reduce a deposit of under three months to nil,
      although the text expressly admits such deposits. The adjustment is therefore not applied.
    when: {mismatch: ["yes", unknown], depositor_consent: "yes"}
    recognised: fully
    examples:
      - name: a deposit of one month
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +63m,
                collateral: own_deposit, collateral_amount: 9500, collateral_maturity_date: +1m, depositor_consent: "yes"}
        then: {credit_rwa: 500}

  - id: mismatch-unknown
    cite: para 7.6.1
    says: A mismatch cannot be ruled out without the exposure's maturity.
    when: {mismatch: unknown, depositor_consent: "no"}
    refuse:
      column: maturity_date
      problem: is needed where the collateral has a maturity
      remedy: Give the exposure's last due date.
    examples:
      - name: it is refused
        given: {kind: loan, counterparty: corporate, amount: 10000, collateral: own_deposit, collateral_amount: 9500, collateral_maturity_date: +1y}
        then: {refused: maturity_date}

  - id: mismatch-three-months
    cite: para 7.6.3
    source: NCAF Master Circular of 1 July 2011
    says: Mismatched collateral with three months or less to run is not recognised.
    when: {mismatch: "yes", depositor_consent: "no", protection_months: {up_to: 3}}
    recognised: not
    flag:
      title: Collateral about to mature
      message: The collateral matures before the exposure and within three months, so it gives no relief.
    examples:
      - name: exactly three months
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +63m,
                collateral: own_deposit, collateral_amount: 9500, collateral_maturity_date: +3m, collateral_start_date: 2020-01-01}
        then: {credit_rwa: 10000}

  - id: mismatch-short-original
    cite: para 7.6.1
    says: Mismatched collateral whose original maturity is under a year is not recognised.
    when: {mismatch: "yes", depositor_consent: "no", protection_months: {over: 3, under: 12}, original_months: {under: 12}}
    recognised: not
    examples:
      - name: a day short of a year
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +63m,
                collateral: own_deposit, collateral_amount: 9500, collateral_maturity_date: +6m, collateral_start_date: 2026-04-01}
        then: {credit_rwa: 10000}

  - id: mismatch-unknown-original
    cite: para 7.6.1
    basis: assumption
    because: Relief needs an original maturity of a year, which the row does not show.
    says: Mismatched collateral with under a year to run and no start date is not recognised.
    when: {mismatch: "yes", depositor_consent: "no", protection_months: {over: 3, under: 12}, original_months: none}
    recognised: not
    flag:
      title: Collateral with no start date
      message: >-
        The collateral matures before the exposure and gives no relief, because without collateral_start_date its
        original maturity is unknown.
    examples:
      - name: a day short of a year to run
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +63m,
                collateral: own_deposit, collateral_amount: 9500, collateral_maturity_date: 2027-09-29}
        then: {credit_rwa: 10000}

  - id: mismatch-long-original
    cite: para 7.6.1
    says: Mismatched collateral whose original maturity is a year or more is recognised in part.
    when: {mismatch: "yes", depositor_consent: "no", protection_months: {over: 3, under: 12}, original_months: {from: 12}}
    recognised: partly
    examples:
      - name: exactly a year
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +63m,
                collateral: own_deposit, collateral_amount: 9500, collateral_maturity_date: +6m, collateral_start_date: 2026-03-31}
        then: {credit_rwa: 9500}
      - name: three months and a day to run
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +63m,
                collateral: own_deposit, collateral_amount: 9500, collateral_maturity_date: 2027-01-01, collateral_start_date: 2020-01-01}
        then: {credit_rwa: 9994.62}

  - id: mismatch-over-a-year
    cite: para 7.6.1
    says: Mismatched collateral with a year or more to run is recognised in part.
    when: {mismatch: "yes", depositor_consent: "no", protection_months: {from: 12}}
    recognised: partly
    examples:
      - name: exactly a year to run
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +63m,
                collateral: own_deposit, collateral_amount: 9500, collateral_maturity_date: +1y}
        then: {credit_rwa: 8500}
