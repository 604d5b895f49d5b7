plausibility:
  id: plausibility
  source: almcheck
  cite: convention on data
  basis: assumption
  because: No text sets these bounds. They are wide, so that only a likely misreading is flagged.
  says: A rate, term, imbalance or leverage outside these bounds is flagged, and still used.
  lowest_rate: 0
  highest_rate: 40
  longest_term: 60y
  imbalance_pct: 0.1
  least_leverage: 1
  most_leverage: 60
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
