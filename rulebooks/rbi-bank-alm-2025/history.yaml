backtest:
  cite: para 37
  basis: text
  because: null
  says: At least once in six months, a variance analysis validates the assumptions of the behavioural analysis.

study:
  cite: para 36; Annex V, A.2
  because: >-
    The cited provisions ask for a study of past data. They do not say how many years of data are needed, or how soon a
    balance must run off to count as volatile. Three years of data are required here, as para 268 requires for a study
    of rate sensitivity. What runs off within a year is taken as volatile.

early_repayment: {cite: "paras 36, 38 and 268"}

income_simulation:
  cite: paras 14 and 253
  because: >-
    The cited paragraphs ask that income be assessed under various scenarios of rates, and allow methods beyond gap
    analysis. They do not ask for a simulation, and give neither a method for one nor the paths that rates should take.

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
