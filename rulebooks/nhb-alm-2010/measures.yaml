earnings: {cite: para 14.5}
long_overdue: {cite: "Appendix II, assets 5 and 6"}
accrued_interest:
  cite: para 12.2 (Annex II, A.6(d) of the 2025 Directions stands in)
  because: >-
    NHB's Appendix I could not be obtained. The 2025 Directions slot accrued interest, and do not say how it stands with
    interest still to fall due.

conventions:
  - {id: earnings-formula, cite: para 14.5}
  - id: projected-interest
    cite: para 12.2 (Annex II, B.6(b) of the 2025 Directions stands in)
    because: >-
      NHB's Appendix I could not be obtained. The 2025 Directions ask for the interest on term loans, and leaving it off
      the liabilities would flatter the gap.
  - {id: non-performing-schedule, cite: "Appendix II, assets 6"}
