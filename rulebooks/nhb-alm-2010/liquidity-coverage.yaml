# The circular has no liquidity coverage ratio.
statutory_rate: null
worksheets:
  - {id: lcr, remove: true}
classes: null
views:
  - {id: lcr, remove: true}
