# The circular has no stock ratios.
worksheets:
  - {id: stock_ratios, remove: true}
board_limits:
  - {id: stock_ratios, remove: true}
