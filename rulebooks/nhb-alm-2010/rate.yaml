# Appendix II slots as Annex III of the 2025 Directions does, so only citations and non-performing assets differ.
rules:
  - {id: capital-and-grants, cite: "Appendix II, liabilities 1 and 2"}
  - {id: floating-bonds, cite: "Appendix II, liabilities 3(a)"}
  - {id: fixed-bonds, cite: "Appendix II, liabilities 3(b)"}
  - {id: bonds-with-options, cite: "Appendix II, liabilities 3(c)"}
  - {id: fixed-public-deposits, cite: "Appendix II, liabilities 4(a)(i)"}
  - {id: withdrawable-public-deposits, cite: "Appendix II, liabilities 4(a)(i)"}
  - {id: floating-public-deposits, cite: "Appendix II, liabilities 4(a)(ii)"}
  - id: corporate-deposits
    cite: para 14.3; Appendix II, liabilities 4(b)
  - id: borrowings
    cite: para 14.3; Appendix II, liabilities 5
  - {id: working-capital, cite: "Appendix II, liabilities 5(b)"}
  - {id: current-liabilities, cite: "Appendix II, liabilities 6"}
  - {id: repos-and-swaps-sold, cite: "Appendix II, liabilities 7"}
  - {id: cash-and-current-accounts, cite: "Appendix II, assets 1, 2 and 3(a)"}
  - id: bank-placements
    cite: para 14.3; Appendix II, assets 3(b)
  - {id: call-lending, cite: "Appendix II, assets 3(b)"}
  - {id: securities, cite: "Appendix II, assets 4(a) and 4(b)"}
  - id: substandard-securities
    cite: Appendix II, assets 4(a)
    basis: assumption
    because: >-
      The item refers to Appendix I, which could not be obtained. Annex II, B.7 of RBI's 2025 Directions stands in.
      NHB's ladder runs past five years, so later principal is put off as in RBI's 1999 guidelines for financial
      institutions.
    says: >-
      Net of provisions, overdues and principal due within three years go to three to five years. Later principal goes
      three years after it is due.
    slot: {schedule: {defer: {within: 3y, to: 5y}}}
    examples:
      - name: within three years, and put off by three
        given:
          - {head: other_securities, amount: 100, provision: 15, maturity_date: +3y}
          - {head: other_securities, amount: 10, maturity_date: +3y+1d}
          - {head: other_securities, amount: 1, maturity_date: +4y+1d}
        then: {5y: 85, 7y: 10, 10y: 1}
  - id: doubtful-securities
    cite: Appendix II, assets 4(a)
    basis: assumption
    because: >-
      The item refers to Appendix I, which could not be obtained. Annex II, B.7 of RBI's 2025 Directions stands in.
      NHB's ladder runs past five years, so later principal is put off as in RBI's 1999 guidelines for financial
      institutions.
    says: >-
      Net of provisions, overdues and principal due within five years go to five to seven years. Later principal goes
      five years after it is due.
    note: null
    slot: {schedule: {defer: {within: 5y, to: 7y}}}
    examples:
      - name: within five years, and put off by five
        given:
          - {head: other_securities, asset_class: doubtful, amount: 100, provision: 40, maturity_date: +5y}
          - {head: other_securities, asset_class: doubtful, amount: 10, maturity_date: +5y+1d}
        then: {7y: 60, over_10y: 10}
  - {id: shares, cite: "Appendix II, assets 4(c)"}
  - {id: fund-units, cite: "Appendix II, assets 4(c)"}
  - {id: bills-purchased, cite: "Appendix II, assets 5(a)"}
  - {id: term-loans, cite: "Appendix II, assets 5(b)"}
  - id: substandard-loans
    cite: Appendix II, assets 6(a)
    basis: assumption
    because: >-
      The item refers to Appendix I, which could not be obtained. Annex II, B.7 of RBI's 2025 Directions stands in.
      NHB's ladder runs past five years, so later principal is put off as in RBI's 1999 guidelines for financial
      institutions.
    says: >-
      Net of provisions, overdues and principal due within three years go to three to five years. Later principal goes
      three years after it is due.
    slot: {schedule: {defer: {within: 3y, to: 5y}}}
    examples:
      - name: within three years, and put off by three
        given:
          - {head: term_loans, amount: 100, provision: 15, maturity_date: +3y}
          - {head: term_loans, amount: 10, maturity_date: +3y+1d}
          - {head: term_loans, amount: 1, maturity_date: +4y+1d}
        then: {5y: 85, 7y: 10, 10y: 1}
  - id: doubtful-loans
    cite: Appendix II, assets 6(b)
    basis: assumption
    because: >-
      The item refers to Appendix I, which could not be obtained. Annex II, B.7 of RBI's 2025 Directions stands in.
      NHB's ladder runs past five years, so later principal is put off as in RBI's 1999 guidelines for financial
      institutions.
    says: >-
      Net of provisions, overdues and principal due within five years go to five to seven years. Later principal goes
      five years after it is due.
    slot: {schedule: {defer: {within: 5y, to: 7y}}}
    examples:
      - name: within five years, and put off by five
        given:
          - {head: term_loans, amount: 100, provision: 40, maturity_date: +5y}
          - {head: term_loans, amount: 10, maturity_date: +5y+1d}
        then: {7y: 60, over_10y: 10}
  - id: loss-loans
    cite: Appendix II, assets 6(b)
    basis: assumption
    because: >-
      The item refers to Appendix I, which could not be obtained. Annex II, B.7 of RBI's 2025 Directions stands in.
      NHB's ladder runs past five years, so later principal is put off as in RBI's 1999 guidelines for financial
      institutions.
    says: >-
      Net of provisions, overdues and principal due within five years go to five to seven years. Later principal goes
      five years after it is due.
    slot: {schedule: {defer: {within: 5y, to: 7y}}}
    examples:
      - name: within five years, and put off by five
        given:
          - {head: term_loans, amount: 100, provision: 40, maturity_date: +5y}
          - {head: term_loans, amount: 10, maturity_date: +5y+1d}
        then: {7y: 60, over_10y: 10}
  - {id: leases, cite: "Appendix II, assets 7"}
  - {id: fixed-and-other-assets, cite: "Appendix II, assets 8 and 9"}
  - {id: reverse-repos, cite: "Appendix II, assets 10"}
  - {id: forex-swaps-bought, cite: "Appendix II, assets 10"}
  - {id: swaps-receiving-fixed, cite: "Appendix II, assets 11(a)"}
  - {id: swaps-paying-fixed, cite: "Appendix II, assets 11(a)"}
  - {id: swaps-without-direction, cite: "Appendix II, assets 11(a)"}
  - {id: fras-bought, cite: "Appendix II, assets 11(a)"}
  - {id: fras-sold, cite: "Appendix II, assets 11(a)"}
  - {id: fras-without-direction, cite: "Appendix II, assets 11(a)"}
  - {id: commitments, cite: "Appendix II, liabilities and assets"}
