# The circular has no liquidity coverage ratio.
liquidity_coverage: null
views:
  - {id: lcr, remove: true}
