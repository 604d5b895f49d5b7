# Para 12.2 slots by Appendix I, which is not available. Only para 12.3's rules on securities are NHB's own text.

shared:
  appendix_i_is_missing: &appendix_i_is_missing >-
    NHB's Appendix I could not be obtained. Annex II of RBI's 2025 Directions stands in, with “over 5 years” read as the
    last bucket.

rules:
  - id: flow-capital
    cite: para 12.2 (Annex II, A.1 of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
  - id: flow-grants
    cite: para 12.2 (Annex II, A.2 of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
  - id: flow-bonds
    cite: para 12.2 (Annex II, A.3 of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
  - id: flow-deposits
    cite: para 12.2 (Annex II, A.4 of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
    note: Overdue liabilities go to the first bucket. An earlier call or put counts, as it does for bonds.
  - id: flow-borrowings
    cite: para 12.2 (Annex II, A.5(a) and A.5(b) of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
  - id: flow-working-capital
    cite: para 12.2 (Annex II, A.5(c) of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
    note: null
    in_views: null
    examples:
      - name: whatever its renewal date, without interest
        given: {amount: 100, coupon: 10, maturity_date: +2m}
        then: {1y: 100}
  - id: flow-overdue-working-capital
    cite: para 12.2 (Annex II, note (i) of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
    note: null
  - id: flow-repos
    cite: para 12.2 (Annex II, A.5 of the 2025 Directions stands in)
    basis: assumption
    because: >-
      NHB's Appendix I could not be obtained. Annex II of RBI's 2025 Directions stands in, with “over 5 years” read as
      the last bucket. No item names them, so they are treated as borrowings.
  - id: flow-payables
    cite: para 12.2 (Annex II, A.6(a), (b), (d) and (g) of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
  - id: flow-advance-income
    cite: para 12.2 (Annex II, A.6(c) of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
  - id: flow-cash
    cite: para 12.2 (Annex II, B.1, B.2 and B.3(a) of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
  - id: flow-pledged-balances
    cite: para 12.2 (Annex II, B.1, B.2 and B.3(a) of the 2025 Directions stands in)
    basis: assumption
    because: >-
      NHB's Appendix I could not be obtained. Annex II of RBI's 2025 Directions stands in. It is silent on pledged
      assets, which cannot be sold.
  - id: flow-minimum-balances
    cite: para 12.2 (Annex II, B.3(a) of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
  - id: flow-placements
    cite: para 12.2 (Annex II, B.3(b) of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
  - id: flow-call-lending
    cite: para 12.2 (Annex II, B.3(b) of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
  - id: flow-pledged-placements
    cite: para 12.2 (Annex II, B.3(b) of the 2025 Directions stands in)
    because: >-
      NHB's Appendix I could not be obtained. Annex II of RBI's 2025 Directions stands in. It is silent on deposits
      under lien, which the lender cannot draw.
  - id: flow-released-placements
    cite: para 12.2 (Annex II, B.3(b) of the 2025 Directions stands in)
    because: >-
      NHB's Appendix I could not be obtained. Annex II of RBI's 2025 Directions stands in. It is silent on deposits
      under lien, which the lender cannot draw.
  - {id: flow-mandatory-for-sale, cite: para 12.3}
  - {id: flow-mandatory-held, cite: para 12.3}
  - {id: flow-listed-for-sale, cite: paras 12.3 and 12.4}
  - {id: flow-trading-book, cite: para 12.4}
  - id: flow-mandatory-pledged
    cite: para 12.3
    because: The paragraph is silent on pledged securities, which cannot be sold.
  - id: flow-listed-pledged
    cite: para 12.3
    because: The paragraph is silent on pledged securities, which cannot be sold.
  - id: flow-listed-held
    cite: para 12.3
    basis: assumption
    because: The paragraph slots listed securities by a defeasance period, and the lender has proposed none.
  - id: flow-listed-shares-held
    cite: para 12.2 (Annex II, B.5 of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
  - {id: flow-unlisted-securities, cite: para 12.3}
  - id: flow-unlisted-shares
    cite: para 12.3
    note: null
  - id: flow-fund-units
    cite: para 12.2 (Annex II, B.5 of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
  - id: flow-fund-units-on-demand
    cite: para 12.2 (Annex II, B.5 of the 2025 Directions stands in)
    basis: assumption
    because: >-
      NHB's Appendix I could not be obtained. Annex II of RBI's 2025 Directions stands in. The lender has proposed no
      defeasance period, and such a fund redeems on demand.
  - id: flow-locked-fund-units
    cite: para 12.2 (Annex II, B.5 of the 2025 Directions stands in)
    basis: assumption
    because: >-
      NHB's Appendix I could not be obtained. Annex II of RBI's 2025 Directions stands in. It is silent on units that
      cannot yet be redeemed.
  - id: flow-pledged-fund-units
    cite: para 12.2 (Annex II, B.5 of the 2025 Directions stands in)
    basis: assumption
    because: >-
      NHB's Appendix I could not be obtained. Annex II of RBI's 2025 Directions stands in. It is silent on pledged
      assets, which cannot be sold.
  - id: flow-impaired-fund-units
    cite: para 12.2 (Annex II, B.5 of the 2025 Directions stands in)
    basis: assumption
    because: >-
      NHB's Appendix I could not be obtained. Annex II of RBI's 2025 Directions stands in. It is silent on them, and no
      redemption can be counted on.
  - id: flow-impaired-shares
    cite: para 12.2 (Annex II, B.4 of the 2025 Directions stands in)
    basis: assumption
    because: >-
      NHB's Appendix I could not be obtained. Annex II of RBI's 2025 Directions stands in, with “over 5 years” read as
      the last bucket. The item is silent on them, and no sale can be counted on.
  - id: flow-impaired-balances
    cite: para 12.2 (Annex II, B.3(a) and B.10(b) of the 2025 Directions stands in)
    basis: assumption
    because: >-
      NHB's Appendix I could not be obtained. Annex II of RBI's 2025 Directions stands in, with “over 5 years” read as
      the last bucket. The items are silent on them, and no receipt can be counted on.
  - id: flow-advances
    cite: para 12.2 (Annex II, B.6 of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
  - id: flow-substandard
    cite: para 12.2 (Annex II, B.7(a) of the 2025 Directions stands in)
    basis: assumption
    because: >-
      NHB's Appendix I could not be obtained. Annex II of RBI's 2025 Directions stands in, with “over 5 years” read as
      the last bucket. NHB's ladder runs past five years, so later principal is put off as in RBI's 1999 guidelines
      for financial institutions.
    says: >-
      Net of provisions, overdues and principal due within three years go to three to five years. Later principal goes
      three years after it is due.
    examples:
      - name: within three years, and put off by three
        given:
          - {head: term_loans, amount: 100, provision: 15, maturity_date: +3y}
          - {head: term_loans, amount: 10, maturity_date: +3y+1d}
          - {head: term_loans, amount: 1, maturity_date: +4y+1d}
        then: {5y: 85, 7y: 10, 10y: 1}
  - id: flow-doubtful-and-loss
    cite: para 12.2 (Annex II, B.7(b) of the 2025 Directions stands in)
    basis: assumption
    because: >-
      NHB's Appendix I could not be obtained. Annex II of RBI's 2025 Directions stands in, with “over 5 years” read as
      the last bucket. NHB's ladder runs past five years, so later principal is put off as in RBI's 1999 guidelines
      for financial institutions.
    says: >-
      Net of provisions, overdues and principal due within five years go to five to seven years. Later principal goes
      five years after it is due.
    slot: {schedule: {defer: {within: 5y, to: 7y}}}
    examples:
      - name: within five years, and put off by five
        given:
          - {head: term_loans, asset_class: doubtful, amount: 100, provision: 40, maturity_date: +5y}
          - {head: term_loans, asset_class: doubtful, amount: 10, maturity_date: +5y+1d}
        then: {7y: 60, over_10y: 10}
  - id: flow-leases
    cite: para 12.2 (Annex II, B.8 of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
  - id: flow-fixed-assets
    cite: para 12.2 (Annex II, B.9 and B.10(a) of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
  - id: flow-receivables
    cite: para 12.2 (Annex II, B.10(b) of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
  - id: flow-reverse-repos
    cite: para 12.2 (Annex II, B.6 of the 2025 Directions stands in)
    basis: assumption
    because: >-
      NHB's Appendix I could not be obtained. Annex II of RBI's 2025 Directions stands in, with “over 5 years” read as
      the last bucket. No item names reverse repos, so they are treated as short-term lending.
  - id: flow-commitments
    cite: para 12.2 (Annex II, C(a) and C(b) of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
  - id: flow-credit-lines
    cite: para 12.2 (Annex II, C(c) of the 2025 Directions stands in)
    basis: assumption
    because: >-
      NHB's Appendix I could not be obtained. Annex II of RBI's 2025 Directions stands in, with “over 5 years” read as
      the last bucket. The item goes by the usance of the bills to be received under the line. The row's date is taken
      to be that day.
  - id: flow-expired-credit-lines
    cite: para 12.2 (Annex II, C(c) of the 2025 Directions stands in)
    because: *appendix_i_is_missing
  - id: flow-unplanned-credit-lines
    cite: para 12.2 (Annex II, C(c) of the 2025 Directions stands in)
    because: *appendix_i_is_missing
  - id: flow-lapsed-credit-lines
    cite: para 12.2 (Annex II, C(c) of the 2025 Directions stands in)
    because: >-
      NHB's Appendix I could not be obtained. Annex II of RBI's 2025 Directions stands in, with “over 5 years” read as
      the last bucket. The item is silent on them, and a line that has lapsed brings no cash.
  - id: flow-forex-swaps-sold
    cite: para 12.2 (Annex II, C of the 2025 Directions stands in)
    basis: assumption
    because: >-
      NHB's Appendix I could not be obtained. Annex II of RBI's 2025 Directions stands in, with “over 5 years” read as
      the last bucket. No item names forex swaps. They keep the sides that the rate statement gives them.
  - id: flow-forex-swaps-bought
    cite: para 12.2 (Annex II, C of the 2025 Directions stands in)
    basis: assumption
    because: >-
      NHB's Appendix I could not be obtained. Annex II of RBI's 2025 Directions stands in, with “over 5 years” read as
      the last bucket. No item names forex swaps. They keep the sides that the rate statement gives them.
  - id: flow-rate-derivatives
    cite: para 12.2 (Annex II, C of the 2025 Directions stands in)
    basis: assumption
    because: >-
      NHB's Appendix I could not be obtained. Annex II of RBI's 2025 Directions stands in, with “over 5 years” read as
      the last bucket. No item lists them, and their notional is never paid.

overdue:
  cite: para 12.2 (the notes to Annex II of the 2025 Directions stand in)
  basis: assumption
  because: *appendix_i_is_missing

adjustments:
  - id: flow-non-cash
    cite: para 12.2 (Annex II, A.6(c), A.6(g) and B.10(a) of the 2025 Directions stands in)
    because: *appendix_i_is_missing
  - id: flow-ledger-payables
    cite: para 12.2 (Annex II, A.6 of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
  - id: flow-ledger-receivables
    cite: para 12.2 (Annex II, B.10(b) of the 2025 Directions stands in)
    basis: assumption
    because: *appendix_i_is_missing
