earnings: {cite: para 14.5}
long_overdue: {cite: "Appendix II, assets 5 and 6"}
accrued_interest: {cite: "para 12.2 (Annex II, A.6(d) of the 2025 Directions stands in)"}

conventions:
  - {id: earnings-formula, cite: para 14.5}
  - {id: projected-interest, cite: "para 12.2 (Annex II, B.6(b) of the 2025 Directions stands in)"}
  - {id: non-performing-schedule, cite: "Appendix II, assets 6"}
