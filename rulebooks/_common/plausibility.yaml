plausibility:
  id: plausibility
  source: almcheck
  cite: convention on data
  basis: assumption
  because: No text sets these bounds. They are wide, so that only a likely misreading is flagged.
  says: A figure outside these bounds is flagged, and still used.
  lowest_rate: 0
  highest_rate: 40
  longest_term: 60y
  imbalance_pct: 0.1
  least_leverage: 1
  most_leverage: 60
  near_multiple: 2
  scale_multiple: 5
  trifling_pct: 0.02
  material_pct: 0.1
  widespread_pct: 5
  least_file_pct: 0.001
  least_assets: 10000000
  least_income_pct: 0.1
  most_income_pct: 15
  least_provision_pct: 1
  least_share_pct: 1
  hedge_gap_pct: 25
  agreement_pct: 10
  instalment_gap_pct: 25
  days_of_grace: 7
  default_ratings: [D]
  delaying_columns: [asset_class, npa_date, overdue_amount, overdue_days, encumbered, held_for_slr]
  non_cash_pct: 25
  duration_slack: 0.1
  highest_spread: 15
  least_shock_bp: 25
  least_floor_pct: 10
  equity_heads: [equity_capital, reserves]
  short_heads: [commercial_paper, certificates_of_deposit, call_borrowings, bills_rediscounted]
  short_term: 1y
  exchange_rates:
    - {least: 20, most: 400, currencies: [USD, EUR, GBP, CHF, AUD, CAD, NZD, SGD, KWD, BHD, OMR]}
    - {least: 3, most: 40, currencies: [AED, SAR, QAR, HKD, CNY, MYR, SEK, NOK, DKK, ZAR]}
    - {least: 0.1, most: 1.2, currencies: [JPY, NPR, LKR, BDT]}
  examples:
    - name: on every bound
      settings: {net_worth: 1000}
      given:
        - {head: term_loans, amount: 100, maturity_date: +60y, coupon: 0}
        - {head: term_loans, amount: 900, maturity_date: +1y, coupon: 40}
        - {head: reserves, amount: 999}
      then:
        checks.data.implausible_rates.status: pass
        checks.data.implausible_terms.status: pass
        checks.data.balance.status: pass
        checks.data.unit.status: pass
    - name: just past them
      settings: {net_worth: 1000.01}
      given:
        - {head: term_loans, amount: 100, maturity_date: +60y+1d, coupon: -0.01}
        - {head: term_loans, amount: 900, maturity_date: +1y, coupon: 40.01}
        - {head: reserves, amount: 998.99}
      then:
        checks.data.implausible_rates.value: 2
        checks.data.implausible_terms.status: flag
        checks.data.balance.status: flag
        checks.data.unit.status: flag
    - name: sixty times net worth
      settings: {net_worth: 100}
      given: {head: cash, amount: 6000}
      then: {checks.data.unit.status: pass}
    - name: a paisa more
      settings: {net_worth: 100}
      given: {head: cash, amount: 6000.01}
      then: {checks.data.unit.status: flag}
    - name: a share and a hedge just within their bounds
      settings: {fx: {USD: 100}}
      given:
        - {head: term_loans, amount: 100, maturity_date: +1y, coupon: 0, own_share: 1.001}
        - {head: other_borrowings, amount: 1, currency: USD, maturity_date: +1y, hedged_amount: 75, hedged_coupon: 8}
      then: {checks.data.share_fraction.status: pass, checks.data.hedge_scale.status: pass}
    - name: and just past theirs
      settings: {fx: {USD: 100}}
      given:
        - {head: term_loans, amount: 100, maturity_date: +1y, coupon: 0, own_share: 1}
        - {head: other_borrowings, amount: 1, currency: USD, maturity_date: +1y, hedged_amount: 74.99, hedged_coupon: 8}
      then: {checks.data.share_fraction.status: flag, checks.data.hedge_scale.status: flag}
    - name: figures of a row on their bounds
      given:
        - {head: other_borrowings, amount: 100, maturity_date: +1y, coupon: 0, market_value: 200}
        - {head: other_borrowings, amount: 100, maturity_date: +1y, coupon: 0, market_value: 20}
        - {head: other_borrowings, amount: 100, maturity_date: +1y, coupon: 0, modified_duration: 1.1}
        - {head: bills_rediscounted, amount: 100, maturity_date: +1y, coupon: 0}
        - {head: term_loans, amount: 100, maturity_date: +1y, coupon: 0, asset_class: loss, provision: 1}
      then:
        checks.data.market_value_scale.status: pass
        checks.data.duration_scale.status: pass
        checks.data.long_paper.status: pass
        checks.data.provision_scale.status: pass
    - name: figures of a row just past them
      given:
        - {head: other_borrowings, amount: 100, maturity_date: +1y, coupon: 0, market_value: 200.01}
        - {head: other_borrowings, amount: 100, maturity_date: +1y, coupon: 0, market_value: 19.99}
        - {head: other_borrowings, amount: 100, maturity_date: +1y, coupon: 0, modified_duration: 1.11}
        - {head: bills_rediscounted, amount: 100, maturity_date: +1y+1d, coupon: 0}
        - {head: term_loans, amount: 100, maturity_date: +1y, coupon: 0, asset_class: loss, provision: 0.99}
      then:
        checks.data.market_value_scale.value: 2
        checks.data.duration_scale.status: flag
        checks.data.long_paper.status: flag
        checks.data.provision_scale.status: flag
    - name: facts that all but disagree
      given:
        - {id: T, head: term_loans, amount: 1300, maturity_date: +1y, coupon: 0, repayment: equal_principal, instalment: 75}
        - {id: L, head: term_loans, amount: 100, maturity_date: +1y, coupon: 0, pool: P}
        - {id: C, head: other_borrowings, amount: 110, maturity_date: +2y, coupon: 0, pool: P}
        - {id: S, head: other_borrowings, amount: 100, maturity_date: +1y, coupon: 0}
      settings: {cash_flows: [{id: S, date: +1y-7d, principal: 100}]}
      then:
        checks.data.instalment_differs.value: 0
        checks.data.pool_too_small.value: 0
        checks.data.schedule_differs.value: 0
    - name: and facts that just do
      given:
        - {id: T, head: term_loans, amount: 1300, maturity_date: +1y, coupon: 0, repayment: equal_principal, instalment: 74.99}
        - {id: L, head: term_loans, amount: 100, maturity_date: +1y, coupon: 0, pool: P}
        - {id: C, head: other_borrowings, amount: 110.01, maturity_date: +2y, coupon: 0, pool: P}
        - {id: S, head: other_borrowings, amount: 100, maturity_date: +1y, coupon: 0}
      settings: {cash_flows: [{id: S, date: +1y-8d, principal: 100}]}
      then:
        checks.data.instalment_differs.value: 1
        checks.data.pool_too_small.value: 1
        checks.data.schedule_differs.value: 1
    - name: a quarter of a borrowing may be no cash
      given:
        - {head: cash, amount: 100}
        - {head: other_borrowings, amount: 75, maturity_date: +1y, coupon: 0}
      settings:
        trial_balance:
          - {head: cash, amount: 100}
          - {head: other_borrowings, amount: 75}
          - {head: other_borrowings, amount: 25, due: non_cash}
      then: {checks.data.reliable.status: pass}
    - name: and no more
      given:
        - {head: cash, amount: 100}
        - {head: other_borrowings, amount: 75, maturity_date: +1y, coupon: 0}
      settings:
        trial_balance:
          - {head: cash, amount: 100}
          - {head: other_borrowings, amount: 75}
          - {head: other_borrowings, amount: 25.01, due: non_cash}
      then: {checks.data.non_cash_borrowings.status: flag}
    - name: odd rows that are just too few to matter
      given:
        - {head: term_loans, amount: 2, maturity_date: +1y, coupon: 0, repayment: emi, instalment: 50}
        - {head: term_loans, amount: 10, maturity_date: +1y, coupon: 41}
        - {head: other_borrowings, amount: 500, maturity_date: -1d, coupon: 0}
        - {head: cash, amount: 9988}
        - {head: reserves, amount: 9500}
      then: {checks.data.instalment_scale.status: pass, checks.data.reliable.status: pass}
    - name: a paisa more of odd instalments
      given:
        - {head: term_loans, amount: 2.01, maturity_date: +1y, coupon: 0, repayment: emi, instalment: 50}
        - {head: cash, amount: 9997.99}
      then: {checks.data.instalment_scale.status: flag}
    - name: a paisa more at unlikely rates
      given:
        - {head: term_loans, amount: 10.01, maturity_date: +1y, coupon: 41}
        - {head: cash, amount: 9989.99}
        - {head: reserves, amount: 10000}
      then: {checks.data.reliable.status: not_evaluated}
    - name: a paisa more past its date
      given:
        - {head: other_borrowings, amount: 500.01, maturity_date: -1d, coupon: 0}
        - {head: cash, amount: 10000}
        - {head: reserves, amount: 9499.99}
      then: {checks.data.reliable.status: not_evaluated}
    - name: settings on their lower bounds
      settings:
        net_interest_income: 10000
        company: {total_assets: 10000000, real_estate: {residential: 100}}
        fx: {USD: 20, AED: 3, JPY: 0.1}
      policy: {limits: {earnings_at_risk: {shock_bp: 25, max_pct: 5}, lcr: {min_pct: 10}}}
      given: [{head: cash, amount: 10000000}, {head: reserves, amount: 10000000}]
      then: {checks.data.reliable.status: pass}
    - name: settings just under them
      settings:
        net_interest_income: 9999.99
        company: {total_assets: 9999999.99, real_estate: {residential: 99.99}}
        fx: {USD: 19.99, AED: 2.99, JPY: 0.09}
      policy: {limits: {earnings_at_risk: {shock_bp: 24, max_pct: 5}, lcr: {min_pct: 9.99}}}
      given: {head: cash, amount: 10000000}
      then:
        checks.data.net_interest_income.status: flag
        checks.data.company.total_assets.status: flag
        checks.data.company.real_estate.status: flag
        checks.data.fx.value: 3
        checks.data.policy_shocks.status: flag
        checks.data.policy_fractions.status: flag
    - name: settings on their upper bounds
      settings:
        net_interest_income: 15
        fx: {USD: 400, AED: 40, JPY: 1.2}
        curves: [{curve: spread_a, tenor: 1y, rate: 15}]
      given: [{head: cash, amount: 100}, {head: reserves, amount: 100}]
      then: {checks.data.reliable.status: pass}
    - name: settings just over them
      settings:
        net_interest_income: 15.01
        fx: {USD: 400.01, AED: 40.01, JPY: 1.21}
        curves: [{curve: spread_a, tenor: 1y, rate: 15.01}]
      given: {head: cash, amount: 100}
      then: {checks.data.net_interest_income.status: flag, checks.data.fx.value: 3, checks.data.curves.status: flag}
