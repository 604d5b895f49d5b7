reverse_stresses:
  - {id: run-on-deposits, cite: para 11.5}
  - {id: run-on-borrowings, cite: para 11.5}
  - {id: shortfall-in-collections, cite: para 11.5}
