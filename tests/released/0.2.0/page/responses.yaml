# Management's response to each finding, by the id of its check. It is shown while the finding stands.
findings:
  board.cumulative_mismatch.1y:
    response: "A five-year term loan is being negotiated.\nIt will repay the debentures if they are put."
    owner: Treasurer
    due: 2026-08-31
    given_for: 2026-06-30
  board.stock_ratio.commercial_paper_to_total_assets:
    response: "अक्टूबर में ₹30 लाख चुकाए जाएँगे।"
    owner: Chief Financial Officer
    due: 2026-10-31
    given_for: 2026-09-30
