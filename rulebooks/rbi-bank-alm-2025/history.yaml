backtest:
  cite: para 37
  says: At least once in six months, a variance analysis validates the assumptions of the behavioural analysis.

study: {cite: paras 36 and 268}
early_repayment: {cite: paras 36 and 38}

income_simulation:
  cite: para 255
  because: The paragraph asks for the loss of income under different scenarios, and gives neither a method nor paths.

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
