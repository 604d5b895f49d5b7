# The circular has no liquidity coverage ratio, and none of the later Directions' limits and disclosures.
statutory_rate: null
worksheets:
  - {id: lcr, remove: true}
  - {id: hfc_limits, remove: true}
  - {id: deposit_limits, remove: true}
  - {id: concentration, remove: true}
columns:
  - {id: housing, remove: true}
  - {id: secured_funding, remove: true}
inputs: null
classes: null
views:
  - {id: lcr, remove: true}
