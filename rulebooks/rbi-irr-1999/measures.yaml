# The duration gap, its limits and the stresses came in 2010.
duration: null
outlier: null
books: null
board_limits: []
stresses: []

currencies:
  cite: Appendix I, column 3
  basis: assumption
  because: The column is silent on currencies. They are kept apart as in 2010, so that the two can be compared.
earnings: {cite: para 3}
long_overdue: {cite: "Appendix I, column 3, assets 5 and 6"}

conventions:
  - {id: earnings-formula, cite: para 3}
  - {id: mid-point-bond, remove: true}
  - {id: own-durations, remove: true}
  - {id: item-durations, remove: true}
  - {id: curves, remove: true}
  - {id: foreign-curves, remove: true}
