# Annex V slots these apart from the heads that the rate statement needs.
heads:
  - {id: interest_payable, side: liability, label: Interest accrued and payable}
  - {id: advance_income, side: liability, label: Income received in advance}
  - {id: rbi_excess_balances, side: asset, label: Balances with RBI above the CRR}
  - {id: bank_minimum_balances, side: asset, label: Minimum balances with banks}
  - {id: open_ended_funds, side: asset, label: Units of open-ended mutual funds}
  - {id: strategic_investments, side: asset, label: "Subsidiaries, joint ventures and strategic shares"}
  - {id: interest_receivable, side: asset, label: Interest accrued and receivable}
  - {id: credit_lines_committed, side: liability, label: Lines of credit committed to institutions, balance_sheet: false}
  - id: loan_commitments
    side: liability
    label: Lines of credit committed to customers
    balance_sheet: false
    spellings: [loans sanctioned but not disbursed, sanctioned but undisbursed loans, undisbursed sanctions]
  - {id: unavailed_limits, side: liability, label: Unavailed working capital limits, balance_sheet: false}
  - {id: guarantees, side: liability, label: Letters of credit and guarantees, balance_sheet: false}
  - {id: event_outflows, side: liability, label: Known event cash outflows, balance_sheet: false}
  - {id: credit_lines_available, side: asset, label: Lines of credit committed by institutions, balance_sheet: false}
  - {id: export_refinance_available, side: asset, label: Unavailed export refinance, balance_sheet: false}
