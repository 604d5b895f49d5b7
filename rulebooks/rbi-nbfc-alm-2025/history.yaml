backtest:
  id: back-test
  cite: paras 54 and 55
  basis: assumption
  because: The paragraphs ask that behaviour be estimated from past data. They do not ask for a back-test by name.
  says: >-
    Where a company slots balances by its own assumptions, those assumptions must rest on past data. They are therefore
    compared with what the past data shows.

study:
  id: behavioural-study
  cite: para 54
  basis: assumption
  because: The paragraph asks for past data, and says neither how much nor where volatile ends.
  says: A study rests on at least a year of data. What runs off within a year is volatile, and the rest is core.
  least_history: 1y
  horizon: 1y
  examples:
    - name: three years of a steady balance are all core, beyond a year
      given: {head: cash, amount: 1}
      settings: {history: {balances: [{date: -3y, until: +0d, every: 1m, head: sundry_creditors, amount: 1}]}}
      then: {history.balances.sundry_creditors.proposal.split.3y: 100}
    - name: one year is enough, and shows only that it stays for six months
      given: {head: cash, amount: 1}
      settings: {history: {balances: [{date: 2025-10-01, until: +0d, head: sundry_creditors, amount: 1}]}}
      then:
        history.balances.sundry_creditors.proposal.split.1y: 100
        history.balances.sundry_creditors.proposal.missing: ""
    - name: a day less is too short
      given: {head: cash, amount: 1}
      settings: {history: {balances: [{date: 2025-10-02, until: +0d, head: sundry_creditors, amount: 1}]}}
      then:
        history.balances.sundry_creditors.proposal.missing: >-
          1 year of history (it runs from 2 October 2025 to 30 September 2026)

early_repayment:
  id: early-repayment
  cite: para 55
  basis: assumption
  because: The text asks for studies of prepayment and premature closure, and gives no method.
  says: >-
    Each account is followed from one month's dump to the next. What left early is set against what was not yet due,
    over all the months together, and compounded to a year. A performing loan that has gone counts as prepaid, even if
    it was sold or written off. An account that comes back is left out of that month, and making up missed instalments
    is no prepayment.

income_simulation: {cite: para 46}

averaging:
  id: quarterly-average
  source: RBI NBFC Financial Statements Directions 2025
  cite: para 22(23)(ii)
  says: The public table gives simple averages of the quarter's daily observations, over 90 days.
  note: A quarter has 90 to 92 days. All that are given are averaged, and the last 90 are enough.
  worksheet: lcr
  observations: 90
  examples:
    - name: the results carry the number and the table's lines, for a trend to read
      given: {head: cash, amount: 1}
      then: {over_time.averaged.observations: 90, over_time.averaged.lines.0: public_liquid}
