# A filled cell has one of three ends: a rule reads it, an entry here says why it cannot matter, or the run reports it.
# An entry leaves out the values that suggest that the row is not what it is said to be.
ignored_facts:
  - id: deducted-rows
    source: almcheck
    cite: convention on facts
    says: >-
      An exposure that is deducted from capital in full bears no capital charge as well. No other column of its row can
      therefore raise the capital required.
    columns: [any_column]
    rows: {deducted: "yes"}

  # The party.
  - id: ratings-outside-the-tables
    source: almcheck
    cite: convention on facts
    says: >-
      The tables use no rating for Indian governments and their guarantees, most claims on banks, shares, education
      loans or small gold loans. A rating below B is reported, since the claim may be in default.
    columns: [rating]
    rows:
      - counterparty: [central_government, central_guaranteed, state_government, state_guaranteed, bank, education, gold_loan]
      - kind: equity
    but_not: [{rating: below_B}, {kind: collateral}]

  - id: ratios-of-institutions
    source: almcheck
    cite: convention on facts
    says: The tables go by the capital ratio only for banks, though other financial institutions have one too.
    columns: [crar]
    rows: {counterparty: financial_institution}
    but_not: {kind: collateral}

  - id: shares-of-solvent-banks
    source: almcheck
    cite: convention on facts
    says: In the trading book, a bank's shares bear one charge, scheduled or not, unless its capital ratio is negative.
    columns: [scheduled]
    rows: {kind: equity, book: trading, counterparty: bank}

  - id: parties-at-own-weights
    source: almcheck
    cite: convention on facts
    says: >-
      Where the lender gives its own risk weight for a row, that weight is taken to reflect all that the lender knows of
      the counterparty, such as its rating. The run flags the weight as untested.
    columns: [rating, scheduled]
    rows: {own_weight: "yes"}

  - id: ratios-at-own-weights
    source: almcheck
    cite: convention on facts
    says: >-
      Where the lender gives its own risk weight for a row, that weight is taken to reflect the counterparty's capital
      ratio. If the counterparty is a bank in India with a ratio under 9%, the ratio is still reported, since even a
      performing claim on such a bank may be weighted at up to 625% or be deducted from capital.
    columns: [crar]
    rows: {own_weight: "yes"}
    but_not: {counterparty: bank, crar: {under: 9}}
    examples:
      - name: a bad debt of a bank just under 9%
        given: {kind: loan, counterparty: bank, amount: 100, asset_class: doubtful, risk_weight: 100, crar: 8.99}
        then: {data.unused.crar: flag}
      - name: one of a bank at 9%
        given: {kind: loan, counterparty: bank, amount: 100, asset_class: doubtful, risk_weight: 100, crar: 9}
        then: {data.reliable: pass}

  - id: parties-of-bad-debts
    source: almcheck
    cite: convention on facts
    says: >-
      A non-performing asset takes the lender's own weight, whoever owes it. Securitised debt in the trading book is
      reported, since even when it performs it may be deducted.
    columns: [counterparty]
    rows: {own_weight: "yes"}
    but_not: {counterparty: [securitisation, securitisation_cre], book: trading}

  - id: parties-of-legs
    source: almcheck
    cite: convention on facts
    says: >-
      A derivative's leg bears general market risk alone. The run flags that its counterparty needs a row of its own.
    columns: [counterparty, rating, crar, scheduled]
    rows: {kind: derivative_leg}

  - id: originators
    source: almcheck
    cite: convention on facts
    says: >-
      Table 16 treats the originator differently only for securitised debt that is rated BB and available for sale. In
      the banking book, which the text does not cover, an originator's paper below investment grade is reported.
    columns: [originator]
    rows:
      - {counterparty: [securitisation, securitisation_cre], book: trading, own_weight: "no"}
      - {counterparty: [securitisation, securitisation_cre], rating: [AAA, AA, A, BBB, A1+, A1, A2, A3]}

  - id: sizes-of-other-bonds
    source: almcheck
    cite: convention on facts
    says: The threshold lowers only the specific risk of a company's unrated bond in the trading book.
    columns: [below_threshold]
    rows: {kind: security}

  # The terms of the claim.
  - id: maturities-in-the-banking-book
    source: almcheck
    cite: convention on facts
    says: >-
      No risk weight depends on maturity, which matters only against collateral that matures. A date over three months
      past is reported unless the row is marked non-performing, since it may be so.
    columns: [maturity_date]
    rows: {book: banking}
    but_not: {performing: "yes", residual_months: {under: -3}}
    examples:
      - name: a standard loan just over three months past its date
        settings: {as_of: 2009-06-15}
        given: {kind: loan, counterparty: corporate, amount: 100, maturity_date: 2009-03-14}
        then: {data.unused.maturity_date: flag}
      - name: one that is three months past it
        settings: {as_of: 2009-06-15}
        given: {kind: loan, counterparty: corporate, amount: 100, maturity_date: 2009-03-15}
        then: {data.reliable: pass}

  - id: interest-in-the-banking-book
    source: almcheck
    cite: convention on facts
    says: The banking book bears no charge for interest rate risk.
    columns: [coupon, yield, frequency, reset_date]
    rows: {book: banking}

  - id: durations-in-the-banking-book
    source: almcheck
    cite: convention on facts
    says: >-
      A row in the banking book bears no charge for interest rate risk, so its modified duration is not used. A duration
      given for a security with no category is reported, since that security may belong in the trading book.
    columns: [modified_duration]
    rows: {book: banking}
    but_not: {kind: security, category: none}

  - id: terms-beside-a-duration
    source: almcheck
    cite: convention on facts
    says: >-
      A row's own modified duration is used in place of one from its terms. Where the terms are complete, the run
      compares the two.
    columns: [coupon, yield, frequency]
    rows: {duration: given}

  - id: coupons-paid-at-maturity
    source: almcheck
    cite: convention on facts
    says: The duration of a single payment does not depend on its size.
    columns: [coupon]
    rows: {duration: of_one_payment}

  # Collateral.
  - id: collateral-without-relief
    source: almcheck
    cite: convention on facts
    says: Collateral that is not eligible, or whose exposure takes no relief, counts for nothing whatever its terms.
    columns: [collateral, collateral_amount, collateral_currency, collateral_rating, collateral_maturity_date,
              collateral_start_date, depositor_consent, holding_days, remargin_days]
    rows: {security: not_counted}

  - id: periods-without-haircuts
    source: almcheck
    cite: convention on facts
    says: These periods only scale haircuts, so they do nothing where there is no collateral or its haircut is nil.
    columns: [holding_days, remargin_days]
    rows: {haircut: "no"}

  - id: ratings-of-government-paper
    source: almcheck
    cite: convention on facts
    says: >-
      The haircut on Indian government paper goes by maturity alone. A rating below investment grade is reported, since
      the paper may be another issuer's.
    columns: [collateral_rating]
    rows: {collateral: [government_security, gilt_fund_units]}
    but_not: {collateral_rating: [BB, B, below_B, A4]}

  - id: original-maturities
    source: almcheck
    cite: convention on facts
    says: >-
      Original maturity matters only for collateral that ends before its exposure, with between three months and a year
      to run. Collateral that is yet to be issued is reported.
    columns: [collateral_start_date]
    rows: {security: [counted, lent], collateral_issued: "yes"}

  - id: consent-without-a-mismatch
    source: almcheck
    cite: convention on facts
    says: A deposit that lasts as long as its exposure is recognised with or without the depositor's consent.
    columns: [depositor_consent]
    rows: {collateral: own_deposit}

  - id: banks-that-issued-collateral
    source: almcheck
    cite: convention on facts
    says: The haircut on a bank's security goes by its rating and maturity, and not by the standing of the bank.
    columns: [issuer_crar, issuer_scheduled]
    rows: {collateral: [bank_security, foreign_bank_security]}

  - id: securities-charged-to-others
    source: almcheck
    cite: convention on facts
    says: >-
      A bank that lends funds in a repo holds no capital for the security that it receives. When a bank borrows funds
      against a security that is listed on another row, the security is charged on that row and not on the repo's.
    columns: [category, originator, below_threshold]
    rows: [{kind: repo_lending}, {kind: repo_borrowing, category: elsewhere}]

  - id: maturities-of-ineligible-securities-lent
    source: almcheck
    cite: convention on facts
    says: A lent security that is not eligible collateral takes one haircut, whatever its maturity.
    columns: [collateral_maturity_date]
    rows: {security: lent}
