backtest:
  id: back-test
  cite: para 4.2.1
  basis: assumption
  because: The paragraph asks for studies, and that their output be reviewed. It does not ask for a back-test by name.
  says: >-
    Where a bank slots balances by its own assumptions, those assumptions must rest on a study of past data. They are
    therefore compared with what the past data shows.

study:
  id: behavioural-study
  cite: para 4.2.1
  basis: assumption
  because: The paragraph asks for three years of data. It does not say where volatile ends, and a year is taken.
  says: A study rests on at least three years of data. What runs off within a year is volatile, and the rest is core.
  least_history: 3y
  horizon: 1y
  examples:
    - name: three years of a steady balance are all core, beyond a year
      given: {head: cash, amount: 1}
      settings: {history: {balances: [{date: -3y, until: +0d, every: 1m, head: savings_deposits, amount: 1}]}}
      then:
        history.balances.savings_deposits.proposal.split.3y: 100
        history.balances.savings_deposits.proposal.missing: ""
    - name: a month less is too short
      given: {head: cash, amount: 1}
      settings: {history: {balances: [{date: -35m, until: +0d, every: 1m, head: savings_deposits, amount: 1}]}}
      then:
        history.balances.savings_deposits.proposal.missing: >-
          3 years of history (it runs from 31 October 2023 to 30 September 2026)

early_repayment:
  id: early-repayment
  cite: para 4.2.1; Appendix I, liabilities 4(iii)
  basis: assumption
  because: The text asks for studies of loans and deposits that can end early, and gives no method.
  says: >-
    Each account is followed from one month's dump to the next. What left early is set against what was not yet due,
    over all the months together, and compounded to a year. A performing loan that has gone counts as prepaid, even if
    it was sold or written off. An account that comes back is left out of that month, and making up missed instalments
    is no prepayment.

income_simulation: {cite: "covering letter, para 2"}
