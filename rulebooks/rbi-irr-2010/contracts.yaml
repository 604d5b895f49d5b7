npa_ageing:
  examples:
    - name: twelve months after its NPA date
      given: {head: term_loans, amount: 100, maturity_date: +1y, asset_class: npa, npa_date: -12m}
      then: {statements.rate_sensitivity.ALL.assets.3y: 100}
    - name: and a day later, with no class given
      given: {head: term_loans, amount: 100, maturity_date: +1y, npa_date: -12m-1d}
      then: {statements.rate_sensitivity.ALL.assets.5y: 100}
    - name: twelve months after its 91st day past due
      given: {head: term_loans, amount: 100, maturity_date: +1y, asset_class: Stage 3, overdue_days: 456}
      then: {statements.rate_sensitivity.ALL.assets.3y: 100}
    - name: and a day later
      given: {head: term_loans, amount: 100, maturity_date: +1y, asset_class: Stage 3, overdue_days: 457}
      then: {statements.rate_sensitivity.ALL.assets.5y: 100}
