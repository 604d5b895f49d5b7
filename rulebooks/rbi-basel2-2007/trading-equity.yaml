# Equity in the trading book. The amendment sets the base, market value; the rates are from the master circular.
equity_general_risk:
  id: equity-general-risk
  cite: paras 8.4.1 and 8.4.2
  source: NCAF Master Circular of 1 July 2011
  says: Equity bears a general market risk charge of 9% of the market value of gross positions.
  percent: 9
  examples:
    - name: shares held for trading
      given: {kind: equity, category: hft, counterparty: corporate, amount: 10000}
      then: {general_market_risk: 900, market_charge: 1800}

equity_risk:
  - id: equity
    cite: para 8.4.2
    source: NCAF Master Circular of 1 July 2011
    says: Equity in the trading book bears a specific risk charge of 9% of its market value.
    when:
      counterparty: [central_government, central_guaranteed, state_government, state_guaranteed, foreign_sovereign,
                     corporate, financial_institution, foreign_corporate, foreign_pse, consumer, gold_loan, education,
                     securitisation, securitisation_cre, other]
    percent: 9
    examples:
      - name: a company's shares
        given: {kind: equity, category: hft, counterparty: corporate, amount: 10000}
        then: {specific_risk: 900}

  - id: equity-bank
    cite: para 8.4.2
    source: NCAF Master Circular of 1 July 2011
    says: Equity in the trading book bears a specific risk charge of 9% of its market value.
    when: {counterparty: bank, crar: {from: 0}}
    percent: 9
    examples:
      - name: CRAR of 0
        given: {kind: equity, category: hft, counterparty: bank, amount: 10000, crar: 0, scheduled: "no"}
        then: {specific_risk: 900}

  - id: equity-failed-scheduled-bank
    cite: para 8.4.2
    source: NCAF Master Circular of 1 July 2011
    says: Equity in the trading book bears a specific risk charge of 9% of its market value.
    when: {counterparty: bank, crar: {under: 0}, scheduled: "yes"}
    percent: 9
    examples:
      - name: CRAR of -0.01
        given: {kind: equity, category: hft, counterparty: bank, amount: 10000, crar: -0.01, scheduled: "yes"}
        then: {specific_risk: 900}

  - id: equity-failed-unscheduled-bank
    cite: para 4.4.8
    says: "Equity of a non-scheduled bank whose CRAR is negative: deducted from capital."
    when: {counterparty: bank, crar: {under: 0}, scheduled: "no"}
    deduct: true
    examples:
      - name: CRAR of -0.01
        given: {kind: equity, category: hft, counterparty: bank, amount: 10000, crar: -0.01, scheduled: "no"}
        then: {deduction: 10000, market_charge: 0}

  - id: equity-bank-no-status
    cite: para 4.4.8
    says: With a negative CRAR, it matters whether the bank is scheduled.
    when: {counterparty: bank, crar: {under: 0}, scheduled: none}
    refuse:
      column: scheduled
      problem: is needed for a claim on a bank
      remedy: Write yes or no.
    examples:
      - name: it is refused
        given: {kind: equity, category: hft, counterparty: bank, amount: 10000, crar: -0.01}
        then: {refused: scheduled}

  - id: equity-bank-no-crar
    cite: para 4.4.8
    says: Whether a bank's equity is deducted depends on its CRAR.
    when: {counterparty: bank, crar: none}
    refuse:
      column: crar
      problem: is needed for a bank's equity
      remedy: Give the bank's capital ratio.
    examples:
      - name: it is refused
        given: {kind: equity, category: hft, counterparty: bank, amount: 10000}
        then: {refused: crar}

  - id: equity-non-performing
    cite: items 1 to 19
    basis: assumption
    because: >-
      The amendments give no risk weight or charge for this kind of exposure, and a guessed figure could understate the
      capital required.
    says: The amendments do not cover non-performing assets.
    when: {counterparty: non_performing}
    refuse:
      column: asset_class
      problem: is non-performing, which the text does not cover
      remedy: Give the lender's own weight in risk_weight, and the amount net of specific provisions.
    own_weight: any
    examples:
      - name: it is refused
        given: {kind: equity, category: hft, counterparty: corporate, amount: 10000, asset_class: doubtful}
        then: {refused: asset_class}
      - name: the lender's own weight of 75 is used
        given: {kind: equity, category: hft, counterparty: corporate, amount: 10000, asset_class: doubtful, risk_weight: 75}
        then: {specific_risk: 675}
