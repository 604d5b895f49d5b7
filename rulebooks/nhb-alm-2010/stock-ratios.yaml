# The circular has no stock ratios.
stocks: null
stock_ratios: null
board_limits:
  - {id: stock_ratios, remove: true}
