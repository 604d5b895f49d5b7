# Annex VII restates Appendix I of the 2010 circular item for item, so the treatments are inherited.
rules:
  - {id: equity-and-reserves, cite: "Annex VII, liabilities 1 and 2"}
  - {id: capital-instruments, cite: "Annex VII, liabilities 3"}
  - {id: dated-capital-instruments, cite: "Annex VII, liabilities 3"}
  - {id: current-deposits, cite: "Annex VII, liabilities 4(i)"}
  - id: savings-deposits
    cite: Annex VII, liabilities 4(ii)
    note: The annex gives 3.5% as the existing savings rate. The lender's own rate replaces it.
  - {id: term-deposits, cite: "Annex VII, liabilities 4(iii)"}
  - {id: certificates-of-deposit, cite: "Annex VII, liabilities 4(iv)"}
  - {id: call-borrowings, cite: "Annex VII, liabilities 5(i)"}
  - {id: interbank-borrowings, cite: "Annex VII, liabilities 5(ii)"}
  - {id: refinance, cite: "Annex VII, liabilities 5(iii)"}
  - {id: other-borrowings, cite: "Annex VII, liabilities 5(iv)"}
  - {id: other-liabilities, cite: "Annex VII, liabilities 6"}
  - {id: repos, cite: "Annex VII, liabilities 7", note: null}
  - {id: bills-rediscounted, cite: "Annex VII, liabilities 8"}
  - {id: forex-swaps-buy-sell, cite: "Annex VII, liabilities 9"}

  - {id: cash-and-current-accounts, cite: "Annex VII, assets 1, 2 and 3(i)"}
  - {id: call-lending, cite: "Annex VII, assets 3(ii)"}
  - {id: bank-placements, cite: "Annex VII, assets 3(iii)"}
  - {id: slr-securities, cite: "Annex VII, assets 4(i)"}
  - {id: non-slr-securities, cite: "Annex VII, assets 4(ii)"}
  - {id: recapitalisation-bonds, cite: "Annex VII, assets 4(iii)"}
  - {id: equity-and-security-receipts, cite: "Annex VII, assets 4(ii) and 4(iv), and note 2"}
  - {id: bills-purchased, cite: "Annex VII, assets 5(i)"}
  - {id: cash-credit, cite: "Annex VII, assets 5(ii)"}
  - {id: term-loans, cite: "Annex VII, assets 5(iii)", note: null}
  - {id: substandard-assets, cite: "Annex VII, assets 6"}
  - {id: doubtful-and-loss-assets, cite: "Annex VII, assets 6"}
  - {id: fixed-and-other-assets, cite: "Annex VII, assets 7, 8(i) and 8(iii)"}
  - {id: leased-assets, cite: "Annex VII, assets 8(ii)"}
  - {id: reverse-repos, cite: "Annex VII, assets 9", note: null}
  - {id: forex-swaps-sell-buy, cite: "Annex VII, assets 10"}
  - {id: bills-rediscounted-held, cite: "Annex VII, assets 11"}

  - id: swaps-receiving-fixed
    cite: Annex VII, assets 13(ii)
    note: The annex puts a five-year swap in 5-7 years. Para 266 ends 3-5 years inclusively, and is followed.
  - id: swaps-paying-fixed
    cite: Annex VII, assets 13(ii)
    note: The annex puts a five-year swap in 5-7 years. Para 266 ends 3-5 years inclusively, and is followed.
  - {id: swaps-without-direction, cite: "Annex VII, assets 13(ii)"}
  - {id: currency-swap-legs-received, cite: "Annex VII, assets 13(ii)"}
  - {id: currency-swap-legs-paid, cite: "Annex VII, assets 13(ii)"}
  - {id: currency-swaps-without-direction, cite: "Annex VII, assets 13(ii)"}
  - {id: fras-bought, cite: "Annex VII, assets 13(i)"}
  - {id: fras-sold, cite: "Annex VII, assets 13(i)"}
  - {id: futures-bought, cite: "Annex VII, assets 13(iii)"}
  - {id: futures-sold, cite: "Annex VII, assets 13(iii)"}
  - {id: options-bought, cite: "Annex VII, assets 13"}
  - {id: options-sold, cite: "Annex VII, assets 13"}
  - {id: forwards-without-direction, cite: "Annex VII, assets 13"}

  - id: further-liabilities
    cite: Annex VII, liabilities 6(iv)
    says: Accrued interest and income received in advance are other liabilities, and not sensitive.
    when: {head: [interest_payable, advance_income]}
    slot: {bucket: non_sensitive}
    examples:
      - name: none is sensitive
        given:
          - {head: interest_payable, amount: 100}
          - {head: advance_income, amount: 100}
        then: {non_sensitive: 200}

  - id: further-assets
    cite: Annex VII, assets 2, 3(i) and 8(iii), and note 2
    says: Balances with RBI, current accounts, accrued interest and strategic shares are not sensitive.
    when: {head: [rbi_excess_balances, bank_minimum_balances, interest_receivable, strategic_investments]}
    slot: {bucket: non_sensitive}
    examples:
      - name: none is sensitive
        given:
          - {head: rbi_excess_balances, amount: 100}
          - {head: bank_minimum_balances, amount: 100}
          - {head: interest_receivable, amount: 100}
          - {head: strategic_investments, amount: 100}
        then: {non_sensitive: 400}

  - id: fund-units
    cite: Annex VII, assets 4(ii)
    basis: assumption
    because: The item does not name fund units, which have neither a maturity nor a rate.
    says: Units of open-ended funds are treated like shares, and are not sensitive.
    when: {head: open_ended_funds}
    slot: {bucket: non_sensitive}
    examples:
      - name: not sensitive
        given: {amount: 100}
        then: {non_sensitive: 100}

  - id: commitments
    cite: Annex VII, liabilities and assets
    basis: assumption
    because: No item lists them, and they earn and cost nothing until they are drawn.
    says: Commitments, guarantees, lines of credit and event flows stay out of the rate statement.
    when:
      head: [credit_lines_committed, loan_commitments, unavailed_limits, guarantees, credit_lines_available,
             export_refinance_available, event_outflows]
    slot: {omit: true}
    examples:
      - name: left out
        given: {amount: 100}
        then: {total: 0}
