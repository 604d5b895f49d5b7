backtest:
  cite: para 37
  basis: text
  because: null
  says: At least once in six months, a variance analysis validates the assumptions of the behavioural analysis.

study:
  cite: para 36; Annex V, A.2
  because: >-
    They ask for past data, and say neither how much nor where volatile ends. The three years are those that para 268
    asks of a study of rate sensitivity, and a year is taken as the end of volatile.

early_repayment: {cite: "paras 36, 38 and 268"}

income_simulation:
  cite: paras 14 and 253
  because: >-
    They ask that income be assessed under various scenarios of rates, and allow systems beyond the gaps. They ask for
    no simulation, and give neither a method nor paths.

averaging:
  id: quarterly-average
  source: RBI Bank Financial Statements Directions 2025
  cite: para 10(2)(ii)(a)
  says: The public table gives simple averages of the quarter's daily observations, over 90 days.
  note: A quarter has 90 to 92 days. All that are given are averaged, and the last 90 are enough.
  worksheet: lcr
  observations: 90
  examples:
    - name: the results carry the number and the table's lines, for a trend to read
      given: {head: cash, amount: 1}
      then: {over_time.averaged.observations: 90, over_time.averaged.lines.0: public_liquid}
